package staircase.paste.statements;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.expression.Typing;

/** Writes LaTeX's and Markdown's layout as plain text would. Whatever separates two formulas becomes a semicolon. */
final class Typesetting {
    private record Spelling(Pattern typeset, String plain) {
        Spelling(String typeset, String plain) {
            this(Pattern.compile(typeset), plain);
        }
    }

    private static final Pattern LOWERED = Pattern.compile("[ₙₖₘᵢⱼ₊₋₀-₉]++");
    private static final Pattern COUNTING = Pattern.compile(
            "\\b([a-z]) ?= ?(\\d{1,4}), ?(\\d{1,4}),(?: ?(\\d{1,4}),)? ?(?:\\.\\.\\.|…|\\\\l?dots)(?!\\s*+,\\s*+\\d)");
    private static final String END = "(?![A-Za-z])";

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(?<=\\d)(?:\\\\allowbreak\\s?|%\n|\\\\allowbreak%\n)(?=\\d)|%\n", ""),
            new Spelling("(?m)(?<=\\$|\\\\[)\\]]|\\\\\\\\)\\s*+%.*+|(?<=\\s)% +[A-Za-z]{3}.*+", " "),
            new Spelling("\\\\\\\\(?=\\s*+&?\\s*+(?:\\\\(?:nonumber|q?quad)\\s*+&?\\s*+)?[-+=])", " "),
            new Spelling("(?<=[-+=])\\s?\\\\\\\\", " "),
            new Spelling("(?:\\$|\\\\[)\\]])\\s++(?:\\$|\\\\[(\\[])|\\\\[)\\]]\\\\[(\\[]", "; "),
            new Spelling("\\\\\\\\(?=\\s*+(?:$|[^A-Za-z_\\s]|[A-Za-z][^A-Za-z.]))", "; "),
            new Spelling("\\\\(?:text(?:rm|normal)?|mathrm|operatorname|mbox)\\s?\\{([^{}]{0,80})}", " $1 "),
            new Spelling(
                    "\\\\(?:begin|end)\\{(?:equation|align|aligned|gather|multline|displaymath|split|flushleft|theorem|corollary|lemma|prop)\\*?}|\\\\(?:label|tag)\\{[^{}]{0,80}}",
                    " "),
            new Spelling(
                    "\\\\(?:displaystyle|q?quad|nonumber|notag|allowbreak|limits|noindent|raggedright|left|right|[bB]igg?[lr]?|[vV]ast)"
                            + END,
                    " "),
            new Spelling("(?<!\\\\)\\\\[,;:! ()\\[\\]]|[$&`\"\t\n]", " "),
            // A bullet, or an equation's number.
            new Spelling(
                    "^\\s*+(?:•|[*-]\\s(?=[A-Za-z.]{2,}+:|[a-z]\\(n\\) ?=)|\\(?\\d{1,2}[.)]\\s++(?=[A-Za-z.]{2,}+:|[a-z]\\(n\\) ?=))",
                    " "),
            new Spelling(
                    "(?<!signature|signature:)\\s(?:\\(\\d{1,2}\\)|\\[\\d{1,2}])(?<![-+*/^=]\\s.{3}|[-+*/^=]\\s.{4})[\\s.]*+$",
                    " "),
            new Spelling(
                    "[(\\[{]\\s*+((?:with |where )?[a-z]\\(\\d{1,4}\\) ?=[^{}\\[\\]]{1,600}?)[)\\]}](?=\\s*+(?:\\.|$|- _))",
                    ", $1"),
            new Spelling("(?<=/2) is the golden ratio|(?<=golden ratio) \\(A001622\\)", ""),
            new Spelling("\\\\geq?(?:slant)?" + END + "|[≥⩾]", ">="),
            new Spelling("\\\\leq?" + END + "|≤", "<="),
            new Spelling("\\\\gt" + END, ">"),
            new Spelling("\\\\[lc]?dots" + END + "|…|⋯", "..."),
            new Spelling(" {3,}", "  "));

    private Typesetting() {}

    static String plain(String text) {
        String plain = LOWERED.matcher(text)
                .replaceAll(run -> "_{" + Typing.plain(Normalizer.normalize(run.group(), Normalizer.Form.NFKC)) + "}");
        plain = COUNTING.matcher(plain).replaceAll(Typesetting::asRange);
        for (Spelling spelling : SPELLINGS) {
            plain = spelling.typeset.matcher(plain).replaceAll(spelling.plain);
        }
        return plain;
    }

    /** "n = 2, 3, ..." is a range, and "n = 2, 4, ..." is not. */
    private static String asRange(MatchResult list) {
        int first = Integer.parseInt(list.group(2));
        boolean consecutive = Integer.parseInt(list.group(3)) == first + 1
                && (list.group(4) == null || Integer.parseInt(list.group(4)) == first + 2);
        return consecutive ? list.group(1) + " >= " + first : Matcher.quoteReplacement(list.group());
    }
}

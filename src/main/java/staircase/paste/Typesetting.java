package staircase.paste;

import java.text.Normalizer;
import java.util.List;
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
    private static final String END = "(?![A-Za-z])";

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(?<=\\d)(?:\\\\allowbreak\\s?|%\n|\\\\allowbreak%\n)(?=\\d)|%\n", ""),
            new Spelling("\\\\\\\\(?=\\s*+&?\\s*+(?:\\\\(?:nonumber|q?quad)\\s*+&?\\s*+)?[-+=])", " "),
            new Spelling("(?<=[-+=])\\s?\\\\\\\\", " "),
            new Spelling("(?:\\$|\\\\[)\\]])\\s++(?:\\$|\\\\[(\\[])|\\\\[)\\]]\\\\[(\\[]", "; "),
            new Spelling("\\\\\\\\(?=\\s*+(?:$|[^A-Za-z_\\s]|[A-Za-z][^A-Za-z.]))", "; "),
            new Spelling("\\\\(?:text(?:rm|normal)?|mathrm|operatorname|mbox)\\s?\\{([^{}]{0,80})}", " $1 "),
            new Spelling(
                    "\\\\(?:begin|end)\\{(?:equation|align|aligned|gather|multline|displaymath|split|flushleft)\\*?}|\\\\label\\{[^{}]{0,80}}",
                    " "),
            new Spelling(
                    "\\\\(?:displaystyle|q?quad|nonumber|notag|allowbreak|limits|noindent|raggedright|left|right|[bB]igg?[lr]?|[vV]ast)"
                            + END,
                    " "),
            new Spelling(
                    "(?<!\\\\)\\\\[,;:! ()\\[\\]]|[$&`\"\t\n]|^\\s*+[•*-]\\s(?=\\s*+(?:[A-Za-z][\\w.]*+[:(]))", " "),
            new Spelling("\\\\geq?(?:slant)?" + END + "|[≥⩾]", ">="),
            new Spelling("\\\\leq?" + END + "|≤", "<="),
            new Spelling("\\\\gt" + END, ">"),
            new Spelling("\\\\[lc]?dots" + END + "|…|⋯", "..."),
            new Spelling(" {3,}", "  "));

    private Typesetting() {}

    static String plain(String text) {
        String plain = LOWERED.matcher(text)
                .replaceAll(run -> "_{" + Typing.plain(Normalizer.normalize(run.group(), Normalizer.Form.NFKC)) + "}");
        for (Spelling spelling : SPELLINGS) {
            plain = spelling.typeset.matcher(plain).replaceAll(spelling.plain);
        }
        return plain;
    }
}

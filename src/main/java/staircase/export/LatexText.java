package staircase.export;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a sentence of the site into LaTeX that needs no package and no Unicode, with its variables in italics. */
final class LatexText {
    private static final String RAISED = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿᵐʲ]";

    /** A small letter is a variable, unless it is the word "a". A capital may be a letter of the words, unless it has arguments or is being defined. */
    private static final String VARIABLE =
            "u?γ\\(u\\)|gₑ|(?:[b-zγλμσφ]|a(?=[(,])|[A-Z](?=\\(| is | of close)|(?<=constant )C)(?:\\([a-z](?:, t)?\\))?"
                    + RAISED + "*+(?: [xt]" + RAISED + ")?";

    private static final String TERM = "(?:" + VARIABLE + "|\\d++(?:,\\d{3})*+)";

    /** Variables and numbers with signs between them, of which one at least is a variable or a sign. */
    private static final Pattern MATHEMATICS =
            Pattern.compile("(?<![\\w'?])" + TERM + "(?:(?: [-+−=≥≤X×] |\\.\\.|-(?=1))" + TERM + ")*+(?![\\w?])");

    private static final Pattern LONG_WORD = Pattern.compile("[\\w?]{30}(?=[\\w?])");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("γ", "\\gamma "),
            Map.entry("λ", "\\lambda "),
            Map.entry("μ", "\\mu "),
            Map.entry("σ", "\\sigma "),
            Map.entry("φ", "\\varphi "),
            Map.entry("ₑ", "_e"),
            Map.entry("≥", "\\ge"),
            Map.entry("≤", "\\le"),
            Map.entry("−", "-"),
            Map.entry("×", "\\times"),
            Map.entry(" X ", " \\times "),
            Map.entry("..", ", \\dots, "));

    private LatexText() {}

    static String of(String sentence) {
        String text = sentence.replaceAll("[%#&_${}]", "\\\\$0")
                .replace("“", "``")
                .replace("”", "''")
                .replace("ö", "\\\"o")
                .replace('\u00a0', '~');
        String breakable = LONG_WORD.matcher(text).replaceAll("$0\\\\allowbreak{}");
        return MATHEMATICS
                .matcher(breakable)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().matches("[\\d,]++|\\d++-1\\d*+")
                                ? found.group()
                                : "$" + inMathematics(found.group()) + "$"));
    }

    private static String inMathematics(String formula) {
        String latex = formula.replaceAll("(?<=\\d),(?=\\d)", "{,}");
        for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
            latex = latex.replace(symbol.getKey(), symbol.getValue());
        }
        return Pattern.compile(RAISED + "++")
                .matcher(latex)
                .replaceAll(run -> "^{"
                        + Normalizer.normalize(run.group(), Normalizer.Form.NFKC)
                                .replace('−', '-') + "}");
    }
}

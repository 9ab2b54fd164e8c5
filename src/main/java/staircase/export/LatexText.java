package staircase.export;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a sentence of the site into LaTeX that needs no package and no Unicode. */
final class LatexText {
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿᵐʲ]++");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{31,}");
    private static final Map<Character, String> SIGNS = signs(
            "γ \\gamma μ \\mu φ \\varphi ≥ \\ge ≤ \\le − - × \\times < < > > | | … \\ldots \\ \\backslash ^ \\wedge ~ \\sim");

    private LatexText() {}

    private static Map<Character, String> signs(String table) {
        String[] cells = table.split(" ", -1);
        return IntStream.range(0, cells.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> cells[2 * i].charAt(0), i -> "{$" + cells[2 * i + 1] + "$}"));
    }

    static String of(String sentence) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sentence.length(); i++) {
            char c = sentence.charAt(i);
            text.append(
                    switch (c) {
                        case '%', '#', '&', '_', '$', '{', '}' -> "\\" + c;
                        case '“' -> "``";
                        case '”' -> "''";
                        case 'ö' -> "\\\"o";
                        case '\u00a0' -> "~";
                        default -> SIGNS.getOrDefault(c, String.valueOf(c));
                    });
        }
        String raised = RAISED.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement("{$^{"
                        + Normalizer.normalize(run.group(), Normalizer.Form.NFKC)
                                .replace('−', '-') + "}$}"));
        return LONG_NUMBER
                .matcher(raised)
                .replaceAll(number ->
                        Matcher.quoteReplacement(number.group().replaceAll("(\\d{30})", "$1\\\\allowbreak{}")));
    }
}

package staircase.export;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks long LaTeX into source lines that TeX can read, and long numbers into pieces that it can set. */
final class LatexLines {
    private static final int LINE = 90;
    private static final int PIECE = 50;

    /** TeX holds a whole paragraph in its fixed memory, so a very long formula goes on in another. */
    private static final int PARAGRAPH = 100_000;

    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{" + (PIECE + 1) + ",}");

    private LatexLines() {}

    static String digits(String number) {
        StringJoiner pieces = new StringJoiner("\\allowbreak%\n");
        for (int from = 0; from < number.length(); from += PIECE) {
            pieces.add(number.substring(from, Math.min(number.length(), from + PIECE)));
        }
        return pieces.toString();
    }

    /** A line ends after a plus or minus sign outside braces, so that it is plainly unfinished. */
    static String wrapped(String mathematics) {
        StringBuilder lines = new StringBuilder();
        int depth = 0;
        int lineStart = 0;
        int paragraphStart = 0;
        for (int at = 0; at < mathematics.length(); at++) {
            char next = mathematics.charAt(at);
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            if (depth == 0
                    && at - lineStart > LINE
                    && (mathematics.startsWith(" + ", at - 2) || mathematics.startsWith(" - ", at - 2))) {
                boolean full = at - paragraphStart > PARAGRAPH;
                lines.append(full ? "{}$\\par$\n" : "\n");
                lineStart = at;
                paragraphStart = full ? at : paragraphStart;
            } else {
                lines.append(next);
            }
        }
        return LONG_NUMBER.matcher(lines).replaceAll(number -> Matcher.quoteReplacement(digits(number.group())));
    }
}

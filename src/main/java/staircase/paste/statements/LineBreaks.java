package staircase.paste.statements;

import java.util.List;
import java.util.regex.Pattern;
import staircase.paste.model.Line;
import staircase.work.Internal;

/** Decides whether a line break ends a statement. It does, unless one of the two lines is plainly unfinished. */
@Internal
public final class LineBreaks {
    /** How far ahead a bracket that is open may close. */
    private static final int LOOKAHEAD = 400;

    private static final Pattern QUALIFIER = Pattern.compile("(?:for|with|where|and|if|when)\\b");
    private static final Pattern OPERATOR = Pattern.compile("[-+*/^=)\\]}]|\\\\(?:cdot|times|over)\\b");
    private static final Pattern OPEN_END = Pattern.compile("(?:[-+*/^=,:]|\\\\cdot|\\b(?:for|with|where|and))$");

    private LineBreaks() {}

    /** The index after the last line of the statement that starts here. */
    public static int endOfStatement(List<Line> lines, int start) {
        String last = text(lines.get(start));
        int open = opened(last);
        int end = start + 1;
        for (; end < lines.size() && sameField(lines, start, end); end++) {
            String next = text(lines.get(end));
            if (!lines.get(end - 1).text().endsWith("\\allowbreak%")
                    && !continues(last, next)
                    && !(open > 0 && closes(lines, start, end, open))) {
                break;
            }
            open += opened(next);
            last = next.isEmpty() ? last : next;
        }
        return end;
    }

    private static String text(Line line) {
        return Typesetting.plain(line.text().replaceFirst("\\\\\\\\\\s*+$", "")).strip();
    }

    private static boolean sameField(List<Line> lines, int start, int other) {
        return !lines.get(other).isBlank()
                && lines.get(other).field() == lines.get(start).field();
    }

    private static boolean continues(String last, String next) {
        if (last.isEmpty() || last.endsWith(".") || last.endsWith("*/") || (last.endsWith(":") && last.contains("="))) {
            return false;
        } else if (next.isEmpty() || QUALIFIER.matcher(next).lookingAt()) {
            return true;
        } else if (Clauses.opensFormula(next)) {
            return false;
        }
        boolean secondFraction = next.matches("-\\S.*/.*") && last.contains("/") && !last.contains("=");
        return OPEN_END.matcher(last.substring(Math.max(0, last.length() - 8))).find()
                || (OPERATOR.matcher(next).lookingAt()
                        && !secondFraction
                        && !last.endsWith(";")
                        && !next.matches("[-*] +[A-Za-z]{3,} .*"));
    }

    /** A bracket that never closes is a slip, and must not swallow the lines below it. */
    private static boolean closes(List<Line> lines, int start, int from, int open) {
        int left = open;
        for (int i = from; i < Math.min(lines.size(), start + LOOKAHEAD) && sameField(lines, start, i); i++) {
            left += opened(lines.get(i).text());
            if (Clauses.opensFormula(lines.get(i).text())) {
                return false;
            } else if (left <= 0) {
                return true;
            }
        }
        return false;
    }

    private static int opened(String text) {
        return text.chars().map(Brackets::change).sum()
                + (text.contains("\\begin{cases}") ? 1 : 0)
                - (text.contains("\\end{cases}") ? 1 : 0);
    }
}

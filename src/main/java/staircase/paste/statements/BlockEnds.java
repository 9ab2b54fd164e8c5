package staircase.paste.statements;

import java.util.List;
import java.util.regex.Pattern;
import staircase.paste.model.Line;
import staircase.work.Internal;

/**
 * Says where a block ends. In an entry, a block is one line with what it leads into: after a colon, or from (Start) to
 * (End). Elsewhere it is a paragraph, and a credit ends it too. A sentence that plainly goes on is never cut.
 */
@Internal
public final class BlockEnds {
    private static final Pattern OPEN_END = Pattern.compile(
            "(?:[-+*/^=,:(\\[{%]|\\\\cdot|\\b(?:for|with|where|and|[Tt]hen|is|are|have|get|obtain))\\s*+$");
    private static final Pattern GOES_ON = Pattern.compile(
            "\\s*+(?:(?:for|with|where|and|if|when)\\b|[-+*/^=)\\]}]|\\$?\\(?[a-z] ?(?:[>≥]|\\\\g[et])|\\([a-z]{2}|\\(Start\\))");
    /** A displayed formula ends the sentence above it, even after a blank line. */
    private static final Pattern DISPLAY = Pattern.compile("\\s*+(?:\\$\\$|\\\\\\[|\\\\begin)");

    private static final Pattern NEW_PROGRAM = Pattern.compile("\\s*+\\(\\p{Lu}[\\w/+#]{0,20}\\)");

    private static final Pattern FIRST_VALUES = Pattern.compile("(?i)(?:initial|starting) [a-z]{5,10}: *+$");

    private static final Pattern BOUND =
            Pattern.compile("\\bn\\b.{0,8}(?:[<>≥≤]|\\\\[gl][et]|even|odd)|(?:even|odd) \\$?n\\b");
    private static final Pattern EQUATION = Pattern.compile("(?<![<>])=|/|\\\\frac");

    private BlockEnds() {}

    /** Whether the next line that is not blank belongs to the block so far. */
    public static boolean continues(List<Line> block, Line next) {
        Line last = block.get(block.size() - 1);
        boolean adjacent = next.number() == last.number() + 1;
        if (next.field() != last.field() || (!adjacent && next.text().matches("#{2,6} .*"))) {
            return false;
        } else if (isInsideStart(block)) {
            return true;
        } else if (last.text().contains("(End)") || Asides.endsWithCredit(last.text())) {
            return false;
        }
        return switch (next.field()) {
            case TEXT -> adjacent || goesOn(last, next) || isRangeAlone(block.get(0));
            case PROGRAM -> adjacent && !NEW_PROGRAM.matcher(next.text()).lookingAt();
            default -> goesOn(last, next) || (adjacent && (hasOpenBracket(last) || isUnderHeading(block)));
        };
    }

    private static boolean goesOn(Line last, Line next) {
        return last.text().startsWith("##")
                || OPEN_END.matcher(end(last)).find()
                || (end(last).matches("(?s).*[a-z]{2}")
                        && DISPLAY.matcher(next.text()).lookingAt())
                || GOES_ON.matcher(next.text()).lookingAt();
    }

    /** "Let n > 1." has no formula of its own, so it may be for all the paragraphs below it. */
    private static boolean isRangeAlone(Line line) {
        return line.text().length() < 200
                && BOUND.matcher(line.text()).find()
                && !EQUATION.matcher(line.text()).find();
    }

    /** "For even n:" leads into all the lines below it, as far as a credit. */
    private static boolean isUnderHeading(List<Line> block) {
        return block.get(0).text().stripTrailing().endsWith(":");
    }

    private static boolean isInsideStart(List<Line> block) {
        return block.stream().limit(2).anyMatch(line -> line.text().contains("(Start)"))
                && !block.get(block.size() - 1).text().contains("(End)");
    }

    /** Whether a line of numbers after this one is more of its formula, and no list. */
    public static boolean isUnfinished(Line line) {
        return !line.isRemark()
                && (hasOpenBracket(line)
                        || FIRST_VALUES.matcher(line.text()).find()
                        || end(line).matches("(?s).*(?:[+/^%≥]|[a-z] ?>=?|[^*]\\*|\\s-|\\) ?=|[}\\]],)\\s*+"));
    }

    private static boolean hasOpenBracket(Line line) {
        return line.text()
                        .chars()
                        .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                        .sum()
                > 0;
    }

    private static String end(Line line) {
        String text = line.text().stripTrailing();
        return text.substring(Math.max(0, text.length() - 12));
    }
}

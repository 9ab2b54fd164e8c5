package staircase.paste.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.paste.model.Assertion;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Statement;

/**
 * Reads terms that are listed one after another, with no indices. They are plainly one list if the same mark stands between
 * every two of them. Otherwise they may be pairs, rows or several lists, and a failure is doubtful.
 */
public final class TermLists {

    /** What may stand in a line of numbers beside digits and separators: a minus sign, an exponent, a table's markup. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?<=^|[,;\t\"(\\[{]|[,;] )-(?=\\d)|(?<=\\d)[eE]\\+?(?=\\d)|=(?=\")|\\\\\\\\|\\\\l?dots|\\\\$|^ *+[$`]++|[$`]++(?=[ .]*+$)");

    private static final Pattern NUMBERS =
            Pattern.compile("[\\s,;.|&\"'’()\\[\\]{}…]*+\\d[\\d\\s,;.|&\"'’_()\\[\\]{}…]*+");

    /** An item's number before a list, as in R's "[1] 1 3 7", or a reference behind it. */
    private static final Pattern NUMBERING = Pattern.compile(
            "^\\s*+(?:\\[\\d{1,4}]|\\(\\d\\d?\\)|\\d\\d?[.)])\\s++(?=\\d++[, ]++\\d)|(?<=[\\d.]) [(\\[]\\d\\d?[)\\]]\\.?$");

    private static final Pattern LAST_TWO = Pattern.compile("(\\d++)\\D++(\\d++)$");
    private static final Pattern DOTS = Pattern.compile("\\.\\.\\.|…|\\\\l?dots");
    private static final String DIGITS = "[^\\s,;|&$`\"()\\[\\]{}]++";
    private static final Pattern NUMBER = Pattern.compile(DIGITS);
    private static final Pattern WITH_TIGHT_COMMAS = Pattern.compile(DIGITS + "(?:," + DIGITS + ")*+");
    private static final Predicate<String> GROUPED =
            Pattern.compile("\\d{1,3}+(?:,\\d{3})*+").asMatchPredicate();

    /** As in "577 1 393". */
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("\\d{3}\\s++\\d\\d? \\d{3}\\b");

    private record Split(List<DecimalInteger> terms, boolean isEven) {}

    private TermLists() {}

    public static boolean isNumbers(String line) {
        return NUMBERS.matcher(line).matches()
                || NUMBERS.matcher(MARKUP.matcher(line).replaceAll("")).matches();
    }

    /** Unless they are plainly meant as terms, numbers may be examples, indices, a signature or a reference. */
    static Statement read(PastedList paragraph, boolean meantAsTerms) {
        List<Line> rows = paragraph.rows();
        boolean isColumn = rows.size() > 2
                && rows.stream().allMatch(row -> Cells.isOneNumber(row.text()))
                && Cells.bare(rows.get(0).text()).matches("\\d++(?:\\.0++)?");
        Split split = isColumn ? column(rows) : inLines(rows);
        int line = rows.get(0).number();
        List<Statement.Doubt> doubts = new ArrayList<>();
        if (!split.isEven) {
            doubts.add(
                    new Statement.Doubt(
                            line,
                            "different marks stand between its numbers, so they may be pairs, rows or thousands. Put a comma between every two terms, and nowhere else."));
        } else if (!meantAsTerms) {
            String reason = "these numbers may be no terms of the sequence. If they are, put “Data:” before them.";
            doubts.add(new Statement.Doubt(line, reason, Statement.Explains.OTHER_NUMBERS));
        }
        return new Statement(
                new Assertion.Terms(split.terms, OptionalInt.empty(), paragraph.layout()), List.copyOf(doubts));
    }

    private static Split column(List<Line> rows) {
        IntStream gaps = IntStream.range(1, rows.size())
                .map(i -> rows.get(i).number() - rows.get(i - 1).number());
        return new Split(
                rows.stream().map(row -> Cells.term(row.text(), row)).toList(),
                gaps.distinct().count() == 1);
    }

    private static Split inLines(List<Line> rows) {
        String text = beforeDots(joined(rows));
        PasteLimits.require(NUMBER.matcher(text).results().count(), 2L * PasteLimits.MAX_LINES, "numbers in a list");
        List<String> pieces = WITH_TIGHT_COMMAS
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        boolean thousands = marksThousands(pieces);
        boolean mayBeThousands = !thousands
                && rows.size() == 1
                && pieces.size() > 1
                && pieces.stream().anyMatch(GROUPED.and(piece -> piece.contains(",")));

        List<MatchResult> numbers =
                (thousands ? WITH_TIGHT_COMMAS : NUMBER).matcher(text).results().toList();
        if (numbers.isEmpty()) {
            throw new NotChecked("it has no terms.");
        }

        Stream<String> marks = IntStream.range(1, numbers.size())
                .mapToObj(i -> mark(
                        text.substring(numbers.get(i - 1).end(), numbers.get(i).start())));
        return new Split(
                numbers.stream()
                        .map(number -> Cells.term(number.group(), rows.get(0)))
                        .toList(),
                marks.distinct().count() <= 1
                        && !mayBeThousands
                        && !SPACED_THOUSANDS.matcher(text).find());
    }

    /** Lines that do not follow one another keep a blank line between them. */
    private static String joined(List<Line> rows) {
        StringBuilder text = new StringBuilder();
        int above = rows.get(0).number();
        for (Line row : rows) {
            text.append("\n".repeat(Math.min(2, row.number() - above)))
                    .append(NUMBERING.matcher(row.text()).replaceAll(""));
            above = row.number();
        }
        return text.toString().replace("\\\n", "").replace("{,}", "");
    }

    /** Without a last full stop either. */
    private static String beforeDots(String text) {
        String[] parts = DOTS.split(text, 2);
        if (parts.length > 1 && parts[1].chars().anyMatch(Character::isDigit)) {
            throw new NotChecked("terms are left out at its dots, so the places of those after them are not known.");
        }
        Matcher last = LAST_TWO.matcher(parts[0].substring(Math.max(0, parts[0].length() - 200)));
        if (parts.length > 1
                && last.find()
                && last.group(2).length() < last.group(1).length()) {
            throw new NotChecked("its last term seems to be cut off at the dots. Leave it out.");
        }
        return parts[0].replaceAll("\\.(?![^\\s$`\")\\]}])", "");
    }

    /** Spaces count for nothing, and nor does one line break after a sign. */
    private static String mark(String between) {
        return between.replace(" ", "").replaceFirst("(?<=\\S)\n(?!\n)", "");
    }

    /**
     * In "176, 502, 1,436" the tight comma marks thousands. That needs looser separators beside it, every long number
     * grouped, and no grouped number longer than the next: so in "1,100,298, 890" all the commas separate.
     */
    private static boolean marksThousands(List<String> pieces) {
        return pieces.size() > 1
                && pieces.stream().allMatch(GROUPED)
                && IntStream.range(1, pieces.size())
                        .allMatch(i -> !pieces.get(i - 1).contains(",")
                                || pieces.get(i).equals("0")
                                || pieces.get(i - 1).length() <= pieces.get(i).length());
    }
}

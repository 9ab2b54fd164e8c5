package staircase.paste.terms;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.paste.model.Assertion;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.work.Internal;

/** Reads terms that are listed one after another, with no indices. */
@Internal
public final class TermLists {
    /** What may stand in a line of numbers beside digits and separators: a minus sign, an exponent, a table's markup. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?<=^|[,;\t\"(\\[{]|[,;] )-(?=\\d)|(?<=\\d)[eE]\\+?(?=\\d)|=(?=\")|\\\\\\\\|\\\\l?dots|\\\\$|^ *+[$`]++|[$`]++(?=[ .]*+$)");

    private static final Pattern NUMBERS =
            Pattern.compile("[\\s,;.|&\"'’()\\[\\]{}…]*+\\d[\\d\\s,;.|&\"'’_()\\[\\]{}…]*+");
    private static final Pattern DOTS = Pattern.compile("\\.\\.\\.|…|\\\\l?dots");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}+(?:,\\d{3})*+");

    private static final Pattern MAYBE_THOUSANDS =
            Pattern.compile("[,;\t|] ?\\d{1,3} \\d{3}\\b|(?:\\d{4}, |\")\\d{1,3},\\d{3}\\b|[;\t|] ?\\d++,\\d");

    /** An item's number before a list, as in R's "[1] 1 3 7", or a reference behind it. */
    private static final Pattern NUMBERING = Pattern.compile(
            "^\\s*+(?:\\[\\d{1,4}]|\\(\\d\\d?\\)|\\d\\d?[.)])\\s++(?=\\d++[, ]++\\d)|(?<=[\\d.]) [(\\[]\\d\\d?[)\\]]\\.?$");

    private TermLists() {}

    public static boolean isNumbers(String line) {
        return NUMBERS.matcher(line).matches()
                || NUMBERS.matcher(MARKUP.matcher(line).replaceAll("")).matches();
    }

    static Assertion.Terms read(TermBlock block) {
        List<Line> rows = block.rows();
        boolean column = rows.size() > 2
                && rows.stream().allMatch(row -> Cells.isOneNumber(row.text()))
                && Cells.bare(rows.get(0).text()).matches("\\d++(?:\\.0++)?");
        List<Decimal> terms =
                column ? rows.stream().map(row -> Cells.term(row.text(), row)).toList() : inLine(rows);
        return new Assertion.Terms(terms, OptionalInt.empty(), block.layout());
    }

    private static List<Decimal> inLine(List<Line> rows) {
        String text = rows.stream()
                .map(row -> NUMBERING.matcher(row.text()).replaceAll(""))
                .collect(Collectors.joining("\n"))
                .replace("\\\n", "")
                .replace("{,}", "");
        if (text.replaceFirst("^\\(\\[", "[")
                        .chars()
                        .filter(c -> "([{".indexOf(c) >= 0)
                        .count()
                > rows.size()) {
            throw new NotChecked("a list of lists is not read. Put n and a(n) on a line of their own.");
        }
        Matcher dots = DOTS.matcher(text);
        if (dots.find()) {
            if (text.substring(dots.end()).chars().anyMatch(Character::isDigit)) {
                throw new NotChecked(
                        "terms are left out at its dots, so the places of those after them are not known.");
            }
            text = text.substring(0, dots.start());
        }
        PasteLimits.require(
                Pattern.compile("\\d++").matcher(text).results().count(),
                2L * PasteLimits.MAX_LINES,
                "numbers in a list");
        List<String> pieces = Pattern.compile("[\\s;|&$`\"()\\[\\]{}]++")
                .splitAsStream(text)
                .map(piece -> piece.replaceFirst("^,++", "").replaceFirst("[,.]$", ""))
                .filter(piece -> !piece.isEmpty())
                .toList();
        Stream<String> numbers =
                marksThousands(pieces) ? pieces.stream() : pieces.stream().flatMap(Pattern.compile(",")::splitAsStream);
        List<Decimal> terms =
                numbers.map(number -> Cells.term(number, rows.get(0))).toList();
        if (terms.isEmpty()) {
            throw new NotChecked("it has no terms.");
        }
        return terms;
    }

    /**
     * In "176, 502, 1,436" the tight comma marks thousands. That needs looser separators beside it, every long number
     * grouped, and no grouped number longer than the next: so in "1,100,298, 890" all the commas separate.
     */
    private static boolean marksThousands(List<String> pieces) {
        return pieces.size() > 1
                && pieces.stream().allMatch(GROUPED.asMatchPredicate())
                && IntStream.range(1, pieces.size())
                        .allMatch(i -> !pieces.get(i - 1).contains(",")
                                || pieces.get(i).equals("0")
                                || pieces.get(i - 1).length() <= pieces.get(i).length());
    }

    /** Why these numbers may be something else than one list. */
    static Optional<String> secondReading(List<Line> rows) {
        if (rows.size() > 1 && rows.get(0).field() != Line.Field.DATA && !isEvenColumn(rows) && !runsOn(rows)) {
            return Optional.of(
                    "its lines may be the rows of a table, or several lists. End the lines of one list with commas.");
        }
        return rows.stream().anyMatch(row -> MAYBE_THOUSANDS.matcher(row.text()).find())
                ? Optional.of("a space or a comma in it may mark thousands, decimals or pairs.")
                : Optional.empty();
    }

    private static boolean isEvenColumn(List<Line> rows) {
        return rows.stream().allMatch(row -> Cells.isOneNumber(row.text()))
                && IntStream.range(1, rows.size())
                                .map(i -> rows.get(i).number() - rows.get(i - 1).number())
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean runsOn(List<Line> rows) {
        return rows.get(1).number() == rows.get(0).number() + 1
                && rows.get(0).text().strip().matches("(?s)[^)\\]}]*,");
    }
}

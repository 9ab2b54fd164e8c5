package staircase.paste.terms;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.paste.model.Assertion;
import staircase.paste.model.Assertion.Layout;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Statement;

/** Reads terms beside their indices: a b-file, or a table of n and a(n) as a spreadsheet saves it. */
final class TermTable {
    private static final Pattern INDEX_NAME = Pattern.compile("(?i)n|m|i|index|len(?:gth)?(?: n)?|close[_ ]pairs");
    private static final Pattern COUNT_NAME = Pattern.compile("(?i)counts?|values?|terms?|a ?[(\\[]n[)\\]]|a_n");
    private static final Pattern TERM_NAME = Pattern.compile(COUNT_NAME + "|number|words|[a-z] ?[(\\[]n[)\\]]|[a-z]_n");

    /** How many rows are looked at to tell a table from a list. */
    private static final int SAMPLE = 50;

    private TermTable() {}

    static boolean isHeader(Line line) {
        String text = line.text();
        boolean isFormula = Csv.separator(text) == ' ' && text.matches("(?s).*[+^].*");
        try {
            List<String> names =
                    isFormula || line.isRemark() || text.isBlank() || text.length() > 100_000 ? List.of() : names(line);
            return names.stream().anyMatch(INDEX_NAME.asMatchPredicate().or(TERM_NAME.asMatchPredicate()))
                    && names.stream().noneMatch(name -> name.matches("[\\d.]++|.*[=<>].*") && !name.matches("m=\\d++"));
        } catch (NotChecked e) {
            return false;
        }
    }

    /** A sentence such as "The first terms are" has the name of a column too, but not the shape of the rows below it. */
    static boolean heads(Line header, List<Line> rows) {
        List<String> names = names(header);
        char separator = Csv.separator(header.text());
        String first = rows.get(0).text();
        boolean sameMarks = first.strip().indexOf(separator) >= 0 && (separator != ' ' || Csv.separator(first) == ' ');
        return names.size() == 1
                || (sameMarks && (rows.size() > 1 || names.stream().anyMatch(INDEX_NAME.asMatchPredicate())));
    }

    private static List<String> names(Line header) {
        return Csv.cells(List.of(header), Csv.separator(header.text())).get(0);
    }

    /** R and pandas print a column of row numbers that has no name. */
    private static List<List<String>> withoutRowNumbers(List<List<String>> rows, int names) {
        if (names < 2 || rows.size() < 2 || rows.stream().anyMatch(row -> row.size() != names + 1)) {
            return rows;
        }
        List<List<String>> named =
                rows.stream().map(row -> row.subList(1, row.size())).toList();
        boolean mayBeThousands =
                named.stream().allMatch(row -> row.get(names - 1).matches("\\d{3}"));
        if (mayBeThousands && countsUp(named, 0)) {
            throw new NotChecked("its rows have one cell more than its header, which may be row numbers or thousands.");
        }
        return mayBeThousands ? rows : named;
    }

    /** A table has column names, or a first column that counts up, or else exactly two numbers in each line. */
    static boolean isTable(PastedList paragraph) {
        if (paragraph.header().isPresent()) {
            List<String> names = names(paragraph.header().get());
            return names.size() > 1 || INDEX_NAME.matcher(names.get(0)).matches();
        }
        List<Line> sample =
                paragraph.rows().subList(0, Math.min(SAMPLE, paragraph.rows().size()));
        if (sample.size() < 2 || sample.get(0).field() == Line.Field.DATA) {
            return false;
        }
        List<List<String>> rows;
        try {
            rows = Csv.cells(sample, Csv.separator(sample.get(0).text()));
        } catch (NotChecked e) {
            return false;
        }
        List<List<String>> top = rows.subList(0, Math.min(3, rows.size()));
        if (top.stream().anyMatch(row -> row.size() < 2)) {
            return false;
        }
        boolean pairs = rows.stream().allMatch(row -> row.size() == 2)
                && sample.stream().noneMatch(row -> row.text().strip().endsWith(","));
        boolean grouped = sample.stream().allMatch(row -> row.text().strip().matches("\\d{1,3},\\d{3}"));
        return countsUp(top, 0) || countsUp(top, 1) || (pairs && !grouped);
    }

    private static boolean countsUp(List<List<String>> rows, int column) {
        List<String> indices = rows.stream()
                .map(row -> Cells.bare(cell(row, column)).replaceFirst("[.,]0++$", ""))
                .toList();
        return (column == 0 || rows.stream().noneMatch(row -> Cells.isOneNumber(row.get(0))))
                && indices.stream().allMatch(index -> index.matches("\\d{1,9}"))
                && IntStream.range(1, rows.size())
                        .allMatch(i -> Integer.parseInt(indices.get(i)) == Integer.parseInt(indices.get(i - 1)) + 1);
    }

    static Statement read(PastedList paragraph) {
        List<String> names = paragraph.header().map(TermTable::names).orElse(List.of());
        Line model = names.size() > 1
                ? paragraph.header().orElseThrow()
                : paragraph.rows().get(0);
        List<List<String>> rows =
                withoutRowNumbers(Csv.cells(paragraph.rows(), Csv.separator(model.text())), names.size());
        int index = (names.contains("n") ? IntStream.of(names.indexOf("n")) : columns(names, INDEX_NAME))
                .findFirst()
                .orElse(Cells.isOneNumber(cell(rows.get(0), 0)) ? 0 : 1);
        if (columns(names, INDEX_NAME).findAny().isEmpty()
                && names.size() > 2
                && rows.size() > 1
                && countsUp(rows, 0)
                && countsUp(rows.stream().map(row -> List.of(cell(row, 1))).toList(), 0)) {
            throw new NotChecked("more than one column could hold the index. Head the right one “n”.");
        }
        int first = firstIndex(paragraph.rows(), rows, index);
        if (names.contains("m=0")) {
            return new Statement(triangle(paragraph.rows(), rows, first), List.of());
        }
        int term = termColumn(names, rows.get(0), index);
        int width = Math.max(names.size(), rows.get(0).size());
        List<DecimalInteger> terms = IntStream.range(0, rows.size())
                .mapToObj(i -> Cells.term(
                        rejoined(rows.get(i), term, width, paragraph.rows().get(i)),
                        paragraph.rows().get(i)))
                .toList();
        boolean row = names.stream().anyMatch(name -> name.matches("close[_ ]pairs|statistic"));
        Layout layout = row ? new Layout(Layout.Kind.ROW, paragraph.layout().length()) : paragraph.layout();
        boolean aligned = Csv.separator(model.text()) != ' '
                || names.size() == rows.get(0).size();
        String unknown = "its columns may hold something else than n and a(n). If they do not, head them so.";
        List<Statement.Doubt> doubts = names.isEmpty() || (aligned && arePlain(names, index, term))
                ? List.of()
                : List.of(new Statement.Doubt(model.number(), unknown));
        return new Statement(new Assertion.Terms(terms, OptionalInt.of(first), layout), doubts, paragraph.rows());
    }

    /** Beside further columns, a name such as "number" or "f(n)" is not enough, and a column k may hold other alphabets. */
    private static boolean arePlain(List<String> names, int index, int term) {
        Pattern termName = names.size() > 2 ? COUNT_NAME : TERM_NAME;
        return !names.contains("k")
                && (cell(names, index).isEmpty()
                        || INDEX_NAME.matcher(cell(names, index)).matches())
                && (cell(names, term).isEmpty()
                        || termName.matcher(cell(names, term)).matches());
    }

    private static IntStream columns(List<String> names, Pattern name) {
        return IntStream.range(0, names.size())
                .filter(i -> name.matcher(names.get(i)).matches());
    }

    /** A column named "words" may hold all of them, so that name decides nothing. */
    private static int termColumn(List<String> names, List<String> row, int index) {
        int[] named = columns(names, TERM_NAME)
                .filter(i -> i != index && !names.get(i).equalsIgnoreCase("words"))
                .toArray();
        if (named.length > 1) {
            throw new NotChecked("both “" + names.get(named[0]) + "” and “" + names.get(named[1])
                    + "” could be the column of terms. Remove one.");
        }
        return named.length == 1 ? named[0] : onlyNumbers(row, index);
    }

    private static int onlyNumbers(List<String> row, int index) {
        int[] numbers = IntStream.range(0, row.size())
                .filter(i -> i != index && Cells.isOneNumber(row.get(i)))
                .toArray();
        if (numbers.length > 1) {
            throw new NotChecked(
                    "more than one column could hold the terms. Head the right one “a(n)”, or remove the others.");
        }
        return numbers.length == 0 ? index + 1 : numbers[0];
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** A row with too many cells has a term whose thousands were marked with the separator itself. */
    private static String rejoined(List<String> row, int term, int width, Line line) {
        int extra = row.size() - width;
        if (extra <= 0 || row.subList(width, row.size()).stream().noneMatch(Cells::isOneNumber)) {
            return cell(row, term);
        }
        String joined = String.join(",", row.subList(term, term + extra + 1));
        if (!joined.matches("\\d{1,3}+(?:,\\d{3})++(?:\\.0++)?")) {
            throw new NotChecked("line " + line.number() + " has more columns than the lines above it.");
        }
        return joined;
    }

    private static int firstIndex(List<Line> lines, List<List<String>> rows, int column) {
        int first = 0;
        for (int i = 0; i < rows.size(); i++) {
            String index = Cells.term(cell(rows.get(i), column), lines.get(i)).toString();
            if (!index.matches("\\d{1,9}")) {
                throw new NotChecked("the index in line " + lines.get(i).number()
                        + " must be a whole number from 0 to 999,999,999.");
            }
            first = i == 0 ? Integer.parseInt(index) : first;
            if (Integer.parseInt(index) != first + i) {
                throw new NotChecked("two columns are read as n and a(n), and n must count up by 1, but line "
                        + lines.get(i).number() + " has " + index + " after " + (first + i - 1)
                        + ". End the lines of a plain list with commas.");
            }
        }
        return first;
    }

    private static Assertion.Terms triangle(List<Line> lines, List<List<String>> rows, int first) {
        if (first != 0) {
            throw new NotChecked("a triangle must start at length 0.");
        }
        List<DecimalInteger> terms = IntStream.range(0, rows.size())
                .boxed()
                .flatMap(i -> rows.get(i).stream().skip(1).map(cell -> Cells.term(cell, lines.get(i))))
                .toList();
        return new Assertion.Terms(terms, OptionalInt.of(0), new Layout(Layout.Kind.TRIANGLE));
    }
}

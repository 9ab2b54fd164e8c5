package staircase.paste.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.paste.model.Assertion.Layout;
import staircase.paste.model.Line;
import staircase.paste.model.Line.Field;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.paste.statements.Prose;

/**
 * A run of lines that holds a list or a table of terms, with any title and column names above it.
 *
 * @param rows the lines that have numbers
 */
public record PastedList(List<Line> lines, Optional<Line> header, List<Line> rows, Layout layout) {
    private static final int MAX_TITLES = 4;

    private static final Pattern LABEL = Pattern.compile(
            "(?i)\\s*+(?:%\\d++|Out\\[\\d++]|array|(?:first )?terms|data|sequence|values|a\\(n\\)(?=\\s*+:| ?= ?(?:\\d++[,;] ?){2}\\d))\\s*+[:=]? *+(?=[\\s(\\[{]*+-?\\d)");

    /** An empty row of a table, or one of its rules. */
    private static final Pattern RULE =
            Pattern.compile("[\\s,;|\":-]*+|\\s*+\\\\(?:hline|(?:begin|end)\\{(?:tabular|flushleft)}.*+)");

    /** An index and a term, and then columns of any kind. */
    private static final Pattern WIDE_ROW = Pattern.compile(
            "(?:(?:\"[^\"]*+\"|[^\\d,;\t][^,;\t]{0,80}+)?[,;\t])?\"?\\d[\\d.]*+\"?[,;\t] ?\"?\\d[^=]*+");

    private static final Pattern LISTED = Pattern.compile("\\d(?:, \\d++){3}");

    private static final Pattern ROW_TITLE = Pattern.compile(", of length (\\d{1,6}), by \\w");

    /** The paragraph that starts at this line, if one does. Only the top of a paste can be a title. */
    public static Optional<PastedList> at(List<Line> all, int start, boolean mayHaveTitle) {
        Field field = all.get(start).field();
        if (!field.isForFormulas() && field != Field.DATA) {
            return Optional.empty();
        }
        Optional<Line> header = Optional.empty();
        int first = start;
        for (int titles = 0;
                first < all.size() && !isRow(all, first, header.isPresent());
                first = Csv.endOfRow(all, first)) {
            Line line = row(all, first);
            boolean isHeader = TermTable.isHeader(line);
            boolean isTitle = isHeader || (header.isPresent() ? isUnits(line) : mayHaveTitle && isTitle(line));
            if ((!isFiller(line) && !(isTitle && ++titles <= MAX_TITLES)) || first - start > 10 * MAX_TITLES) {
                return Optional.empty();
            }
            header = isHeader ? Optional.of(line) : header;
        }
        List<Line> rows = new ArrayList<>();
        int end = first;
        for (int i = first; i < all.size(); i = isFiller(all.get(i)) ? i + 1 : Csv.endOfRow(all, i)) {
            Line line = all.get(i);
            if (isFiller(line)) {
                end = line.isBlank() || line.isRemark() ? end : i + 1;
            } else if (line.field() != field
                    || !(isRow(all, i, header.isPresent()) || isDamagedRow(line, rows))
                    || (LABEL.matcher(line.text()).lookingAt() && !rows.isEmpty())) {
                break;
            } else {
                rows.add(line.with(numbersOf(row(all, i)), field));
                end = Csv.endOfRow(all, i);
            }
        }
        header = header.filter(names -> !rows.isEmpty() && TermTable.heads(names, rows));
        PastedList paragraph = new PastedList(
                all.subList(start, end),
                header,
                rows,
                layout(all.subList(Math.max(0, start - 3), Math.min(first, all.size()))));
        boolean titled = header.isEmpty() && first > start;
        return rows.isEmpty() || paragraph.isLoneNumber() || (titled && !TermTable.isTable(paragraph))
                ? Optional.empty()
                : Optional.of(paragraph);
    }

    /** A line with those that its quoted cells run over. */
    private static Line row(List<Line> all, int start) {
        Line line = all.get(start);
        String text = all.subList(start, Csv.endOfRow(all, start)).stream()
                .map(Line::text)
                .collect(Collectors.joining("\n"));
        return line.with(text, line.field());
    }

    private static String numbersOf(Line line) {
        Matcher label = LABEL.matcher(line.text());
        int comment = line.text().indexOf(" #");
        return line.text()
                .substring(
                        label.lookingAt() ? Math.min(label.end(), comment < 0 ? label.end() : comment) : 0,
                        comment < 0 ? line.text().length() : comment);
    }

    private static boolean isFiller(Line line) {
        return line.isBlank()
                || line.isRemark()
                || (line.field().isForFormulas() && RULE.matcher(line.text()).matches());
    }

    private static boolean isRow(List<Line> all, int index, boolean underHeader) {
        Line line = all.get(index);
        if (line.isRemark() || (!line.field().isForFormulas() && line.field() != Field.DATA)) {
            return false;
        }
        IntPredicate wide = i -> i >= 0
                && i < all.size()
                && WIDE_ROW.matcher(row(all, i).text()).matches()
                && !Prose.opensFormula(all.get(i));
        return TermLists.isNumbers(numbersOf(line))
                || line.startsWithErrorCell()
                || (underHeader && line.text().matches(" *+\"?\\d++\"?[,;\t][^=]*+"))
                || (wide.test(index) && (underHeader || wide.test(index - 1) || wide.test(index + 1)));
    }

    /** A bad row stays in its table and is reported there. Left out, it would cut the table into two wrong lists. */
    private static boolean isDamagedRow(Line line, List<Line> above) {
        return !above.isEmpty()
                && line.field().isForFormulas()
                && line.text().matches("\\s*+\"?\\d++\"?(?:[,;\t][^=]*+| ++[^\\s=+*/(]++\\s*+)");
    }

    /** A second row of column names. */
    private static boolean isUnits(Line line) {
        return line.text().matches("[^\\d=]{0,200}[,;\t][^\\d=]{0,200}");
    }

    private static boolean isTitle(Line line) {
        return line.field().isForFormulas()
                && line.text().length() < 300
                && Pattern.compile("\\p{L}{3}").matcher(line.text()).find()
                && !Prose.opensFormula(line)
                && !line.text().matches(".*(?:\\)\\s*=|\\^|/\\s*\\().*");
    }

    /** This site's own titles say when the terms are not a sequence by length. */
    private static Layout layout(List<Line> above) {
        String titles = above.stream().map(Line::text).collect(Collectors.joining("\n"));
        Matcher row = ROW_TITLE.matcher(titles);
        if (row.find()) {
            return new Layout(Layout.Kind.ROW, OptionalInt.of(Integer.parseInt(row.group(1))));
        }
        if (titles.contains("read by antidiagonals")) {
            return new Layout(Layout.Kind.ARRAY, OptionalInt.of(titles.contains("from length 1") ? 1 : 0));
        } else if (titles.contains("ermutations of 1..") || titles.contains("# Arrangements ")) {
            return new Layout(Layout.Kind.PERMUTATIONS);
        }
        return titles.contains(", by length n and ") ? new Layout(Layout.Kind.TRIANGLE) : Layout.BY_LENGTH;
    }

    /** One number, with no label and no dots, is a constant function. */
    private boolean isLoneNumber() {
        return lines.size() == 1
                && lines.get(0).field().isForFormulas()
                && lines.get(0).text().matches("[\\s(]*+-?\\d++(?:\\.\\d++)?[\\s).]?\\s*+");
    }

    /** The doubts are those of the words beside it. A table's title and comments cast none. */
    public Passage passage(List<Statement.Doubt> doubts, boolean isWholePaste) {
        try {
            Statement list =
                    TermTable.isTable(this) ? TermTable.read(this) : TermLists.read(this, isWholePaste || isNamed());
            return Passage.of(lines, List.of(list.with(doubts)), formulasPassedOver(), "");
        } catch (NotChecked e) {
            return Passage.skipped(lines, e.reason());
        }
    }

    private boolean isNamed() {
        return rows.get(0).field() == Field.DATA
                || lines.stream().anyMatch(line -> LABEL.matcher(line.text()).lookingAt());
    }

    private List<String> formulasPassedOver() {
        return lines.stream()
                .filter(line ->
                        line.text().contains("#") || !LABEL.matcher(line.text()).lookingAt())
                .filter(line -> Prose.holdsFormula(line)
                        || (!TermLists.isNumbers(numbersOf(line))
                                && line.number() < rows.get(0).number()
                                && LISTED.matcher(line.text()).find()))
                .limit(1)
                .map(line -> "the claim in line " + line.number()
                        + " stands in a title or a comment. Put it on a line of its own.")
                .toList();
    }
}

package staircase.paste.terms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import staircase.paste.model.Line;
import staircase.paste.model.NotChecked;

/** The cells of a table's lines. The header and the rows go through the same reader, with quotes and empty cells. */
final class Csv {
    /** How many lines a quoted cell may run over. */
    private static final int LONGEST_CELL = 20;

    private Csv() {}

    /** The place after the last line of the row that starts here: a quoted cell may hold line breaks. */
    static int endOfRow(List<Line> lines, int start) {
        long quotes = 0;
        for (int i = start; i < Math.min(lines.size(), start + LONGEST_CELL); i++) {
            quotes += lines.get(i).text().chars().filter(c -> c == '"').count();
            if (quotes % 2 == 0) {
                return i + 1;
            }
        }
        return start + 1;
    }

    /** The first of the usual marks that stands outside quotes. A space counts only where there is no other. */
    static char separator(String line) {
        String row = line.replaceAll("\"[^\"]*+\"", "0");
        String marks = row.matches("(?s) *+\\d++ ++\\d.*") && !row.matches("(?s).*[;\t].*") ? "" : "\t;|&,";
        return (char) marks.chars()
                .filter(mark -> row.stripTrailing().indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
    }

    /** Empty cells at the end of a row are dropped. */
    static List<List<String>> cells(List<Line> rows, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .get();
        String text =
                rows.stream().map(row -> withoutMarkup(row.text(), separator)).collect(Collectors.joining("\n"));
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<List<String>> cells = parser.stream().map(Csv::withoutEmptyEnd).toList();
            if (cells.size() == rows.size()) {
                return cells;
            }
        } catch (IOException | UncheckedIOException e) {
            // reported below, like a quote that swallows a row
        }
        throw new NotChecked("a quotation mark in the table is not closed.");
    }

    private static String withoutMarkup(String row, char separator) {
        String text =
                row.replace("\\\\", "").replace("\\hline", "").replace("$", "").replaceFirst("^ *+\\|", "");
        return separator == ' ' ? text.strip().replaceAll("\\s++", " ") : text;
    }

    private static List<String> withoutEmptyEnd(CSVRecord row) {
        int size = row.size();
        while (size > 0 && row.get(size - 1).isBlank()) {
            size--;
        }
        return List.copyOf(row.toList().subList(0, size));
    }
}

package staircase.web.views;

import java.util.List;
import java.util.stream.IntStream;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/**
 * Which pairs are close, as a square with a row for the first letter and a column for the next. Like a chart it holds only
 * numbers, and is written here because a template is slow over so many cells.
 *
 * @param checkboxes the rows of a table, for a grid that is small enough to click; otherwise empty
 * @param path the close pairs as an SVG path, a unit square each
 */
public record PairGrid(int size, String checkboxes, String path, String note) {

    private static final int CLICKABLE = 12;
    private static final int DRAWN = Rule.MAX_MATRIX;

    public static PairGrid of(Words words) {
        int size = (int) Math.min(words.k(), DRAWN);
        List<IntegerSet> rows = IntStream.rangeClosed(1, size)
                .mapToObj(a -> words.closeTo(a).within(1, size).shifted(-1))
                .toList();
        StringBuilder path = new StringBuilder();
        for (int a = 0; a < size; a++) {
            for (IntegerSet.Range run : rows.get(a).ranges()) {
                path.append("M" + run.from() + " " + a + "v1H" + (run.to() + 1) + "v-1z");
            }
        }
        String part = size < words.k() ? " These are the first " + size + " letters." : "";
        String checkboxes = size <= CLICKABLE ? checkboxes(rows, words.lettering()) : "";
        String note =
                "A square is filled if the letter of its row, followed by the letter of its column, is a close pair."
                        + part;
        return new PairGrid(size, checkboxes, path.toString(), note);
    }

    private static String checkboxes(List<IntegerSet> rows, Lettering letters) {
        StringBuilder html = new StringBuilder("<tr><td></td>");
        for (int b = 0; b < rows.size(); b++) {
            html.append("<th scope='col'>" + letters.symbol(b) + "</th>");
        }
        for (int a = 0; a < rows.size(); a++) {
            html.append("</tr><tr><th scope='row'>" + letters.symbol(a) + "</th>");
            for (int b = 0; b < rows.size(); b++) {
                html.append("<td><input type='checkbox' id='pair-" + a + "-" + b + "' aria-label='" + letters.symbol(a)
                        + " then " + letters.symbol(b) + "'" + (rows.get(a).contains(b) ? " checked" : "") + "></td>");
            }
        }
        return html.append("</tr>").toString().replace('\'', '"');
    }
}

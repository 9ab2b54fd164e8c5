package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Rule;
import staircase.work.Internal;

/**
 * Which pairs are close, as a square with a row for the first letter and a column for the next.
 *
 * @param rows for a grid that is small enough to click; otherwise empty
 * @param path the close pairs as an SVG path, a unit square each
 */
@Internal
public record PairGrid(int size, List<Row> rows, String path, String note) {
    private static final int CLICKABLE = 12;
    private static final int DRAWN = Rule.MAX_MATRIX;

    public record Row(long letter, List<Boolean> close) {}

    public static PairGrid of(Words words) {
        int size = (int) Math.min(words.k(), DRAWN);
        List<Row> rows = new ArrayList<>();
        StringBuilder path = new StringBuilder();
        for (int a = 1; a <= size; a++) {
            IntegerSet close = words.closeTo(a).within(1, size);
            for (IntegerSet.Range run : close.ranges()) {
                path.append("M" + (run.from() - 1) + " " + (a - 1) + "v1H" + run.to() + "v-1z");
            }
            if (size <= CLICKABLE) {
                rows.add(new Row(
                        a - 1 + words.lettering().first(),
                        IntStream.rangeClosed(1, size).mapToObj(close::contains).toList()));
            }
        }
        String part = size < words.k() ? " These are the first " + size + " letters." : "";
        return new PairGrid(
                size,
                rows,
                path.toString(),
                "A filled square is a close pair: its row's letter, and then its column's." + part);
    }
}

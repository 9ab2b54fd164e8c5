package staircase.web.views;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.Layout;

/** A word drawn on a board of n columns and k rows, with one king a column. Close pairs are solid lines, and jumps are dashed. */
public final class Board {
    /** The side of a square on a board that can be clicked; the style sheet's .squares matches it. */
    public static final int SQUARE = 36;

    private static final int MAX_ROWS = 30;

    /** In a long word with a wide window, only the pairs of letters side by side are drawn. */
    private static final int MAX_LINES = 400;

    private Board() {}

    /** A cyclic word goes on for as many columns as a pair can span, with its first kings again as rings. */
    public static String svg(Word word, Words words, int square) {
        List<Long> letters = word.letters();
        int n = letters.size();
        int columns =
                words.shape() == Shape.LINEAR || n == 0 ? n : n + words.layout().reach();
        List<Layout.CellPair> all = word.pairs(words);
        List<Layout.CellPair> pairs = all.stream()
                .filter(pair -> pair.step().columns() == 1 || all.size() <= MAX_LINES)
                .toList();
        int rows = (int) Math.min(words.k(), MAX_ROWS);
        int width = Math.max(1, columns) * square;
        IntUnaryOperator y = i -> (int) Math.round(
                square * (0.5 + (rows - 1.0) * (words.k() - letters.get(i % n)) / Math.max(1, words.k() - 1)));
        IntFunction<String> at = i -> (i * square + square / 2) + " " + y.applyAsInt(i);
        // A longer line is bent, so that it does not run through the kings between its ends.
        Function<Layout.CellPair, String> line = pair -> {
            int from = pair.first();
            int to = from + pair.step().columns();
            String bend = "Q" + (from + to + 1) * square / 2 + " "
                    + ((y.applyAsInt(from) + y.applyAsInt(to)) / 2 - square * 9 / 10);
            return "M" + at.apply(from) + (to - from > 1 ? bend : "") + " " + at.apply(to);
        };
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg class='board' width='%d' height='%d' viewBox='0 0 %1$d %2$d' aria-hidden='true'><rect class='ground' width='%d' height='%2$d'/>",
                width,
                rows * square,
                n * square));
        if (words.k() <= MAX_ROWS && n <= 100) {
            Stream<String> down = IntStream.range(1, n).mapToObj(i -> "M" + i * square + " 0v" + rows * square);
            Stream<String> across = IntStream.range(1, rows).mapToObj(i -> "M0 " + i * square + "h" + n * square);
            path(svg, "grid", 1, Stream.concat(down, across));
        }
        for (boolean close : new boolean[] {false, true}) {
            Stream<String> lines = pairs.stream()
                    .filter(pair -> word.isClose(pair, words) == close)
                    .map(line);
            path(svg, close ? "close" : "jump", square / (close ? 8.0 : 18.0), lines);
        }
        // A line of no length with round ends is a dot.
        path(svg, "kings", 0.56 * square, IntStream.range(0, columns).mapToObj(i -> "M" + at.apply(i) + "h0"));
        if (columns > n) {
            path(svg, "again", 0.42 * square, IntStream.range(n, columns).mapToObj(i -> "M" + at.apply(i) + "h0"));
        }
        return svg.append("</svg>").toString().replace('\'', '"');
    }

    private static void path(StringBuilder svg, String kind, double width, Stream<String> steps) {
        String data = steps.collect(Collectors.joining());
        svg.append(String.format(
                Locale.ROOT, "<path class='%s' stroke-width='%.1f' d='%s'/>", kind, Math.max(1, width), data));
    }
}

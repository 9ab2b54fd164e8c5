package staircase.web.views;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.words.Word;
import staircase.words.Words;
import staircase.work.Internal;

/** A word drawn on a board of n columns and k rows, with one king a column. Close pairs are solid lines, jumps dashed. */
@Internal
public final class Board {
    /** The side of a square on a board that can be clicked; the style sheet's .squares matches it. */
    public static final int SQUARE = 36;

    private static final int MAX_ROWS = 30;

    private Board() {}

    /** A cyclic word gets one more column, with its first king again as a ring, to show the wrap-around pair. */
    public static String svg(Word word, Words words, int square) {
        List<Long> letters = word.letters();
        int n = letters.size();
        int pairs = (int) words.shape().pairs(n);
        int rows = (int) Math.min(words.k(), MAX_ROWS);
        int width = Math.max(1, pairs + 1) * square;
        IntFunction<String> at = i -> (i * square + square / 2) + " "
                + Math.round(
                        square * (0.5 + (rows - 1.0) * (words.k() - letters.get(i % n)) / Math.max(1, words.k() - 1)));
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
            Stream<String> lines = IntStream.range(0, pairs)
                    .filter(i -> word.isClose(word.pairs(words).get(i), words) == close)
                    .mapToObj(i -> "M" + at.apply(i) + " " + at.apply(i + 1));
            path(svg, close ? "close" : "jump", square / (close ? 8.0 : 18.0), lines);
        }
        // A line of no length with round ends is a dot.
        boolean wraps = pairs == n && n > 0;
        Stream<String> kings = IntStream.range(0, wraps ? n + 1 : n).mapToObj(i -> "M" + at.apply(i) + "h0");
        path(svg, "kings", 0.56 * square, kings);
        if (wraps) {
            path(svg, "again", 0.42 * square, Stream.of("M" + at.apply(n) + "h0"));
        }
        return svg.append("</svg>").toString().replace('\'', '"');
    }

    private static void path(StringBuilder svg, String kind, double width, Stream<String> steps) {
        String data = steps.collect(Collectors.joining());
        svg.append(String.format(
                Locale.ROOT, "<path class='%s' stroke-width='%.1f' d='%s'/>", kind, Math.max(1, width), data));
    }
}

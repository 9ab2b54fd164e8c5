package staircase.web.views;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.Layout;

/** Small pictures of grids: which cells are neighbours, and a grid with its letters as shades. */
public final class GridPicture {
    private static final int GAP = 26;
    private static final int SQUARE = 20;
    private static final int SPACING = 56;
    private static final int MOST_CELLS_WITH_PAIRS = 600;

    private GridPicture() {}

    /** The cells as dots, with a line from one of them to each of its neighbours. */
    public static String neighbours(Layout layout) {
        int rows = Math.min(layout.height(), 3);
        int columns = 2 * Math.min(layout.reach(), 4) + (layout.reach() > 2 ? 1 : 3);
        int x = GAP * columns / 2;
        int y = GAP * (rows / 2) + GAP / 2 + (layout.reach() > 1 ? GAP : 0);
        StringBuilder lines = new StringBuilder();
        for (Layout.Step step : layout.steps()) {
            for (int sign : new int[] {1, -1}) {
                int row = rows / 2 + sign * step.rows();
                int across = sign * step.columns() * GAP;
                if (row >= 0 && row < rows && Math.abs(across) < x) {
                    int bend = Math.abs(step.columns()) > 1 ? -Math.abs(across) / 2 : sign * step.rows() * GAP / 2;
                    lines.append("M" + x + " " + y + "q" + across / 2 + " " + bend + " " + across + " "
                            + sign * step.rows() * GAP);
                }
            }
        }
        int top = y - GAP * (rows / 2);
        String dots = IntStream.range(0, rows * columns)
                .mapToObj(i -> "M" + (GAP * (i % columns) + GAP / 2) + " " + (top + GAP * (i / columns)) + "h0")
                .collect(Collectors.joining());
        String paths = "<path class='close' stroke-width='2.5' d='" + lines
                + "'/><path class='kings' stroke-width='9' d='" + dots + "'/>";
        return svg("board", GAP * columns, top + GAP * rows - GAP / 2, "One cell, with lines to its neighbours", paths);
    }

    /** A cyclic grid with its letters, and a line for each pair. Its first column is repeated at the end, in rings. Empty if it is too large. */
    public static String pairs(Word word, Words words, LongFunction<String> symbol) {
        if (word.letters().size() > MOST_CELLS_WITH_PAIRS) {
            return "";
        }
        int height = words.layout().height();
        List<Long> letters = word.letters();
        IntFunction<String> at =
                cell -> (SPACING * (cell / height) + SPACING / 2) + " " + (SPACING * (cell % height) + SPACING / 2);
        StringBuilder svg = new StringBuilder();
        for (boolean close : new boolean[] {false, true}) {
            svg.append(
                    close ? "<path class='close' stroke-width='4' d='" : "<path class='jump' stroke-width='1.5' d='");
            for (Layout.CellPair pair : word.pairs(words)) {
                if (word.isClose(pair, words) == close) {
                    int from = pair.first() < height && pair.step().columns() < 0
                            ? pair.first() + letters.size()
                            : pair.first();
                    svg.append(
                            "M" + at.apply(from) + "l" + SPACING * pair.step().columns() + " "
                                    + SPACING * pair.step().rows());
                }
            }
            svg.append("'/>");
        }
        for (int cell = 0; cell < letters.size() + height; cell++) {
            svg.append("<g transform='translate(" + at.apply(cell) + ")'"
                    + (cell < letters.size() ? "" : " class='repeated'") + "><circle r='14'/><text y='4'>"
                    + symbol.apply(letters.get(cell % letters.size())) + "</text></g>");
        }
        return svg(
                "board cells",
                SPACING * (letters.size() / height + 1),
                SPACING * height,
                "The grid, with a line for each pair",
                svg.toString());
    }

    /** A larger letter has a stronger colour, and the letters are written in where they fit. */
    public static String shaded(Word word, Words words) {
        int height = words.layout().height();
        List<Long> letters = word.letters();
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < letters.size(); i++) {
            int x = SQUARE * (i / height);
            int y = SQUARE * (i % height);
            long shade = 6 + Math.round(46.0 * (letters.get(i) - 1) / Math.max(1, words.k() - 1));
            cells.append("<path d='M" + x + " " + y + "h" + SQUARE + "v" + SQUARE + "h-" + SQUARE + "z' opacity='"
                    + shade + "%'/>");
            if (words.k() < 100) {
                cells.append("<text x='" + (x + SQUARE / 2) + "' y='" + (y + SQUARE - 6) + "'>"
                        + words.symbol(letters.get(i)) + "</text>");
            }
        }
        String label = "A grid with the rows " + String.join(" / ", words.written(word));
        return svg("shades", SQUARE * letters.size() / height, SQUARE * height, label, cells.toString());
    }

    /** The shades of the letters in order, or of ten that are spread over a large alphabet. */
    public static String legend(Words words) {
        long shown = Math.min(words.k(), 10);
        LongStream letters = LongStream.range(0, shown).map(i -> 1 + i * (words.k() - 1) / Math.max(1, shown - 1));
        return shaded(new Word(letters.boxed().toList()), words.withLayout(Layout.LINE));
    }

    private static String svg(String kind, int width, int height, String label, String content) {
        return ("<svg class='" + kind + "' width='" + width + "' height='" + height + "' viewBox='0 0 " + width + " "
                        + height + "' role='img' aria-label='" + label + "'>" + content + "</svg>")
                .replace('\'', '"');
    }
}

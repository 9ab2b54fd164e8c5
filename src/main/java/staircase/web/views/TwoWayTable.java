package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.export.Table;

/** A triangle or array on a page: rows and columns numbered, and cells that may be marked or link somewhere. */
public record TwoWayTable(String corner, List<Integer> columns, List<Row> rows) {
    record Row(int index, List<Cell> cells) {
        public boolean plain() {
            return cells.stream().allMatch(cell -> cell.link.isEmpty() && !cell.count.abridged());
        }
    }

    public record Cell(ShownCount count, boolean marked, String link) {
        public String style() {
            return marked ? "marked" : "";
        }
    }

    /** The function gives the cell at a row's number and a column's. */
    public static TwoWayTable of(
            String corner, int firstRow, List<List<DecimalInteger>> counts, BiFunction<Integer, Integer, Cell> cell) {
        List<Row> rows = new ArrayList<>();
        for (List<DecimalInteger> row : counts) {
            int index = firstRow + rows.size();
            rows.add(new Row(
                    index,
                    columns(row.size()).stream().map(j -> cell.apply(index, j)).toList()));
        }
        return new TwoWayTable(corner, columns(Table.width(counts)), rows);
    }

    private static List<Integer> columns(int width) {
        return IntStream.range(0, width).boxed().toList();
    }
}

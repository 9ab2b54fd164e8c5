package staircase.words.rule;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which cells of a word are neighbours. A word of length n has n columns of this
 * height, and its cells are numbered down each column.
 *
 * @param reach in a word of height 1, letters up to this far apart are neighbours
 * @param neighbours in a grid, a pair is a cell and then its neighbour in one of these directions
 */
public record Layout(int reach, int height, List<Direction> neighbours) {
    public static final int MAX_SIZE = 60;

    public enum Direction {
        RIGHT(0, 1),
        DOWN(1, 0),
        DOWN_RIGHT(1, 1),
        DOWN_LEFT(1, -1),
        UP_RIGHT(-1, 1);

        private final int rows;
        private final int columns;

        Direction(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The sets of directions that have a name. */
    public static final Map<String, List<Direction>> NAMED = Map.of(
            "grid", List.of(Direction.RIGHT, Direction.DOWN),
            "triangular", List.of(Direction.RIGHT, Direction.DOWN, Direction.DOWN_RIGHT),
            "king", List.of(Direction.RIGHT, Direction.DOWN, Direction.DOWN_RIGHT, Direction.DOWN_LEFT));

    public static final Layout LINE = new Layout(1, 1, List.of(Direction.RIGHT));

    /** From the first cell of a pair to its second. */
    public record Step(int rows, int columns) {}

    /** Two neighbouring cells by their numbers, and the step from the first to the second. */
    public record CellPair(int first, int second, Step step) {}

    /** With one row, only the direction to the right pairs any cells. */
    public Layout {
        neighbours = neighbours.stream()
                .filter(direction -> height > 1 || direction == Direction.RIGHT)
                .distinct()
                .sorted()
                .toList();
    }

    /** From a name, or from keys between commas. Throws {@link IllegalArgumentException} for an unknown one. */
    public static List<Direction> directions(String text) {
        Set<Direction> directions = EnumSet.noneOf(Direction.class);
        for (String key : text.split(",", -1)) {
            String name = key.toUpperCase(Locale.ROOT).replace('-', '_');
            directions.addAll(Objects.requireNonNullElseGet(NAMED.get(key), () -> List.of(Direction.valueOf(name))));
        }
        return List.copyOf(directions);
    }

    /** As in an address. */
    public static String text(List<Direction> directions) {
        return NAMED.entrySet().stream()
                .filter(named -> named.getValue().equals(directions))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(directions.stream().map(Direction::key).collect(Collectors.joining(",")));
    }

    public boolean isGrid() {
        return height > 1;
    }

    public List<Step> steps() {
        return neighbours.stream()
                .flatMap(direction -> IntStream.rangeClosed(1, reach)
                        .mapToObj(far -> new Step(direction.rows, direction.columns * far)))
                .toList();
    }

    /** The pairs in n columns, one by one. */
    public List<CellPair> cellPairs(int n, boolean cyclic) {
        return IntStream.range(0, n * height)
                .boxed()
                .flatMap(cell -> pairsFrom(cell, n, cyclic))
                .toList();
    }

    /** Those whose first cell is this one. */
    public Stream<CellPair> pairsFrom(int cell, int n, boolean cyclic) {
        return steps().stream().flatMap(step -> {
            int row = cell % height + step.rows;
            int column = cell / height + step.columns;
            boolean exists = row >= 0 && row < height && (cyclic || (column >= 0 && column < n));
            return exists
                    ? Stream.of(new CellPair(cell, Math.floorMod(column, n) * height + row, step))
                    : Stream.empty();
        });
    }

    /** The number of pairs in n columns. If they wrap around, every cell has every neighbour once. */
    public long pairs(long n, boolean cyclic) {
        return steps().stream()
                .mapToLong(
                        step -> (height - Math.abs(step.rows)) * (cyclic ? n : Math.max(0, n - Math.abs(step.columns))))
                .sum();
    }
}

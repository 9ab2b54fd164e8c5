package staircase.words.arrangements;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.PrimeField;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;
import staircase.work.Unit;

/**
 * Rows under any rule, modulo one prime. A state is how often each letter has been used so far, as a number in mixed
 * radix. It holds a polynomial in t for each last letter, and their sum. Then the polynomial for the last letter b is
 * the sum for the state before, plus t - 1 times those of the letters that b is close after.
 */
final class PartialContents {
    static final int MAX_STATES = 100_000;

    /** The coefficients of t^low and up: {@code width} of them for each last letter in turn, and then for their sum.
     * Only those from {@code first} to before {@code end} are not all 0. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Rows(int low, int width, int first, int end, long[] cells) {}

    private final PrimeField field;
    private final int[] uses;
    private final int[] place;
    private final int[][] closeBefore;
    private final boolean cyclic;
    private final @Nullable Rows[] rows;
    private final int[] lengths;

    private PartialContents(Content content, BitSet[] close, boolean cyclic, PrimeField field) {
        this.field = field;
        this.cyclic = cyclic;
        this.uses = content.uses().stream().mapToInt(Integer::intValue).toArray();
        this.place = new int[uses.length + 1];
        Arrays.setAll(place, letter -> letter == 0 ? 1 : place[letter - 1] * (uses[letter - 1] + 1));
        this.closeBefore = IntStream.range(0, uses.length)
                .mapToObj(b -> IntStream.range(0, uses.length)
                        .filter(a -> close[a].get(b))
                        .toArray())
                .toArray(int[][]::new);
        this.rows = new Rows[place[uses.length]];
        this.lengths = new int[rows.length];
        for (int letter = 0; letter < uses.length; letter++) {
            for (int state = place[letter]; state < place[letter + 1]; state++) {
                lengths[state] = lengths[state - place[letter]] + 1;
            }
        }
    }

    static Plan<List<DecimalInteger>> row(Content content, boolean cyclic) {
        BitSet[] close = content.close();
        int n = content.length();
        double width = Math.min(n / 2.0, 2.0 * (n - Collections.max(content.uses()))) + 2;
        double steps = content.size()
                + Arrays.stream(close).mapToInt(BitSet::cardinality).sum() / 4.0;
        Cost eachPrime = Unit.MODULAR_STEP.times(content.states() * (steps * width + 100));
        Cost live =
                Unit.heap(4 * content.states() / Math.sqrt(n + 1.0), Math.min(1000, 8 * width * (content.size() + 1)));
        return new Plan<>(
                AlgebraCosts.remainders(content.bits().value(), n + 1.0, eachPrime)
                        .plus(live),
                () -> ChineseRemainder.solve(
                        content.bits(), field -> new PartialContents(content, close, cyclic, field).row(n)));
    }

    /** The states are taken by their length, so that only those of two lengths are held at a time. */
    private long[] row(int n) {
        int[] byLength = byLength(n);
        int freed = 0;
        for (int state : byLength) {
            Meter.check();
            int length = lengths[state];
            while (lengths[byLength[freed]] < length - 1) {
                rows[byLength[freed++]] = null;
            }
            rows[state] = length == 1 ? oneLetter(state) : length == 0 ? null : extended(state);
        }
        return finished(Objects.requireNonNull(rows[rows.length - 1]), n);
    }

    private int[] byLength(int n) {
        int[] next = new int[n + 2];
        for (int state = 0; state < rows.length; state++) {
            next[lengths[state] + 1]++;
        }
        for (int length = 1; length <= n; length++) {
            next[length] += next[length - 1];
        }
        int[] sorted = new int[rows.length];
        for (int state = 0; state < rows.length; state++) {
            sorted[next[lengths[state]]++] = state;
        }
        return sorted;
    }

    /** A cyclic word is turned so that the first letter of the alphabet stands first. */
    private @Nullable Rows oneLetter(int state) {
        int letter = Arrays.binarySearch(place, state);
        long[] cells = new long[uses.length + 1];
        cells[letter] = field.one();
        cells[uses.length] = field.one();
        return cyclic && letter > 0 ? null : new Rows(0, 1, 0, 1, cells);
    }

    private @Nullable Rows before(int state, int letter) {
        return state % place[letter + 1] < place[letter] ? null : rows[state - place[letter]];
    }

    private @Nullable Rows extended(int state) {
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int letter = 0; letter < uses.length; letter++) {
            Rows before = before(state, letter);
            if (before != null) {
                low = Math.min(low, before.low + before.first);
                high = Math.max(high, before.low + before.end);
            }
        }
        if (high < 0) {
            return null;
        }
        int width = high - low + 1;
        long[] cells = new long[(uses.length + 1) * width];
        for (int letter = 0; letter < uses.length; letter++) {
            Rows before = before(state, letter);
            if (before != null) {
                addLetter(before, letter, cells, letter * width + before.low - low);
            }
        }
        return summed(low, width, cells);
    }

    /** Writes the polynomial for this last letter into the cells, with the lowest power of the state before at {@code start}. */
    private void addLetter(Rows before, int letter, long[] cells, int start) {
        long[] earlier = before.cells;
        int sum = uses.length * before.width;
        long carried = 0;
        for (int i = before.first; i < before.end; i++) {
            long close = 0;
            for (int last : closeBefore[letter]) {
                close += earlier[last * before.width + i];
            }
            cells[start + i] = field.reduce(earlier[sum + i] - close + carried);
            carried = close;
        }
        cells[start + before.end] = field.reduce(carried);
    }

    private Rows summed(int low, int width, long[] cells) {
        int first = width;
        int end = 0;
        for (int i = 0; i < width; i++) {
            long sum = 0;
            long any = 0;
            for (int letter = 0; letter < uses.length; letter++) {
                sum += cells[letter * width + i];
                any |= cells[letter * width + i];
            }
            cells[uses.length * width + i] = field.reduce(sum);
            first = any == 0 ? first : Math.min(first, i);
            end = any == 0 ? end : i + 1;
        }
        return new Rows(low, width, Math.min(first, end), end, cells);
    }

    /** Closing the ring is adding the first letter once more. Of the n turns of a ring, as many start with it as it has uses. */
    private long[] finished(Rows whole, int n) {
        long[] row = new long[cyclic ? n + 1 : n];
        if (cyclic) {
            addLetter(whole, 0, row, whole.low);
            long turns = field.times(field.of(n), field.inverse(field.of(uses[0])));
            Arrays.setAll(row, m -> field.times(row[m], turns));
        } else {
            System.arraycopy(
                    whole.cells,
                    uses.length * whole.width + whole.first,
                    row,
                    whole.low + whole.first,
                    whole.end - whole.first);
        }
        return row;
    }
}

package staircase.algebra.matrix;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import staircase.algebra.Fraction;
import staircase.work.Meter;

/** A square 0/1 matrix, held as the runs of ones in each row. A product with a vector takes two additions a run. */
public final class IntervalMatrix {
    /** Two residues and a difference must fit a long. */
    public static final long MAX_MODULUS = 1L << 61;

    private final int[] firstRuns;

    /** Each run's first column, and the one after its last. */
    private final int[] bounds;

    private IntervalMatrix(int[] firstRuns, int[] bounds) {
        this.firstRuns = firstRuns;
        this.bounds = bounds;
    }

    /** Takes the rows in order, and the runs of each in order. */
    public static final class Builder {
        private final int[] firstRuns;
        private final IntStream.Builder bounds = IntStream.builder();
        private int row;
        private int runs;

        public Builder(int size) {
            this.firstRuns = new int[size + 1];
        }

        public void ones(int from, int to) {
            bounds.add(from).add(to + 1);
            runs++;
        }

        public void endRow() {
            firstRuns[++row] = runs;
        }

        public IntervalMatrix build() {
            return new IntervalMatrix(firstRuns, bounds.build().toArray());
        }
    }

    public int size() {
        return firstRuns.length - 1;
    }

    /** The runs are numbered row after row. */
    public int firstRun(int row) {
        return firstRuns[row];
    }

    public int start(int run) {
        return bounds[2 * run];
    }

    /** The column after the run. */
    public int end(int run) {
        return bounds[2 * run + 1];
    }

    public boolean has(int row, int column) {
        for (int run = firstRuns[row]; run < firstRuns[row + 1] && start(run) <= column; run++) {
            if (column < end(run)) {
                return true;
            }
        }
        return false;
    }

    BitSet row(int row) {
        BitSet ones = new BitSet();
        IntStream.range(firstRuns[row], firstRuns[row + 1]).forEach(run -> ones.set(start(run), end(run)));
        return ones;
    }

    /**
     * Multiplies a vector in place, and returns the prefix sums that it had before. Its entries may have either sign and
     * must be at most the modulus in size, and below it if positive; all results are from 0 up to it.
     */
    public long[] multiply(long[] vector, long modulus) {
        Meter.check();
        long[] sums = new long[vector.length + 1];
        long sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum = raised(sum + (raised(vector[i], modulus) - modulus), modulus);
            sums[i + 1] = sum;
        }
        for (int i = 0, at = 0; i < vector.length; i++) {
            long value = 0;
            for (int last = 2 * firstRuns[i + 1]; at < last; at += 2) {
                value = raised(value + (raised(sums[bounds[at + 1]] - sums[bounds[at]], modulus) - modulus), modulus);
            }
            vector[i] = value;
        }
        return sums;
    }

    /** Adds the modulus to a negative value, without a branch. */
    private static long raised(long value, long modulus) {
        return value + (modulus & value >> 63);
    }

    /** For each row, how many of its ones are in these columns. */
    public int[] onesIn(BitSet columns) {
        long[] vector = new long[size()];
        columns.stream().forEach(column -> vector[column] = 1);
        multiply(vector, MAX_MODULUS);
        return Arrays.stream(vector).mapToInt(count -> (int) count).toArray();
    }

    /** The strongly connected components of its graph. */
    List<BitSet> components() {
        List<BitSet> reach = new ArrayList<>();
        while (reach.size() < size()) {
            reach.add(reachedFrom(reach.size(), reach));
        }
        Map<BitSet, BitSet> byReach = new LinkedHashMap<>(); // letters reach one another exactly if they reach the same
        IntStream.range(0, size())
                .forEach(letter -> byReach.computeIfAbsent(reach.get(letter), key -> new BitSet())
                        .set(letter));
        return List.copyOf(byReach.values());
    }

    /** A search, which need not go on from the rows whose results are known. */
    private BitSet reachedFrom(int start, List<BitSet> known) {
        Meter.check();
        BitSet reached = new BitSet();
        BitSet open = new BitSet();
        for (int next = start; next >= 0; next = open.nextSetBit(0)) {
            if (next < known.size()) {
                reached.or(known.get(next));
            } else {
                reached.set(next);
                open.or(row(next));
            }
            open.andNot(reached);
        }
        return reached;
    }

    /** The least common multiple of its components' periods, or Long.MAX_VALUE if that is larger. */
    public long period() {
        BigInteger multiple = components().stream()
                .map(component -> BigInteger.valueOf(Math.max(1, period(component))))
                .reduce(BigInteger.ONE, Fraction::lcm);
        return multiple.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    /** The gcd of the cycles' lengths is that of how far each edge is from going one level down a search tree. */
    private long period(BitSet component) {
        Map<Integer, Integer> levels = new HashMap<>(Map.of(component.nextSetBit(0), 0));
        Deque<Integer> queue = new ArrayDeque<>(levels.keySet());
        BitSet gaps = new BitSet();
        while (!queue.isEmpty()) {
            int from = queue.remove();
            int below = Objects.requireNonNull(levels.get(from)) + 1;
            row(from).stream().filter(component::get).forEach(to -> {
                Integer known = levels.putIfAbsent(to, below);
                if (known == null) {
                    queue.add(to);
                } else {
                    gaps.set(below - known);
                }
            });
        }
        return gaps.stream()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    }
}

package staircase.words.automaton;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.walks.Pair;
import staircase.work.Unit;

/**
 * The states of words under some constraints, each packed into one number. From its low bits up it has the last cells that still have a
 * neighbour to come (a letter plus 1, or 0), the state of the blocks, a flag for each end, one for a wanted block, and the counted pairs so far.
 */
final class States {
    static final int MAX_LETTERS = 1500;

    /** The cell so many places back, and for each of its values and each new letter, whether they are a counted pair. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Neighbour(int back, int[][] counted) {}

    /** Takes the edges of one state. */
    interface Edges {
        void add(long target, int letter, int countedPairs);
    }

    private final Constraints constraints;
    private final int k;
    private final int height;
    private final int cellBits;
    private final BlockStates blocks;
    private final boolean wantsBlock;

    /** By the row of the new cell: its earlier neighbours, and the bits of the cells that are kept after it. */
    private final List<List<Neighbour>> neighbours;

    private final long[] kept;
    private final int blockShift;
    private final long atStart;
    private final long mayEnd;
    private final long found;
    private final int counterShift;

    /** The states alone, for a search that has its own small bounds. */
    States(Constraints constraints) {
        TooManyStates.unless(constraints.close().k() <= MAX_LETTERS);
        this.constraints = constraints;
        this.k = (int) constraints.close().k();
        this.height = constraints.layout().height();
        this.cellBits = bits(k);
        this.blocks = new BlockStates(constraints.layout().blocks(), k, constraints.cyclic());
        this.wantsBlock = constraints.wantsBlock();
        this.neighbours = neighbours();
        int window = neighbours.stream()
                .flatMap(List::stream)
                .mapToInt(Neighbour::back)
                .max()
                .orElse(0);
        this.blockShift = window * cellBits;
        this.counterShift = blockShift + bits(blocks.states() - 1) + 3;
        TooManyStates.unless(counterShift + bits(constraints.counting().top()) < Long.SIZE - 1);
        this.atStart = 1L << (counterShift - 3);
        this.mayEnd = 1L << (counterShift - 2);
        this.found = 1L << (counterShift - 1);
        this.kept = IntStream.range(0, height)
                .mapToLong(row -> keptAfter(row, window))
                .toArray();
    }

    /** For building a whole automaton, which is charged for them. */
    static States of(Constraints constraints, Construction construction) {
        States states = new States(constraints);
        construction.expect(states.fewestEdges(), states.mostTries());
        double tableRows = states.blockShift == 0 ? 0 : states.k;
        construction.add(Unit.MODULAR_STEP.times(6 * tableRows * states.k).plus(Unit.heap(tableRows, 8.0 * states.k)));
        return states;
    }

    /** Where pairs are only marked and no block is forbidden, the kept cells take all values, and so does the next. */
    private double fewestEdges() {
        boolean anyLetters =
                constraints.counting().marks() && constraints.layout().blocks().isEmpty();
        return anyLetters ? k * valuesOfKeptCells(k) : 0;
    }

    /** A kept cell may also be empty. */
    private double mostTries() {
        double flags = (constraints.ends().areFree() ? 1 : 3) * (wantsBlock ? 2 : 1);
        return k
                * valuesOfKeptCells(k + 1)
                * blocks.states()
                * flags
                * (constraints.counting().top() + 1.0);
    }

    private double valuesOfKeptCells(int valuesOfOne) {
        return Arrays.stream(kept)
                .mapToDouble(mask -> Math.pow(valuesOfOne, (double) Long.bitCount(mask) / cellBits))
                .sum();
    }

    private static int bits(long largest) {
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    /** A step goes on by its columns times the height plus its rows. If that is negative, the pair's first cell comes later. */
    private List<List<Neighbour>> neighbours() {
        List<Layout.Step> steps = constraints.counting().equals(PairCounting.NONE)
                ? List.of()
                : constraints.layout().steps();
        int[][] forward = new int[steps.isEmpty() ? 0 : k + 1][k];
        int[][] backward = new int[forward.length][k];
        for (int a = 0; a + 1 < forward.length; a++) {
            IntegerSet close = constraints.close().after(a);
            for (int b = 0; b < k; b++) {
                forward[a + 1][b] = close.contains(b) == (constraints.counting().counted() == Pair.CLOSE) ? 1 : 0;
                backward[b + 1][a] = forward[a + 1][b];
            }
        }
        return IntStream.range(0, height)
                .mapToObj(row -> steps.stream()
                        .flatMap(step -> {
                            int distance = step.columns() * height + step.rows();
                            int otherRow = row - Integer.signum(distance) * step.rows();
                            return otherRow < 0 || otherRow >= height
                                    ? Stream.<Neighbour>empty()
                                    : Stream.of(new Neighbour(Math.abs(distance), distance > 0 ? forward : backward));
                        })
                        .toList())
                .toList();
    }

    private long keptAfter(int row, int window) {
        long mask = 0;
        for (int ahead = 1; ahead <= window; ahead++) {
            for (Neighbour neighbour : neighbours.get((row + ahead) % height)) {
                mask |= neighbour.back < ahead ? 0 : ((1L << cellBits) - 1) << (cellBits * (neighbour.back - ahead));
            }
        }
        return mask;
    }

    long start() {
        return constraints.ends().areFree() ? 0 : atStart;
    }

    int letters() {
        return k;
    }

    /** The edges that put a letter into this row. Without counting, the counter stays 0, and only bounds one edge. */
    void successors(long state, int row, boolean counts, Edges edges) {
        int[] pairs = new int[k];
        for (Neighbour neighbour : neighbours.get(row)) {
            int[] counted =
                    neighbour.counted[(int) (state >>> (cellBits * (neighbour.back - 1))) & ((1 << cellBits) - 1)];
            for (int letter = 0; letter < k; letter++) {
                pairs[letter] += counted[letter];
            }
        }
        long block = (state & (atStart - 1)) >>> blockShift;
        boolean looksOn = wantsBlock && (constraints.cyclic() || (state & found) == 0);
        boolean watchesEnd = row == height - 1 && constraints.ends().limitsEnd();
        for (int letter = 0; letter < k; letter++) {
            long counter = counter(state) + pairs[letter];
            long nextBlock = blocks.after(block, letter, looksOn);
            if (counter <= constraints.counting().most()
                    && nextBlock != BlockStates.FORBIDDEN
                    && ((state & atStart) == 0 || constraints.ends().starts().contains(letter))) {
                long cells = ((state << cellBits) | (letter + 1)) & kept[row];
                long end = watchesEnd && constraints.ends().ends().contains(letter) ? mayEnd : 0;
                long counted = counts ? Math.min(counter, constraints.counting().top()) : 0;
                long has = counts && looksOn && blocks.findsWanted(block, letter) ? found : state & found;
                edges.add(cells | nextBlock << blockShift | end | has | counted << counterShift, letter, pairs[letter]);
            }
        }
    }

    private long counter(long state) {
        return state >>> counterShift;
    }

    /** Without the counter and the flag of a wanted block, which only ever grow. */
    long withoutCounter(long state) {
        return state & (found - 1);
    }

    boolean accepts(long state) {
        return counter(state) >= constraints.counting().least()
                && (!wantsBlock || (state & found) != 0)
                && (state & atStart) == 0
                && ((state & mayEnd) != 0 || !constraints.ends().limitsEnd());
    }
}

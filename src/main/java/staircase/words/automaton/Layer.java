package staircase.words.automaton;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.algebra.PrimeField;

/**
 * The edges that fill one row's cell, from the states before it to those of the next layer.
 *
 * @param firstEdge for each state and one more, where its edges start
 * @param labels each edge's letter, with its power of t in the bits above
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Layer(int[] firstEdge, int[] targets, int[] labels) {
    /** A long holds the sum of this many residues. */
    private static final int TERMS_A_SUM = 16;

    private static final int LETTER_BITS = 11;

    static int label(int letter, int amount) {
        return amount << LETTER_BITS | letter;
    }

    int letter(int edge) {
        return labels[edge] & ((1 << LETTER_BITS) - 1);
    }

    int amount(int edge) {
        return labels[edge] >> LETTER_BITS;
    }

    int largestAmount() {
        return Arrays.stream(labels).max().orElse(0) >> LETTER_BITS;
    }

    /** Takes the states in order, and the edges of each. */
    static final class Builder {
        private final IntStream.Builder firstEdge = IntStream.builder().add(0);
        private final IntStream.Builder targets = IntStream.builder();
        private final IntStream.Builder labels = IntStream.builder();
        private int edges;
        private int states;

        void add(int target, int label) {
            targets.add(target);
            labels.add(label);
            edges++;
        }

        void endState() {
            firstEdge.add(edges);
            states++;
        }

        int states() {
            return states;
        }

        int edges() {
            return edges;
        }

        Layer build() {
            return new Layer(
                    firstEdge.build().toArray(),
                    targets.build().toArray(),
                    labels.build().toArray());
        }
    }

    int states() {
        return firstEdge.length - 1;
    }

    IntStream edgesOf(int state) {
        return IntStream.range(firstEdge[state], firstEdge[state + 1]);
    }

    /** For each state, the sum of the residues at the ends of its edges. The running totals are scratch space, from a 0. */
    long[] sums(long[] after, long[] running, PrimeField field) {
        // Running totals keep both loops free of branches. They may wrap around, but their differences are right.
        long total = 0;
        for (int edge = 0; edge < targets.length; edge++) {
            total += after[targets[edge]];
            running[edge + 1] = total;
        }
        long[] before = new long[states()];
        for (int state = 0; state < before.length; state++) {
            int from = firstEdge[state];
            int to = firstEdge[state + 1];
            before[state] = to - from <= TERMS_A_SUM
                    ? field.reduce(running[to] - running[from])
                    : inPieces(running, from, to, field);
        }
        return before;
    }

    private static long inPieces(long[] running, int from, int to, PrimeField field) {
        long sum = 0;
        for (int edge = from; edge < to; edge += TERMS_A_SUM) {
            sum = field.reduce(sum + running[Math.min(to, edge + TERMS_A_SUM)] - running[edge]);
        }
        return sum;
    }

    /** The same for exact counts. */
    BigInteger[] sums(BigInteger[] after) {
        BigInteger[] before = new BigInteger[states()];
        for (int state = 0, edge = 0; state < before.length; state++) {
            BigInteger sum = BigInteger.ZERO;
            for (; edge < firstEdge[state + 1]; edge++) {
                sum = sum.add(after[targets[edge]]);
            }
            before[state] = sum;
        }
        return before;
    }

    /** The same edges the other way, from each of the next layer's states. */
    Layer reversed(int nextStates) {
        int[] sources = new int[targets.length];
        IntStream.range(0, states())
                .forEach(state -> Arrays.fill(sources, firstEdge[state], firstEdge[state + 1], state));
        Map<Integer, List<Integer>> byTarget =
                IntStream.range(0, targets.length).boxed().collect(Collectors.groupingBy(edge -> targets[edge]));
        Builder back = new Builder();
        for (int state = 0; state < nextStates; state++) {
            byTarget.getOrDefault(state, List.of()).forEach(edge -> back.add(sources[edge], labels[edge]));
            back.endState();
        }
        return back.build();
    }

    /** The same edges, with those of each state in the order of falling amounts. */
    Layer byFallingAmount() {
        Builder sorted = new Builder();
        for (int state = 0; state < states(); state++) {
            edgesOf(state)
                    .boxed()
                    .sorted(Comparator.comparingInt(edge -> -amount(edge)))
                    .forEach(edge -> sorted.add(targets[edge], labels[edge]));
            sorted.endState();
        }
        return sorted.build();
    }

    /** The sums of polynomials, each times t to its edge's amount, by Horner's rule. The edges must be by falling amount. */
    void sums(PolynomialVector after, PolynomialVector before) {
        for (int state = 0; state < states(); state++) {
            before.clear(state);
            for (int edge = firstEdge[state], end = firstEdge[state + 1]; edge < end; edge++) {
                before.add(state, after, targets[edge]);
                before.shift(state, amount(edge) - (edge + 1 < end ? amount(edge + 1) : 0));
            }
            before.makeRoom(state, firstEdge[state + 1] - firstEdge[state]);
        }
    }
}

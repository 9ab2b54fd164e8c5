package staircase.words.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.PrimeField;

/**
 * Merges the states of linear words that have the same multiset of edges into classes, and so the same counts. Hashes
 * refine the classes, and the result is then checked edge by edge.
 *
 * @param classes for each layer and each state, its number in the merged automaton
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record PartitionRefinement(Automaton merged, int[][] classes) {
    /** The edges that refining may go over, in all its rounds. */
    private static final long MAX_WORK = 100_000_000;

    /** Every state is a class of its own, as cyclic words need. */
    static PartitionRefinement none(Automaton automaton) {
        return new PartitionRefinement(
                automaton,
                automaton.layers().stream()
                        .map(layer -> IntStream.range(0, layer.states()).toArray())
                        .toArray(int[][]::new));
    }

    /** None if refining takes too long. */
    static Optional<PartitionRefinement> of(Automaton automaton, Construction construction) {
        List<Layer> layers = automaton.layers();
        BitSet accepting = automaton.runs().get(0).accepting();
        long[][] hashes = new long[layers.size()][];
        hashes[0] = IntStream.range(0, automaton.states())
                .mapToLong(state -> KeyIndex.mix(accepting.get(state) ? 1 : 2))
                .toArray();
        int before = 0;
        int after = count(hashes[0]);
        for (long work = 0; before < after; work += automaton.edges()) {
            if (work > MAX_WORK) {
                return Optional.empty();
            }
            construction.add(AutomatonCosts.refining(automaton));
            for (int row = layers.size() - 1; row >= 0; row--) {
                Layer layer = layers.get(row);
                long[] own = row == 0 ? hashes[0] : new long[layer.states()];
                hashes[row] = refined(layer, hashes[(row + 1) % layers.size()], own);
            }
            before = after;
            after = count(hashes[0]);
        }
        int[][] classes =
                Arrays.stream(hashes).map(PartitionRefinement::numbered).toArray(int[][]::new);
        BitSet mergedAccepting =
                accepting.stream().map(state -> classes[0][state]).collect(BitSet::new, BitSet::set, BitSet::or);
        PartitionRefinement merging = new PartitionRefinement(
                new Automaton(automaton.quotient(classes), List.of(new Automaton.Run(0, mergedAccepting))), classes);
        merging.verify(automaton);
        return Optional.of(merging);
    }

    private static long[] refined(Layer layer, long[] after, long[] own) {
        long[] hashes = new long[layer.states()];
        for (int state = 0, edge = 0; state < hashes.length; state++) {
            long sum = own[state] + 1;
            for (; edge < layer.firstEdge()[state + 1]; edge++) {
                sum += KeyIndex.mix(after[layer.targets()[edge]] + layer.amount(edge));
            }
            hashes[state] = KeyIndex.mix(sum);
        }
        return hashes;
    }

    private static int[] numbered(long[] hashes) {
        return Arrays.stream(hashes).mapToInt(new KeyIndex()::of).toArray();
    }

    private static int count(long[] hashes) {
        return Arrays.stream(numbered(hashes)).max().orElse(-1) + 1;
    }

    private void verify(Automaton automaton) {
        for (int row = 0; row < classes.length; row++) {
            Layer small = merged.layers().get(row);
            int[] next = classes[(row + 1) % classes.length];
            long[][] expected = IntStream.range(0, small.states())
                    .mapToObj(state -> sortedEdges(small, state, target -> target))
                    .toArray(long[][]::new);
            for (int state = 0; state < classes[row].length; state++) {
                boolean sameEnd = row > 0
                        || automaton.runs().get(0).accepting().get(state)
                                == merged.runs().get(0).accepting().get(classes[0][state]);
                if (!sameEnd
                        || !Arrays.equals(
                                expected[classes[row][state]],
                                sortedEdges(automaton.layers().get(row), state, target -> next[target]))) {
                    throw new IllegalStateException("Two states with different edges have the same hash.");
                }
            }
        }
    }

    private static long[] sortedEdges(Layer layer, int state, IntUnaryOperator classOf) {
        int first = layer.firstEdge()[state];
        long[] edges = new long[layer.firstEdge()[state + 1] - first];
        Arrays.setAll(
                edges,
                i -> (long) classOf.applyAsInt(layer.targets()[first + i]) << Integer.SIZE | layer.amount(first + i));
        Arrays.sort(edges);
        return edges;
    }

    /**
     * How many classes are left when states are merged by whole columns, which also finds the mirror from top to bottom.
     * Residues propose them. They are checked exactly: the entries of M are below the prime.
     */
    static int columnClasses(Automaton automaton, Construction construction) {
        PrimeField field = PrimeField.largest();
        if (automaton.layers().size() == 1
                || automaton.mostWalks(1) >= field.modulus()
                || (long) automaton.states() * automaton.edges() > 2 * MAX_WORK) {
            return automaton.states();
        }
        BitSet accepting = automaton.runs().get(0).accepting();
        long[] hashes = IntStream.range(0, automaton.states())
                .mapToLong(state -> accepting.get(state) ? 1 : 2)
                .toArray();
        int before = 0;
        int after = count(hashes);
        while (before < after) {
            construction.add(AutomatonCosts.refining(automaton));
            LongStream residues = Arrays.stream(hashes).map(hash -> field.of(KeyIndex.mix(hash) >>> 8));
            long[] sums = automaton.column(residues.toArray(), field);
            Arrays.setAll(hashes, state -> KeyIndex.mix(hashes[state] + field.value(sums[state])));
            before = after;
            after = count(hashes);
        }
        construction.add(AutomatonCosts.walking(automaton, after).repeated(2));
        int[] classes = numbered(hashes);
        IntFunction<long[]> members = target -> indicator(classes.length, state -> classes[state] == target, field);
        boolean exact = IntStream.range(0, after)
                .allMatch(target -> isConstantOn(classes, automaton.column(members.apply(target), field), field));
        long[] ends = indicator(classes.length, accepting::get, field);
        return exact && isConstantOn(classes, ends, field) ? after : automaton.states();
    }

    private static long[] indicator(int size, IntPredicate test, PrimeField field) {
        return IntStream.range(0, size)
                .mapToLong(i -> test.test(i) ? field.one() : 0)
                .toArray();
    }

    private static boolean isConstantOn(int[] classes, long[] residues, PrimeField field) {
        long[] ofClass = new long[classes.length];
        IntStream.range(0, classes.length).forEach(state -> ofClass[classes[state]] = field.value(residues[state]));
        return IntStream.range(0, classes.length)
                .allMatch(state -> ofClass[classes[state]] == field.value(residues[state]));
    }
}

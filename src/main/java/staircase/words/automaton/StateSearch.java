package staircase.words.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.words.rule.Layout;
import staircase.work.Unit;

/** Finds the states that words can reach, and the edges between them. */
final class StateSearch {
    /** Cyclic words take a walk from each state, so they may have fewer. */
    private static final int MAX_CYCLIC_STATES = 2000;

    /** The letters that may be tried for each edge that is allowed, which bounds the time where most lead nowhere. */
    static final int TRIES_AN_EDGE = 12;

    private final Constraints constraints;
    private final States states;
    private final Construction construction;
    private final List<KeyIndex> numbers;
    private final List<Layer> layers;

    private StateSearch(
            Constraints constraints, States states, LongStream seeds, boolean counts, Construction construction) {
        int height = constraints.layout().height();
        this.constraints = constraints;
        this.states = states;
        this.construction = construction;
        this.numbers = Stream.generate(KeyIndex::new).limit(height).toList();
        List<Layer.Builder> builders =
                Stream.generate(Layer.Builder::new).limit(height).toList();
        seeds.forEach(numbers.get(0)::of);
        for (int row = 0; builders.get(row).states() < numbers.get(row).size(); row = (row + 1) % height) {
            expand(row, builders, counts);
        }
        this.layers = builders.stream().map(Layer.Builder::build).toList();
    }

    /** Gives their edges to the states of one layer that have none yet. */
    private void expand(int row, List<Layer.Builder> builders, boolean counts) {
        Layer.Builder layer = builders.get(row);
        KeyIndex own = numbers.get(row);
        KeyIndex next = numbers.get((row + 1) % numbers.size());
        int otherStates = numbers.stream().mapToInt(KeyIndex::size).sum() - next.size();
        int otherEdges = builders.stream().mapToInt(Layer.Builder::edges).sum() - layer.edges();
        int mostStates = Math.min(
                TooManyStates.MAX_STATES,
                TRIES_AN_EDGE
                        * construction.mostEdges()
                        / states.letters()
                        / (1 + constraints.layout().reach() / 8));
        boolean marks = constraints.counting().marks();
        States.Edges edges = (target, letter, pairs) -> layer.add(next.of(target), marks ? pairs : letter);
        while (layer.states() < own.size()) {
            int edgesBefore = layer.edges();
            states.successors(own.key(layer.states()), row, counts, edges);
            layer.endState();
            construction.add(AutomatonCosts.searching(states.letters(), layer.edges() - edgesBefore));
            TooManyStates.unless(
                    otherStates + next.size() <= mostStates && otherEdges + layer.edges() <= construction.mostEdges());
        }
    }

    /** State 0 is the start. An edge is labelled with its letter, unless the counting marks its pairs. */
    static Automaton linear(Constraints constraints, Construction construction) {
        States states = States.of(constraints, construction);
        StateSearch found = new StateSearch(constraints, states, LongStream.of(states.start()), true, construction);
        return new Automaton(found.layers, List.of(new Automaton.Run(0, found.where(states::accepts))));
    }

    /**
     * A cyclic word is the closed walk that its endless repetition settles into. With a counter, the walk starts at 0 and
     * ends in the same state with a counter that is accepted.
     */
    static Automaton cyclic(Constraints constraints, Construction construction) {
        States states = States.of(constraints, construction);
        StateSearch all = new StateSearch(constraints, states, LongStream.of(states.start()), false, construction);
        int[][] lasting = lasting(all.layers);
        long[] seeds = IntStream.range(0, lasting[0].length)
                .filter(state -> lasting[0][state] >= 0)
                .mapToLong(all.numbers.get(0)::key)
                .toArray();
        TooManyStates.unless(seeds.length <= MAX_CYCLIC_STATES);
        if (constraints.countsTraces()) {
            return new Automaton(new Automaton(all.layers, List.of()).quotient(lasting, true), List.of()).closedWalks();
        }
        StateSearch counted = new StateSearch(constraints, states, Arrays.stream(seeds), true, construction);
        TooManyStates.unless(
                (long) seeds.length * counted.numbers.get(0).size() <= (long) TRIES_AN_EDGE * construction.mostEdges());
        List<Automaton.Run> runs = new ArrayList<>();
        for (long seed : seeds) {
            construction.add(
                    Unit.MODULAR_STEP.times(3.0 * counted.numbers.get(0).size()));
            BitSet accepting = counted.where(state -> states.withoutCounter(state) == seed && states.accepts(state));
            runs.add(new Automaton.Run(runs.size(), accepting));
        }
        return new Automaton(counted.layers, runs);
    }

    private BitSet where(LongPredicate test) {
        KeyIndex first = numbers.get(0);
        return IntStream.range(0, first.size())
                .filter(state -> test.test(first.key(state)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Numbers the states that keep an edge in and an edge out when the others are dropped; those get -1. */
    private static int[][] lasting(List<Layer> layers) {
        int[][] numbers = layers.stream().map(layer -> new int[layer.states()]).toArray(int[][]::new);
        for (int round = 0, dropped = 1; dropped > 0 && round < Layout.MAX_SIZE; round++) {
            dropped = 0;
            for (int row = 0; row < layers.size(); row++) {
                dropped += dropLoose(layers.get(row), numbers[row], numbers[(row + 1) % layers.size()]);
            }
        }
        for (int[] layer : numbers) {
            for (int state = 0, next = 0; state < layer.length; state++) {
                layer[state] = layer[state] < 0 ? -1 : next++;
            }
        }
        return numbers;
    }

    private static int dropLoose(Layer layer, int[] sources, int[] targets) {
        BitSet leaves = new BitSet();
        BitSet entered = new BitSet();
        for (int state = 0, edge = 0; state < sources.length; state++) {
            for (; edge < layer.firstEdge()[state + 1]; edge++) {
                if (sources[state] >= 0 && targets[layer.targets()[edge]] >= 0) {
                    leaves.set(state);
                    entered.set(layer.targets()[edge]);
                }
            }
        }
        return dropAllBut(sources, leaves) + dropAllBut(targets, entered);
    }

    private static int dropAllBut(int[] numbers, BitSet kept) {
        int[] loose = IntStream.range(0, numbers.length)
                .filter(state -> numbers[state] >= 0 && !kept.get(state))
                .toArray();
        Arrays.stream(loose).forEach(state -> numbers[state] = -1);
        return loose.length;
    }
}

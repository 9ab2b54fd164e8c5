package staircase.words.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.words.rule.Layout;
import staircase.work.Unit;

/** Finds the states that words can reach and the edges between them, breadth first and within the bound of a construction. */
final class StateSearch {
    /** Cyclic words take a walk from each state, so they may have fewer. */
    private static final int MAX_CYCLIC_STATES = 2000;

    /** The letters that may be tried for each edge that is allowed, which bounds the time where most lead nowhere. */
    static final int TRIES_AN_EDGE = 12;

    private final Constraints constraints;
    private final Product product;
    private final Construction construction;
    private final List<KeyIndex> numbers;
    private final List<Layer.Builder> layers;

    private StateSearch(Constraints constraints, Product product, Construction construction) {
        this.constraints = constraints;
        this.product = product;
        this.construction = construction;
        this.numbers =
                Stream.generate(KeyIndex::new).limit(constraints.height()).toList();
        this.layers =
                Stream.generate(Layer.Builder::new).limit(constraints.height()).toList();
    }

    /** The states that words reach from the start, which is state 0. Cyclic words add up no totals here. None past the bound. */
    static Optional<Automaton> fromStart(Constraints constraints, Construction construction) {
        return searchFromStart(constraints, construction)
                .map(found -> new Automaton(
                        found.built(), List.of(new Automaton.Run(0, found.where(found.product::accepts)))));
    }

    private static Optional<StateSearch> searchFromStart(Constraints constraints, Construction construction) {
        return Product.of(constraints)
                .filter(product -> construction.expects(
                        product.reached() * product.letters(),
                        constraints.conditions().isEmpty()))
                .flatMap(product -> new StateSearch(constraints, product, construction)
                        .from(LongStream.of(0), !constraints.cyclic()));
    }

    /**
     * A cyclic word is the closed walk that its endless repetition settles into. With totals, the walk starts with all of them
     * at 0, and ends in the same state with totals that are accepted.
     */
    static Optional<Automaton> cyclic(Constraints constraints, Construction construction) {
        return searchFromStart(constraints, construction).flatMap(StateSearch::closedWalks);
    }

    private Optional<Automaton> closedWalks() {
        List<Layer> all = built();
        int[][] lasting = lasting(all);
        long[] seeds = IntStream.range(0, lasting[0].length)
                .filter(state -> lasting[0][state] >= 0)
                .mapToLong(numbers.get(0)::key)
                .toArray();
        if (seeds.length > MAX_CYCLIC_STATES) {
            return Optional.empty();
        } else if (constraints.countsTraces()) {
            return Optional.of(new Automaton(new Automaton(all, List.of()).quotient(lasting), List.of()).closedWalks());
        }
        return new StateSearch(constraints, product, construction)
                .from(Arrays.stream(seeds), true)
                .filter(counted -> (long) seeds.length * counted.numbers.get(0).size()
                        <= (long) TRIES_AN_EDGE * construction.mostEdges())
                .map(counted -> counted.returningTo(seeds));
    }

    private Automaton returningTo(long[] seeds) {
        List<Automaton.Run> runs = new ArrayList<>();
        for (long seed : seeds) {
            construction.add(Unit.MODULAR_STEP.times(3.0 * numbers.get(0).size()));
            runs.add(new Automaton.Run(
                    runs.size(), where(state -> product.withoutTotals(state) == seed && product.accepts(state))));
        }
        return new Automaton(built(), runs);
    }

    private Optional<StateSearch> from(LongStream seeds, boolean addsUp) {
        seeds.forEach(numbers.get(0)::of);
        for (int row = 0; layers.get(row).states() < numbers.get(row).size(); row = (row + 1) % layers.size()) {
            if (!expand(row, addsUp)) {
                return Optional.empty();
            }
        }
        return Optional.of(this);
    }

    /** Gives their edges to the states of one layer that have none yet, and says whether that stayed within the bound. */
    private boolean expand(int row, boolean addsUp) {
        Layer.Builder layer = layers.get(row);
        KeyIndex own = numbers.get(row);
        KeyIndex next = numbers.get((row + 1) % numbers.size());
        int otherStates = numbers.stream().mapToInt(KeyIndex::size).sum() - next.size();
        int otherEdges = layers.stream().mapToInt(Layer.Builder::edges).sum() - layer.edges();
        int mostTried = TRIES_AN_EDGE
                * construction.mostEdges()
                / product.letters()
                / (1 + constraints.ground().layout().reach() / 8);
        int mostStates = Math.min(Automata.MAX_STATES, mostTried);
        Product.Edges edges = (target, letter, amount) -> layer.add(next.of(target), Layer.label(letter, amount));
        while (layer.states() < own.size()) {
            int edgesBefore = layer.edges();
            product.successors(own.key(layer.states()), row, addsUp, edges);
            layer.endState();
            construction.add(AutomatonCosts.searching(product.letters(), layer.edges() - edgesBefore));
            if (otherStates + next.size() > mostStates || otherEdges + layer.edges() > construction.mostEdges()) {
                return false;
            }
        }
        return true;
    }

    private List<Layer> built() {
        return layers.stream().map(Layer.Builder::build).toList();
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

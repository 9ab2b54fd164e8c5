package staircase.words.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Polynomial;

/** Finds a {@link TransferGraph}, breadth first, so that each state is first reached by a shortest word. */
final class GraphSearch {
    /** Cyclic words lose the states of their first letters later, so a few more than are drawn may be found. */
    private static final int MOST_STATES = 3 * TransferGraph.MAX_STATES;

    private static final int MOST_LETTERS = 100;
    private static final int MOST_COLUMNS = 500;

    /** Some cells, the state that they lead to, and the counted pairs that they complete. */
    private record Step(List<Long> cells, long target, int pairs) {}

    private final Constraints constraints;
    private final States states;
    private final List<Long> keys = new ArrayList<>();
    private final List<List<Long>> words = new ArrayList<>();
    private final Polynomial[][] weights = new Polynomial[MOST_STATES][MOST_STATES];

    private GraphSearch(Constraints constraints) {
        TooManyStates.unless(constraints.close().k() <= MOST_LETTERS);
        this.constraints = constraints;
        this.states = new States(constraints);
        Arrays.stream(weights).forEach(row -> Arrays.fill(row, Polynomial.ZERO));
        keys.add(states.start());
        words.add(List.of());
        for (int from = 0; from < keys.size(); from++) {
            for (Step column : columns(keys.get(from))) {
                if (!keys.contains(column.target)) {
                    TooManyStates.unless(keys.size() < MOST_STATES);
                    keys.add(column.target);
                    words.add(joined(words.get(from), column.cells));
                }
                int to = keys.indexOf(column.target);
                weights[from][to] = weights[from][to].plus(Polynomial.ONE.shifted(column.pairs));
            }
        }
    }

    static Optional<TransferGraph> of(Constraints constraints) {
        try {
            return Optional.of(new GraphSearch(constraints).graph());
        } catch (TooManyStates e) {
            return Optional.empty();
        }
    }

    private List<Step> columns(long state) {
        List<Step> steps = List.of(new Step(List.of(), state, 0));
        for (int row = 0; row < constraints.layout().height(); row++) {
            List<Step> longer = new ArrayList<>();
            for (Step step : steps) {
                states.successors(
                        step.target,
                        row,
                        true,
                        (target, letter, pairs) -> longer.add(
                                new Step(joined(step.cells, List.of((long) letter)), target, step.pairs + pairs)));
                TooManyStates.unless(longer.size() <= MOST_COLUMNS);
            }
            steps = longer;
        }
        return steps;
    }

    private static List<Long> joined(List<Long> start, List<Long> end) {
        return Stream.concat(start.stream(), end.stream()).toList();
    }

    private TransferGraph graph() {
        List<Integer> found = entered(IntStream.range(0, keys.size()).boxed().toList());
        int cells = nameLength(found);
        List<Integer> shown = found.stream()
                .sorted(Comparator.comparing(state -> name(state, cells), GraphSearch::shortFirst))
                .toList();
        IntFunction<List<Polynomial>> row =
                from -> shown.stream().map(to -> weights[from][to]).toList();
        return new TransferGraph(
                constraints,
                shown.stream().map(state -> name(state, cells)).toList(),
                shown.stream().map(row::apply).toList(),
                row.apply(0),
                shown.stream().map(state -> states.accepts(keys.get(state))).toList());
    }

    /** The states that some step leads to. A closed walk cannot use one that only the others lead to either. */
    private List<Integer> entered(List<Integer> some) {
        List<Integer> entered = some.stream()
                .filter(to -> some.stream().anyMatch(from -> !weights[from][to].isZero()))
                .toList();
        return constraints.cyclic() && entered.size() < some.size() ? entered(entered) : entered;
    }

    /** The fewest last cells, in whole columns, that tell the states apart. */
    private int nameLength(List<Integer> some) {
        int height = constraints.layout().height();
        return IntStream.iterate(height, cells -> cells + height)
                .filter(cells -> some.stream()
                                .map(state -> name(state, cells))
                                .distinct()
                                .count()
                        == some.size())
                .findFirst()
                .orElseThrow();
    }

    private List<Long> name(int state, int cells) {
        List<Long> word = words.get(state);
        return word.subList(Math.max(0, word.size() - cells), word.size());
    }

    private static int shortFirst(List<Long> one, List<Long> other) {
        return one.size() != other.size()
                ? one.size() - other.size()
                : Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));
    }
}

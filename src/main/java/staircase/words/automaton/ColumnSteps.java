package staircase.words.automaton;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Polynomial;

/** An automaton by whole columns, with a shortest word for each state, for drawing it as a {@link TransferGraph}. */
final class ColumnSteps {
    /** Cyclic words lose the states of their first letters later, so a few more than are drawn may be found. */
    private static final int MOST_STATES = 3 * TransferGraph.MAX_STATES;

    private static final int MOST_LETTERS = 100;
    private static final int MOST_EDGES = 4000;
    private static final int MOST_COLUMNS = 500;

    /** Some cells, the state that they lead to, and what they add. */
    private record Step(List<Long> cells, int target, int amount) {}

    private final Constraints constraints;
    private final Automaton automaton;
    private final Map<Integer, List<Long>> shortest = new HashMap<>(Map.of(0, List.of()));
    private final Polynomial[][] weights = new Polynomial[MOST_STATES][MOST_STATES];

    /** The states were found breadth first, so each is first reached by a shortest word. */
    private ColumnSteps(Constraints constraints, Automaton automaton) {
        this.constraints = constraints;
        this.automaton = automaton;
        for (int from = 0; from < automaton.states(); from++) {
            Arrays.fill(weights[from], Polynomial.ZERO);
            for (Step column : columns(from)) {
                shortest.putIfAbsent(column.target, joined(word(from), column.cells));
                weights[from][column.target] = weights[from][column.target].plus(Polynomial.ONE.shifted(column.amount));
            }
        }
    }

    static Optional<TransferGraph> of(Constraints constraints) {
        return Optional.of(constraints)
                .filter(few -> few.ground().k() <= MOST_LETTERS)
                .flatMap(few -> StateSearch.fromStart(few, new Construction(MOST_EDGES)))
                .filter(found -> found.states() <= MOST_STATES && found.mostWalks(1) <= MOST_COLUMNS + 1)
                .map(found -> new ColumnSteps(constraints, found).graph());
    }

    private List<Long> word(int state) {
        return Objects.requireNonNull(shortest.get(state));
    }

    private List<Step> columns(int state) {
        List<Step> steps = List.of(new Step(List.of(), state, 0));
        for (Layer layer : automaton.layers()) {
            steps = steps.stream()
                    .flatMap(step -> layer.edgesOf(step.target)
                            .mapToObj(edge -> new Step(
                                    joined(step.cells, List.of((long) layer.letter(edge))),
                                    layer.targets()[edge],
                                    step.amount + layer.amount(edge))))
                    .toList();
        }
        return steps;
    }

    private static List<Long> joined(List<Long> start, List<Long> end) {
        return Stream.concat(start.stream(), end.stream()).toList();
    }

    private TransferGraph graph() {
        List<Integer> found =
                entered(IntStream.range(0, automaton.states()).boxed().toList());
        int cells = nameLength(found);
        List<Integer> shown = found.stream()
                .sorted(Comparator.comparing(state -> name(state, cells), ColumnSteps::shortFirst))
                .toList();
        IntFunction<List<Polynomial>> row =
                from -> shown.stream().map(to -> weights[from][to]).toList();
        return new TransferGraph(
                constraints,
                shown.stream().map(state -> name(state, cells)).toList(),
                shown.stream().map(row::apply).toList(),
                row.apply(0),
                shown.stream().map(automaton.runs().get(0).accepting()::get).toList());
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
        int height = constraints.height();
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
        List<Long> word = word(state);
        return word.subList(Math.max(0, word.size() - cells), word.size());
    }

    private static int shortFirst(List<Long> one, List<Long> other) {
        return one.size() != other.size()
                ? one.size() - other.size()
                : Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));
    }
}

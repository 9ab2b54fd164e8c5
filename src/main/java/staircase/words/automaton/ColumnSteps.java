package staircase.words.automaton;

import java.util.ArrayList;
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
import staircase.words.automaton.TransferGraph.Step;

/** An automaton by whole columns, with a shortest word for each state, for drawing it as a {@link TransferGraph}. */
final class ColumnSteps {
    /** Cyclic words lose the states of their first letters later, so a few more than are drawn may be found. */
    private static final int MOST_STATES = 3 * TransferGraph.MAX_STATES;

    private static final int MOST_EDGES = 4000;
    private static final int MOST_COLUMNS = 500;

    private final Constraints constraints;
    private final Automaton automaton;
    private final Map<Integer, List<Long>> shortest = new HashMap<>(Map.of(0, List.of()));
    private final List<Step> steps = new ArrayList<>();
    private final Polynomial[][] weights;

    /** The states were found breadth first, so each is first reached by a shortest word. */
    private ColumnSteps(Constraints constraints, Automaton automaton) {
        this.constraints = constraints;
        this.automaton = automaton;
        this.weights = new Polynomial[automaton.states()][automaton.states()];
        for (int from = 0; from < automaton.states(); from++) {
            Arrays.fill(weights[from], Polynomial.ZERO);
            for (Step column : columns(from)) {
                steps.add(column);
                shortest.putIfAbsent(column.to(), joined(word(from), column.cells()));
                weights[from][column.to()] = weights[from][column.to()].plus(Polynomial.ONE.shifted(column.amount()));
            }
        }
    }

    static Optional<TransferGraph> of(Constraints constraints) {
        return Optional.of(constraints)
                .filter(few -> few.ground().k() <= TransferGraph.MAX_LETTERS)
                .flatMap(few -> StateSearch.fromStart(few, new Construction(MOST_EDGES)))
                .filter(found -> found.states() <= MOST_STATES && found.mostWalks(1) <= MOST_COLUMNS + 1)
                .map(found -> new ColumnSteps(constraints, found).graph());
    }

    private List<Long> word(int state) {
        return Objects.requireNonNull(shortest.get(state));
    }

    private List<Step> columns(int state) {
        List<Step> parts = List.of(new Step(state, state, List.of(), 0));
        for (Layer layer : automaton.layers()) {
            parts = parts.stream()
                    .flatMap(part -> layer.edgesOf(part.to())
                            .mapToObj(edge -> new Step(
                                    state,
                                    layer.targets()[edge],
                                    joined(part.cells(), List.of((long) layer.letter(edge))),
                                    part.amount() + layer.amount(edge))))
                    .toList();
        }
        return parts;
    }

    private static List<Long> joined(List<Long> start, List<Long> end) {
        return Stream.concat(start.stream(), end.stream()).toList();
    }

    private TransferGraph graph() {
        List<Integer> shown = shown();
        IntFunction<List<Polynomial>> row =
                from -> shown.stream().map(to -> weights[from][to]).toList();
        return new TransferGraph(
                constraints,
                shown.stream().map(this::word).toList(),
                steps.stream()
                        .map(step -> new Step(
                                shown.indexOf(step.from()), shown.indexOf(step.to()), step.cells(), step.amount()))
                        .filter(step -> step.from() >= 0 && step.to() >= 0)
                        .toList(),
                shown.stream().map(row::apply).toList(),
                row.apply(0),
                shown.stream().map(automaton.runs().get(0).accepting()::get).toList());
    }

    private List<Integer> shown() {
        List<Integer> all = IntStream.range(0, automaton.states()).boxed().toList();
        if (constraints.remembersOneLetter()) {
            return entered(all).stream()
                    .sorted(Comparator.comparing(
                            state -> word(state).get(word(state).size() - 1)))
                    .toList();
        }
        return constraints.cyclic() ? entered(all) : all;
    }

    /** The states that some step leads to. A closed walk cannot use one that only the others lead to either. */
    private List<Integer> entered(List<Integer> some) {
        List<Integer> entered = some.stream()
                .filter(to -> some.stream().anyMatch(from -> !weights[from][to].isZero()))
                .toList();
        return constraints.cyclic() && entered.size() < some.size() ? entered(entered) : entered;
    }
}

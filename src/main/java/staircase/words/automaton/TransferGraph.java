package staircase.words.automaton;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Polynomial;

/**
 * The graph whose walks are some words, with every state named and none merged, so that a reader can follow it. A step
 * adds one letter, or one column of a grid. Its weight is a polynomial in t, which marks one statistic.
 *
 * @param shortest for each state, the cells of a shortest word that leads to it, as letters from 0
 * @param first the weights of the words of length 1, by their state
 * @param accepting whether a linear word may end in each state
 */
public record TransferGraph(
        Constraints constraints,
        List<List<Long>> shortest,
        List<Step> steps,
        List<List<Polynomial>> matrix,
        List<Polynomial> first,
        List<Boolean> accepting) {
    public static final int MAX_STATES = 13;
    public static final int MAX_LETTERS = 100;

    /** A letter or a column that leads from one state to another, with what it adds to the power of t. */
    public record Step(int from, int to, List<Long> cells, int amount) {}

    /** None if it has more than {@link #MAX_STATES} states, or if cyclic words are not simply its closed walks. */
    public static Optional<TransferGraph> of(Constraints constraints) {
        return constraints.cyclic() && !constraints.countsTraces()
                ? Optional.empty()
                : ColumnSteps.of(constraints).filter(graph -> graph.size() <= MAX_STATES);
    }

    public boolean hasT() {
        return constraints.marked().isPresent();
    }

    public int size() {
        return shortest.size();
    }

    /** Whether state 0 is the start. Closed walks have none, and a word of a graph of letters starts at its first letter. */
    public boolean hasStart() {
        return !constraints.cyclic() && !constraints.remembersOneLetter();
    }

    /** v(1), ..., v(last), where v(n) has the weight of the linear words of length n that lead to each state. */
    public List<List<Polynomial>> vectors(int last) {
        return Stream.iterate(first, this::timesMatrix).limit(last).toList();
    }

    private List<Polynomial> timesMatrix(List<Polynomial> vector) {
        return IntStream.range(0, size())
                .mapToObj(to -> IntStream.range(0, size())
                        .mapToObj(
                                from -> vector.get(from).times(matrix.get(from).get(to)))
                        .reduce(Polynomial.ZERO, Polynomial::plus))
                .toList();
    }

    /** The weight of all words of each length from 0: the accepted part of v(n), or for cyclic words the trace of M^n. */
    public List<Polynomial> totals(int last) {
        Stream<Polynomial> nonempty = constraints.cyclic()
                ? traces(last).stream().skip(1)
                : vectors(last).stream()
                        .map(vector -> IntStream.range(0, size())
                                .filter(accepting::get)
                                .mapToObj(vector::get)
                                .reduce(Polynomial.ZERO, Polynomial::plus));
        return Stream.concat(Stream.of(Polynomial.of(constraints.emptyWords())), nonempty)
                .toList();
    }

    /** The generating function over det(I - xM), with no common factor cancelled. */
    public BivariateFunction function() {
        return BivariateFunction.withRows(
                totals(size()), Bivariate.withPowerSums(new Bivariate(traces(size())), size()));
    }

    /** Of M^0 to M^last, with a 0 for the first, which nothing needs. */
    private List<Polynomial> traces(int last) {
        Polynomial[] traces = new Polynomial[last + 1];
        Arrays.fill(traces, Polynomial.ZERO);
        for (int start = 0; start < size(); start++) {
            List<Polynomial> walks = matrix.get(start);
            for (int n = 1; n <= last; n++, walks = timesMatrix(walks)) {
                traces[n] = traces[n].plus(walks.get(start));
            }
        }
        return List.of(traces);
    }
}

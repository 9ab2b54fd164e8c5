package staircase.words.automaton;

import java.util.Optional;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.PrimeField;
import staircase.algebra.UpperBound;

/**
 * The automaton for some constraints, merged where that keeps its counts.
 *
 * @param order the counts from length 1 on obey a recurrence of at most this order
 * @param bitsAColumn at least log2 of the rate at which walks multiply
 * @param spelling the automaton before merging, if it is small enough to keep
 */
record PreparedAutomaton(
        Constraints constraints, Automaton automaton, int order, double bitsAColumn, Optional<Spelling> spelling) {
    private static final int KEPT_EDGES = 800_000;

    /** The rate is bounded from the walks of so many columns. */
    private static final int COLUMNS = 6;

    /** The edges with their letters, and each state's class. */
    record Spelling(Automaton automaton, PartitionRefinement merging) {}

    /** None if it is past the cap. */
    static Optional<PreparedAutomaton> build(Constraints constraints, Construction construction) {
        if (constraints.cyclic()) {
            return StateSearch.cyclic(constraints, construction).map(automaton -> cyclic(constraints, automaton));
        }
        return StateSearch.fromStart(constraints, construction)
                .flatMap(whole -> PartitionRefinement.of(whole, construction)
                        .map(merging -> linear(constraints, whole, merging, construction)));
    }

    private static PreparedAutomaton cyclic(Constraints constraints, Automaton automaton) {
        return new PreparedAutomaton(
                constraints,
                automaton,
                automaton.states(),
                automaton.bitsAColumn(COLUMNS),
                spelling(constraints, automaton, PartitionRefinement.none(automaton)));
    }

    private static PreparedAutomaton linear(
            Constraints constraints, Automaton whole, PartitionRefinement merging, Construction construction) {
        Automaton merged = merging.merged();
        int order = constraints.marked().isPresent()
                ? merged.states()
                : PartitionRefinement.columnClasses(merged, construction);
        return new PreparedAutomaton(
                constraints, merged, order, merged.bitsAColumn(COLUMNS), spelling(constraints, whole, merging));
    }

    private static Optional<Spelling> spelling(Constraints constraints, Automaton whole, PartitionRefinement merging) {
        return constraints.marked().isEmpty() && whole.edges() <= KEPT_EDGES
                ? Optional.of(new Spelling(whole, merging))
                : Optional.empty();
    }

    /** An upper bound on log2 of the count. A last few columns have at most every letter in every cell. */
    UpperBound bits(double n) {
        double anyColumn = constraints.height()
                * AlgebraCosts.log2((double) constraints.ground().k());
        return new UpperBound(1
                + Math.min(
                        n * anyColumn,
                        n * bitsAColumn
                                + COLUMNS * anyColumn
                                + AlgebraCosts.log2(automaton.runs().size() + 1.0)));
    }

    /** The counts of lengths 0..n. The walk of no steps need not be the empty word. */
    long[] terms(int n, PrimeField field) {
        long[] terms = automaton.terms(n, field);
        terms[0] = field.of(constraints.emptyWords());
        return terms;
    }
}

package staircase.words.automaton;

import staircase.algebra.AlgebraCosts;
import staircase.work.Cost;
import staircase.work.Unit;

/** The estimates for counting with an automaton. */
final class AutomatonCosts {
    private AutomatonCosts() {}

    /** Finding states, and checking their merging: letters that are tried, and those of them that make an edge. */
    static Cost searching(double tries, double edges) {
        return Unit.MODULAR_STEP
                .times(4 * tries)
                .plus(Unit.BIG_OPERATION.times(2 * edges))
                .plus(Unit.heap(edges, 30));
    }

    /** One round of telling states apart by their edges. */
    static Cost refining(Automaton automaton) {
        return Unit.MODULAR_STEP.times(2.0 * automaton.edges() + 15.0 * automaton.allStates());
    }

    /** All runs over so many columns, in one field. */
    static Cost walking(Automaton automaton, double columns) {
        double steps = automaton.runs().size() * (columns + 1);
        return Unit.MODULAR_STEP.times(steps * (0.4 * automaton.edges() + 2.0 * automaton.allStates() + 30));
    }

    static Cost terms(PreparedAutomaton prepared, double last) {
        return AlgebraCosts.remainders(prepared.bits(last).value(), last + 1, walking(prepared.automaton(), last))
                .plus(Unit.heap(prepared.automaton().allStates(), 32));
    }

    /** The polynomials have half their last degree on average. */
    static Cost rows(PreparedAutomaton prepared, Automaton automaton, double last, double degree, double entries) {
        return AlgebraCosts.remainders(
                        prepared.bits(last).value(),
                        entries,
                        walking(automaton, last).repeated(degree / 2 + 12))
                .plus(Unit.heap(4.0 * automaton.allStates() / automaton.layers().size(), 8 * degree + 50));
    }

    /** Twice the order in terms, Berlekamp-Massey for each prime, and the check. */
    static Cost fraction(PreparedAutomaton prepared) {
        double order = prepared.order() + 2.0;
        double bits = prepared.bits(order).value() + order;
        return terms(prepared, 2 * order)
                .plus(AlgebraCosts.remainders(bits, order, Unit.MODULAR_STEP.times(order * order * (4 + bits / 30))))
                .plus(AlgebraCosts.terms(2 * order, prepared.bits(2 * order).value(), order, 2 * order))
                .plus(AlgebraCosts.reduction(order, 64));
    }

    static Cost determinant(PreparedAutomaton prepared, double bits) {
        double size = prepared.order();
        Cost each = Unit.MODULAR_STEP.times(size * size * size).plus(walking(prepared.automaton(), 0));
        return AlgebraCosts.remainders(bits, size + 1, each)
                .plus(AlgebraCosts.reduction(size, 2 * size))
                .plus(Unit.heap(size * size, 40));
    }

    /** Newton's identities on polynomials in t, and a gcd in two variables. */
    static Cost twoVariable(double order, double degree) {
        return Unit.bigProducts(
                        order * order * degree * degree / 4 + 40 * order * degree * degree, 4 * order, 4 * order)
                .plus(Unit.heap(order * degree, 2000));
    }

    /** For each run, the count of each class at each cell, and a scan of the letters for each cell of each word. */
    static Cost list(PreparedAutomaton prepared, double n, double words) {
        Automaton automaton = prepared.automaton();
        // Following a run from one cell to the next costs about as much as four letters, which matters if there are
        // many runs.
        double letters = prepared.constraints().ground().k() + (automaton.runs().size() > 1 ? 4.0 : 0);
        double scans = words * n * automaton.layers().size() * letters;
        return Unit.bigProducts(n * automaton.edges() + scans, prepared.bits(n).value(), 64)
                .plus(Unit.heap(n * automaton.allStates(), 70 + prepared.bits(n).value() / 15))
                .times(automaton.runs().size());
    }
}

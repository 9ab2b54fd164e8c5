package staircase.words.automaton;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Recurrence;
import staircase.algebra.UpperBound;
import staircase.words.count.Rows;
import staircase.words.rule.Layout;
import staircase.work.Cost;
import staircase.work.Plan;

/** The counts of words under some constraints. Past the cap on its states, every plan is refused. */
public record AutomatonCounts(Constraints constraints, Automata automata) {

    /** The counts of lengths 0..n. */
    public Plan<List<DecimalInteger>> sequence(long n) {
        return automata.plan(constraints, prepared -> {
            UpperBound bits = prepared.bits((double) n);
            Plan<List<DecimalInteger>> walking = new Plan<>(
                    AutomatonCosts.terms(prepared, (double) n),
                    () -> ChineseRemainder.solve(bits, field -> prepared.terms((int) n, field)));
            Cost recurring = AlgebraCosts.terms(n + 1.0, bits.value(), order().value(), coefficientBits());
            return Plan.quickest(List.of(walking, recurrence().then(recurring, found -> found.terms((int) n))));
        });
    }

    public Plan<DecimalInteger> term(long n) {
        return automata.plan(constraints, prepared -> {
            UpperBound bits = prepared.bits((double) n);
            Cost jumping = AlgebraCosts.term(
                    (double) n,
                    bits.value(),
                    order().value(),
                    coefficientBits(),
                    prepared.bits(3 * order().value()).value());
            return Plan.quickest(List.of(
                    sequence(n).map(terms -> terms.get((int) n)), recurrence().then(jumping, found -> found.term(n))));
        });
    }

    public Plan<BigInteger> termModulo(long n, BigInteger modulus) {
        Cost halving = AlgebraCosts.residue((double) n, order().value() + 2);
        Plan<BigInteger> byRecurrence =
                recurrence().then(halving, found -> found.termModulo(n, modulus).mod(modulus));
        return Plan.quickest(List.of(byRecurrence, term(n).map(count -> count.mod(modulus))));
    }

    private Plan<Recurrence> recurrence() {
        return new AutomatonFormulas(constraints, automata).function().map(Recurrence::new);
    }

    /** A bound on the order of the recurrence, from length 1 on; past the cap, one that no plan could afford. */
    public UpperBound order() {
        return new UpperBound(
                automata.of(constraints).map(PreparedAutomaton::order).orElse(TooManyStates.MAX_STATES));
    }

    /** About the bits in a coefficient of the recurrence. */
    public double coefficientBits() {
        return 1.5 * order().value() + 8;
    }

    /** The rows of lengths first..last, by close pairs. */
    public Plan<List<List<DecimalInteger>>> rows(long first, long last) {
        return automata.plan(
                constraints.with(PairCounting.ROWS),
                prepared -> rows(prepared, prepared.automaton(), first, last, constraints.cyclic()));
    }

    /** The walks of this automaton, with a row as long as that of cyclic or of linear words. */
    static Plan<List<List<DecimalInteger>>> rows(
            PreparedAutomaton prepared, Automaton automaton, long first, long last, boolean cyclic) {
        Layout layout = prepared.constraints().layout();
        double degree = (double) layout.pairs(1, true) * last;
        IntUnaryOperator width = n -> (int) layout.pairs(n, cyclic) + 1;
        double entries = (last - first + 2) / 2.0 * (degree + 1);
        UpperBound bits =
                prepared.bits((double) last).plus(new UpperBound(AlgebraCosts.log2(automaton.states() + 1.0)));
        return new Plan<>(AutomatonCosts.rows(prepared, automaton, (double) last, degree, entries), () -> {
            List<DecimalInteger> counts = ChineseRemainder.solve(bits, field -> {
                long[] rows = automaton.rows((int) first, (int) last, width, field);
                rows[0] = first == 0 ? field.of(prepared.constraints().emptyWords()) : rows[0];
                return rows;
            });
            return Rows.split(
                    counts, IntStream.rangeClosed((int) first, (int) last).map(width));
        });
    }
}

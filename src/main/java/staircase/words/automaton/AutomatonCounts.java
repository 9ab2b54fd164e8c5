package staircase.words.automaton;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.UpperBound;
import staircase.words.count.ByRecurrence;
import staircase.words.count.Rows;
import staircase.words.count.Terms;
import staircase.work.Plan;

/** The counts of words under some constraints, by walking their automaton or by its recurrence. Past the cap on its states, every plan is refused. */
public record AutomatonCounts(Constraints constraints, Automata automata) implements Terms {
    /** Joining two halves takes transforms, which a shorter row does not repay. */
    private static final int HALVED_FROM = 200;

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        return automata.plan(
                constraints,
                prepared -> Plan.quickest(
                        List.of(walking(prepared, n), byRecurrence(prepared).sequence(n))));
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        return automata.plan(
                constraints,
                prepared -> Plan.quickest(List.of(
                        walking(prepared, n).map(terms -> terms.get((int) n)),
                        byRecurrence(prepared).term(n))));
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        Plan<BigInteger> whole = term(n).map(count -> count.mod(BigInteger.valueOf(modulus)));
        return automata.plan(
                constraints,
                prepared -> Plan.quickest(List.of(byRecurrence(prepared).termModulo(n, modulus), whole)));
    }

    private static Plan<List<DecimalInteger>> walking(PreparedAutomaton prepared, long n) {
        return new Plan<>(
                AutomatonCosts.terms(prepared, (double) n),
                () -> ChineseRemainder.solve(prepared.bits((double) n), field -> prepared.terms((int) n, field)));
    }

    private Terms byRecurrence(PreparedAutomaton prepared) {
        return new ByRecurrence(
                new AutomatonFormulas(constraints, automata),
                n -> prepared.bits(n).value());
    }

    /** The rows of lengths first..last, by the marked statistic. A row may end in zeros. */
    public Plan<List<List<DecimalInteger>>> rows(long first, long last) {
        return automata.plan(constraints, prepared -> rows(prepared, prepared.automaton(), first, last));
    }

    /** The same for the walks of this automaton. */
    static Plan<List<List<DecimalInteger>>> rows(
            PreparedAutomaton prepared, Automaton automaton, long first, long last) {
        int perColumn = automaton.largestAmount();
        double degree = (double) perColumn * last;
        IntUnaryOperator width = n -> n * perColumn + 1;
        double entries = (last - first + 2) / 2.0 * (degree + 1);
        UpperBound bits =
                prepared.bits((double) last).plus(new UpperBound(AlgebraCosts.log2(automaton.states() + 1.0)));
        return new Plan<>(AutomatonCosts.rows(prepared, automaton, (double) last, degree, entries), () -> {
            Automaton sorted = automaton.byFallingAmount();
            if (first == last
                    && last >= HALVED_FROM
                    && perColumn > 0
                    && automaton.runs().size() == 1) {
                Automaton reversed = automaton.reversed().byFallingAmount();
                return List.of(ChineseRemainder.solve(bits, field -> sorted.row((int) last, reversed, field)));
            }
            List<DecimalInteger> counts = ChineseRemainder.solve(bits, field -> {
                long[] rows = sorted.rows((int) first, (int) last, width, field);
                rows[0] = first == 0 ? field.of(prepared.constraints().emptyWords()) : rows[0];
                return rows;
            });
            return Rows.split(
                    counts, IntStream.rangeClosed((int) first, (int) last).map(width));
        });
    }
}

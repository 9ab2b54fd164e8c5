package staircase.words.automaton;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Decimal;
import staircase.algebra.PrimeField;
import staircase.algebra.Recurrence;
import staircase.algebra.Remainders;
import staircase.words.rule.Layout;
import staircase.work.Internal;
import staircase.work.Plan;

/** The counts of a strip. Past the cap on its states, every plan is refused. */
@Internal
public record StripCounts(Strip strip) {
    static <T> Plan<T> with(Strip strip, Function<Machine, Plan<T>> plan) {
        return Machine.of(strip).map(plan).orElseGet(() -> Plan.refused(TooManyStates.SENTENCE));
    }

    /** The counts of lengths 0..n. */
    public Plan<List<Decimal>> sequence(long n) {
        return with(
                strip,
                machine -> Plan.quickest(List.of(
                        walking(machine, n),
                        recurrence()
                                .then(
                                        AlgebraCosts.terms(
                                                n + 1.0, machine.bits((double) n), order(), coefficientBits()),
                                        found -> found.terms((int) n)))));
    }

    static Plan<List<Decimal>> walking(Machine machine, long n) {
        return new Plan<>(
                StripCosts.terms(machine, (double) n),
                () -> Remainders.solve(machine.bits((double) n), field -> residues(machine, (int) n, field)));
    }

    static long[] residues(Machine machine, int n, PrimeField field) {
        long[] terms = machine.automaton().terms(n, field);
        terms[0] = field.of(machine.strip().emptyWords());
        return terms;
    }

    public Plan<Decimal> term(long n) {
        return with(
                strip,
                machine -> Plan.quickest(List.of(
                        sequence(n).map(terms -> terms.get((int) n)),
                        recurrence()
                                .then(
                                        AlgebraCosts.term(
                                                (double) n,
                                                machine.bits((double) n),
                                                order(),
                                                coefficientBits(),
                                                machine.bits(3 * order())),
                                        found -> found.term(n)))));
    }

    public Plan<BigInteger> termModulo(long n, BigInteger modulus) {
        return Plan.quickest(List.of(
                recurrence()
                        .then(
                                AlgebraCosts.residue((double) n, order() + 2),
                                found -> found.termModulo(n, modulus).mod(modulus)),
                term(n).map(count -> count.mod(modulus))));
    }

    private Plan<Recurrence> recurrence() {
        return new StripFormulas(strip).function().map(Recurrence::new);
    }

    /** A bound on the order of the recurrence, from length 1 on; past the cap, one that no plan could afford. */
    public double order() {
        return Machine.of(strip).map(Machine::order).orElse(TooManyStates.MAX_STATES);
    }

    /** About the bits in a coefficient of the recurrence. */
    public double coefficientBits() {
        return 1.5 * order() + 8;
    }

    /** The rows of lengths first..last, by close pairs. */
    public Plan<List<List<Decimal>>> rows(long first, long last) {
        return with(strip.with(Tally.ROWS), machine -> rows(machine, machine.automaton(), first, last, strip.cyclic()));
    }

    /** The walks of this automaton, with a row as long as that of cyclic or of linear words. */
    static Plan<List<List<Decimal>>> rows(Machine machine, Automaton automaton, long first, long last, boolean cyclic) {
        Layout layout = machine.strip().layout();
        double degree = (double) layout.pairs(1, true) * last;
        IntUnaryOperator width = n -> (int) layout.pairs(n, cyclic) + 1;
        return new Plan<>(
                StripCosts.rows(machine, automaton, (double) last, degree, (last - first + 2) / 2.0 * (degree + 1)),
                () -> {
                    Iterator<Decimal> counts = Remainders.solve(
                                    machine.bits((double) last) + AlgebraCosts.log2(automaton.states() + 1.0),
                                    field -> {
                                        long[] rows = automaton.rows((int) first, (int) last, width, field);
                                        rows[0] = first == 0
                                                ? field.of(machine.strip().emptyWords())
                                                : rows[0];
                                        return rows;
                                    })
                            .iterator();
                    return IntStream.rangeClosed((int) first, (int) last)
                            .mapToObj(n -> Stream.generate(counts::next)
                                    .limit(width.applyAsInt(n))
                                    .toList())
                            .toList();
                });
    }
}

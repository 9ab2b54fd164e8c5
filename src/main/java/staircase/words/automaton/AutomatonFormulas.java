package staircase.words.automaton;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.BerlekampMassey;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Growth;
import staircase.algebra.Polynomial;
import staircase.algebra.PrimeField;
import staircase.algebra.RationalFunction;
import staircase.algebra.RingsAdapter;
import staircase.algebra.UpperBound;
import staircase.algebra.matrix.Determinants;
import staircase.words.count.RationalSeries;
import staircase.work.Cost;
import staircase.work.Plan;

/** The generating functions of words under some constraints, in lowest terms. */
public record AutomatonFormulas(Constraints constraints, Automata automata) implements RationalSeries {
    /** The function of x and t is found for so many states at most. */
    private static final int MAX_STATES_IN_T = 30;

    /** Newton's method is slow from far above the rate, and the walks of so many columns bound it closely. */
    private static final int COLUMNS_FOR_RATE = 48;

    /** Past the cap it is one that no plan could afford, and every plan is refused. */
    @Override
    public UpperBound order() {
        return new UpperBound(
                automata.of(constraints).map(PreparedAutomaton::order).orElse(Integer.MAX_VALUE));
    }

    @Override
    public double coefficientBits() {
        return 1.5 * order().value() + 8;
    }

    @Override
    public Plan<RationalFunction> function() {
        return automata.plan(
                constraints,
                prepared -> constraints.countsTraces()
                        ? fromDeterminant(prepared)
                        : new Plan<>(AutomatonCosts.fraction(prepared), () -> fromTerms(prepared)));
    }

    /**
     * The counts from length 1 on obey a recurrence of order S, and so do their residuals under any other recurrence. So
     * one that Berlekamp-Massey proposes is proved by S residuals in a row that are 0, in exact arithmetic.
     */
    private static RationalFunction fromTerms(PreparedAutomaton prepared) {
        int bound = prepared.order();
        PrimeField largest = PrimeField.largest();
        int length = BerlekampMassey.of(largest, prepared.terms(2 * bound + 2, largest)).length - 1;
        Polynomial below = Polynomial.of(ChineseRemainder.guess(field ->
                Arrays.copyOf(BerlekampMassey.of(field, prepared.terms(2 * length, field)), length + 1)));
        Polynomial walks = prepared.automaton().seriesTimes(below, length + bound + 1);
        // The walk of no steps need not be the empty word.
        BigInteger surplus = walks.coefficient(0)
                .subtract(BigInteger.valueOf(prepared.constraints().emptyWords()));
        Polynomial residuals = walks.minus(below.times(surplus));
        if (residuals.degree() >= length) {
            throw new IllegalStateException(
                    "The primes have proposed a false recurrence for " + prepared.constraints());
        }
        return new RationalFunction(residuals, below);
    }

    /**
     * 1 - x Q'/Q for Q = det(I - xM). Its coefficients are at most the product of 1 + |eigenvalue|, and the mean square of
     * the eigenvalues is at most that of the rows' lengths (Schur).
     */
    private static Plan<RationalFunction> fromDeterminant(PreparedAutomaton prepared) {
        Automaton automaton = prepared.automaton();
        int size = automaton.states();
        double rowSum = automaton.mostWalks(1);
        double usualBits = size * AlgebraCosts.log2(1 + Math.sqrt(rowSum));
        return new Plan<>(AutomatonCosts.determinant(prepared, usualBits), () -> {
            UpperBound bits =
                    new UpperBound(size * AlgebraCosts.log2(1 + Math.min(rowSum, rootMeanSquare(automaton))) + 1);
            return RationalFunction.traces(Polynomial.of(ChineseRemainder.solve(
                    bits, field -> Determinants.byHessenberg(field, size, vector -> automaton.column(vector, field)))));
        });
    }

    private static double rootMeanSquare(Automaton automaton) {
        PrimeField field = PrimeField.largest();
        double squares = Arrays.stream(automaton.matrix(field))
                .flatMapToLong(Arrays::stream)
                .mapToDouble(entry -> Math.pow((double) field.value(entry), 2))
                .sum();
        return automaton.mostWalks(1) < field.modulus()
                ? 1.001 * Math.sqrt(squares / Math.max(1, automaton.states()))
                : Double.POSITIVE_INFINITY;
    }

    /** The denominator is det(I - xM), from the traces by Newton's identities, and the first rows give the numerator. */
    public Plan<BivariateFunction> twoVariable() {
        return automata.plan(constraints, prepared -> {
            int size = prepared.order();
            if (size > MAX_STATES_IN_T) {
                return Plan.refused("The function of x and t is found for " + MAX_STATES_IN_T
                        + " states at most, and these words have " + size
                        + ". The function of x alone has a higher limit.");
            }
            Cost algebra = AutomatonCosts.twoVariable(
                    size, (double) size * Math.max(1, prepared.automaton().largestAmount()));
            return AutomatonCounts.rows(prepared, prepared.automaton().closedWalks(), 0, size)
                    .and(
                            new AutomatonCounts(constraints, automata)
                                    .rows(0, size)
                                    .then(algebra, AutomatonFormulas::inT),
                            (traces, rows) -> {
                                BivariateFunction whole = BivariateFunction.withRows(
                                        rows, Bivariate.withPowerSums(new Bivariate(inT(traces)), size));
                                List<Bivariate> reduced =
                                        RingsAdapter.withoutCommonFactor(whole.numerator(), whole.denominator());
                                return new BivariateFunction(reduced.get(0), reduced.get(1));
                            });
        });
    }

    private static List<Polynomial> inT(List<List<DecimalInteger>> rows) {
        return rows.stream().map(Polynomial::of).toList();
    }

    @Override
    public Growth growth(RationalFunction function) {
        Automaton automaton = automata.of(constraints).orElseThrow().automaton();
        double bound = Math.pow(2, automaton.bitsAColumn(COLUMNS_FOR_RATE)) + 1;
        return Growth.of(function, automaton.period(), BigDecimal.valueOf(bound).toBigInteger());
    }
}

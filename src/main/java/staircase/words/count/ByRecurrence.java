package staircase.words.count;

import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Recurrence;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Counts by the recurrence of a generating function.
 *
 * @param bits about the bits in the count of each length
 */
public record ByRecurrence(RationalSeries series, DoubleUnaryOperator bits) implements Terms {
    private double order() {
        return series.order().value();
    }

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        Cost recurring = AlgebraCosts.terms(n + 1.0, bits.applyAsDouble((double) n), order(), series.coefficientBits());
        return series.function().then(recurring, found -> new Recurrence(found).terms((int) n));
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        Cost jumping = AlgebraCosts.term(
                (double) n,
                bits.applyAsDouble((double) n),
                order(),
                series.coefficientBits(),
                bits.applyAsDouble(Math.min(3 * order(), (double) n)));
        return Plan.quickest(List.of(
                sequence(n).map(terms -> terms.get((int) n)),
                series.function().then(jumping, found -> new Recurrence(found).term(n))));
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        BigInteger by = BigInteger.valueOf(modulus);
        return series.function()
                .then(
                        AlgebraCosts.residue((double) n, order() + 2),
                        found -> new Recurrence(found).termModulo(n, by).mod(by));
    }
}

package staircase.claims.judges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.claims.proof.Failure;
import staircase.expression.Exprs;
import staircase.work.Meter;

/** The series whose coefficient of x^n is the claimed count less the true one. */
record Discrepancy(RationalFunction series) {
    /** The least n from which every coefficient is 0, if there is one. Exact: the series is then a polynomial. */
    OptionalInt vanishesFrom() {
        return series.isPolynomial() ? OptionalInt.of(series.numerator().degree() + 1) : OptionalInt.empty();
    }

    boolean vanishesFrom(int start) {
        return vanishesFrom().orElse(Integer.MAX_VALUE) <= start;
    }

    /** The first nonzero coefficient from {@code start} on. There must be one. */
    Failure first(int start, RationalFunction truth) {
        Polynomial below = series.denominator();
        BigInteger lead = below.coefficient(0);
        // Coefficient n, times lead^(n - zeros + 1), which keeps it whole.
        List<BigInteger> scaled = new ArrayList<>();
        BigInteger scale = BigInteger.ONE;
        for (int n = 0; ; n++) {
            Meter.check();
            BigInteger earlier = BigInteger.ZERO;
            for (int j = Math.min(scaled.size(), below.degree()); j >= 1; j--) {
                earlier = earlier.multiply(lead).add(below.coefficient(j).multiply(scaled.get(scaled.size() - j)));
            }
            BigInteger next = series.numerator().coefficient(n).multiply(scale).subtract(earlier);
            if (next.signum() != 0 && n >= start) {
                Fraction count =
                        Fraction.of(new Recurrence(truth).terms(n).get(n).toBigInteger());
                Fraction claimed = count.plus(new Fraction(next, scale.multiply(lead)));
                return new Failure(n, Exprs.number(count), Exprs.number(claimed));
            }
            if (next.signum() != 0 || !scaled.isEmpty()) {
                scaled.add(next);
                scale = scale.multiply(lead);
            }
        }
    }
}

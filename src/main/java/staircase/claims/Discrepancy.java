package staircase.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Deadline;

/** The series whose coefficient of x^n is the claimed count less the true one. */
record Discrepancy(RationalFunction series) {
    /** The least n from which every coefficient is 0, if there is one. Exact: the series is then a polynomial. */
    OptionalInt vanishesFrom() {
        return series.isPolynomial() ? OptionalInt.of(series.numerator().degree() + 1) : OptionalInt.empty();
    }

    boolean vanishesFrom(int start) {
        return vanishesFrom().orElse(Integer.MAX_VALUE) <= start;
    }

    /** The refutation at the first nonzero coefficient from {@code start} on. There must be one. */
    Verdict refute(int start, RationalFunction truth, Optional<Verdict.Alignment> nearly) {
        Polynomial below = series.denominator();
        BigInteger lead = below.coefficient(0);
        // Coefficient n, times lead^(n - zeros + 1), which keeps it whole.
        List<BigInteger> scaled = new ArrayList<>();
        BigInteger scale = BigInteger.ONE;
        for (int n = 0; ; n++) {
            Deadline.check();
            BigInteger earlier = BigInteger.ZERO;
            for (int j = Math.min(scaled.size(), below.degree()); j >= 1; j--) {
                earlier = earlier.multiply(lead).add(below.coefficient(j).multiply(scaled.get(scaled.size() - j)));
            }
            BigInteger next = series.numerator().coefficient(n).multiply(scale).subtract(earlier);
            if (next.signum() != 0 && n >= start) {
                Fraction count =
                        Fraction.of(new Recurrence(truth).terms(n).get(n).toBigInteger());
                return Verdict.refuted(n, count, count.plus(new Fraction(next, scale.multiply(lead))), nearly);
            }
            if (next.signum() != 0 || !scaled.isEmpty()) {
                scaled.add(next);
                scale = scale.multiply(lead);
            }
        }
    }

    /** The cost of subtracting a claim of this degree and bits from the truth, and searching from a start. */
    static Cost cost(Words words, double degree, double bits, int start) {
        double order = Formulas.order(words);
        double all = degree + order + 2;
        double termBits = words.bits((long) (all + start));
        double searchBits = start * (bits + 10) + termBits;
        double nanos = 3 * Size.reductionNanos(all, bits + 2 * order)
                + start * all * (100 + searchBits * (bits + 2 * order + 64) / 1500)
                + Math.pow(searchBits, 2) / 30
                + (all + start) * order * (50 + termBits * (order + 40) / 800);
        return Cost.ofNanos(nanos, (all + start) * searchBits / 6);
    }
}

package staircase.words;

import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;
import staircase.algebra.Factorials;
import staircase.algebra.Polynomial;
import staircase.algebra.PowerProjection;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * One row without the rows before it. With c_j = [u^n] (u gamma)^j and s = t - 1, for n >= 1:
 *
 * <pre>
 * f_n = sum of c_j s^(n-j)
 * g_n = trace(B^n) s^n + sum of (n/j) c_j s^(n-j)</pre>
 */
final class Rows {
    private Rows() {}

    /** Projects gamma as the rational function N/D: for alphabets that are small beside n. */
    static Plan<List<Decimal>> fromRational(Band band, boolean cyclic, long n) {
        Plan<List<List<Decimal>>> gamma = band.resolvent()
                .map(resolvent -> List.of(
                        coefficients(resolvent.gamma().numerator()),
                        coefficients(resolvent.gamma().denominator())));
        return project(band, cyclic, n, gamma, band.order(false));
    }

    /** Projects the first n terms of gamma: for any alphabet. */
    static Plan<List<Decimal>> fromSeries(Band band, boolean cyclic, long n) {
        return project(band, cyclic, n, band.walks(n).map(walks -> List.of(walks, List.of(Decimal.ONE))), (double) n);
    }

    private static List<Decimal> coefficients(Polynomial p) {
        return IntStream.rangeClosed(0, p.degree())
                .mapToObj(i -> Decimal.of(p.coefficient(i)))
                .toList();
    }

    private static Plan<List<Decimal>> project(
            Band band, boolean cyclic, long n, Plan<List<List<Decimal>>> gamma, double degree) {
        if (n == 0) {
            return Plan.free(() -> List.of(Decimal.ONE));
        }
        double bits = 1 + n * Band.log2(band.k());
        Plan<Decimal> trace = cyclic ? band.trace(n) : Plan.free(() -> Decimal.ZERO);
        Cost cost = trace.cost().plus(cost(bits, n, degree));
        return gamma.then(cost, fraction -> {
            Decimal closed = trace.run();
            List<Decimal> row = Remainders.solve(bits, field -> {
                long[] numerator = new long[fraction.get(0).size() + 1];
                System.arraycopy(field.of(fraction.get(0)), 0, numerator, 1, numerator.length - 1);
                Transform transform = new Transform(field, 2 * (int) n + 2);
                long[] c = PowerProjection.of(transform, numerator, field.of(fraction.get(1)), (int) n);
                Factorials factorials = new Factorials(field, (int) n);
                long[] inS = new long[c.length];
                inS[(int) n] = field.of(closed);
                for (int j = 1; j <= n; j++) {
                    long weight = cyclic ? field.times(field.of(n), factorials.reciprocal(j)) : field.one();
                    inS[(int) n - j] = field.times(c[j], weight);
                }
                return factorials.shiftByMinusOne(transform, inS);
            });
            return cyclic ? row : row.subList(0, (int) n);
        });
    }

    /** The cost of projecting a fraction of this degree and shifting from s to t. */
    static Cost cost(double bits, long n, double degree) {
        double nanos = PowerProjection.nanos((double) n, degree)
                + 4 * Transform.NANOS * Transform.butterflies(2.0 * n + 2)
                + 0.2 * degree * Math.min(degree, (double) n);
        return Remainders.cost(bits, n + 1.0, nanos).plus(Cost.of(0, 700.0 * n));
    }
}

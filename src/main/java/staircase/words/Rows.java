package staircase.words;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.algebra.Factorials;
import staircase.algebra.Polynomial;
import staircase.algebra.PowerProjection;
import staircase.algebra.PrimeField;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Rows from the powers of gamma, one alone or all up to n. With c_j = [u^n] (u gamma)^j and s = t - 1, for n >= 1:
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
            return Remainders.solve(bits, field -> {
                long[] numerator = new long[fraction.get(0).size() + 1];
                System.arraycopy(field.of(fraction.get(0)), 0, numerator, 1, numerator.length - 1);
                Transform transform = new Transform(field, 2 * (int) n + 2);
                long[] c = PowerProjection.of(transform, numerator, field.of(fraction.get(1)), (int) n);
                return toRow(transform, new Factorials(field, (int) n), c, cyclic, field.of(closed));
            });
        });
    }

    /** The rows of lengths 0..n, from every power of u gamma. */
    static Plan<List<List<Decimal>>> triangle(Band band, boolean cyclic, long n) {
        double bits = 1 + n * Band.log2(band.k());
        Cost cost = Remainders.cost(
                        bits, (n + 1.0) * (n + 2.0) / 2, 6 * Transform.NANOS * n * Transform.butterflies(2.0 * n + 1))
                .plus(Cost.of(0, 32.0 * n * n));
        Plan<List<Decimal>> traces = cyclic ? band.traces(n) : Plan.free(List::of);
        return band.walks(n).and(traces, List::of).then(cost, series -> {
            Iterator<Decimal> counts = Remainders.solve(
                            bits, field -> triangle(field, field.of(series.get(0)), field.of(series.get(1))))
                    .iterator();
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> Stream.generate(counts::next)
                            .limit(cyclic ? length + 1 : Math.max(1, length))
                            .toList())
                    .toList();
        });
    }

    /** The rows one after another. Linear words have no traces. */
    private static long[] triangle(PrimeField field, long[] walks, long[] traces) {
        int n = walks.length;
        boolean cyclic = traces.length > 0;
        Transform transform = new Transform(field, 2 * n + 2);
        Factorials factorials = new Factorials(field, n);
        long[][] powers = new long[n + 1][]; // gamma^j, as far as u^(n-j)
        for (int j = 1; j <= n; j++) {
            powers[j] = j == 1 ? walks : transform.multiply(powers[j - 1], Arrays.copyOf(walks, n - j + 1), n - j + 1);
        }
        LongStream rows = IntStream.rangeClosed(1, n)
                .mapToObj(length -> {
                    long[] c = new long[length + 1];
                    Arrays.setAll(c, j -> j == 0 ? 0 : powers[j][length - j]);
                    return toRow(transform, factorials, c, cyclic, cyclic ? traces[length] : 0);
                })
                .flatMapToLong(Arrays::stream);
        return LongStream.concat(LongStream.of(field.one()), rows).toArray();
    }

    /** From c_0..c_n to the coefficients in t. */
    private static long[] toRow(Transform transform, Factorials factorials, long[] c, boolean cyclic, long trace) {
        PrimeField field = transform.field();
        int n = c.length - 1;
        long[] inS = new long[cyclic ? n + 1 : n];
        Arrays.setAll(
                inS,
                e -> e == n
                        ? trace
                        : cyclic
                                ? field.times(field.times(c[n - e], field.of(n)), factorials.reciprocal(n - e))
                                : c[n - e]);
        return factorials.shiftByMinusOne(transform, inS);
    }

    /** The cost of projecting a fraction of this degree and shifting from s to t. */
    static Cost cost(double bits, long n, double degree) {
        double nanos = PowerProjection.nanos((double) n, degree)
                + 4 * Transform.NANOS * Transform.butterflies(2.0 * n + 2)
                + 0.2 * degree * Math.min(degree, (double) n);
        return Remainders.cost(bits, n + 1.0, nanos).plus(Cost.of(0, 700.0 * n));
    }
}

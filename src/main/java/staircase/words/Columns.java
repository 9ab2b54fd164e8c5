package staircase.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Factorials;
import staircase.algebra.PrimeField;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The counts of lengths 0..n with m pairs of one kind: column m of a quotient of series. Any alphabet will do.
 *
 * <p>Give a counted pair the weight t and the other kind the weight 1. With b the weight of a jump, u = x times the
 * weight of a close pair less b, H = x gamma(u) and R = 1 - bH:
 *
 * <pre>
 * F = 1 + H / R
 * G = 1 + (sum of trace(B^j) u^j for j >= 1) + (x d/dx bH) / R</pre>
 */
final class Columns {
    private final FixedPairs fixed;
    private final int n;
    private final PrimeField field;
    private final Factorials factorials;

    private Columns(FixedPairs fixed, int n, PrimeField field) {
        this.fixed = fixed;
        this.n = n;
        this.field = field;
        this.factorials = new Factorials(field, n);
    }

    static Plan<List<Decimal>> of(FixedPairs fixed, long n) {
        double columns = fixed.m() + 1.0;
        double butterflies = Transform.butterflies(2.0 * n + 1);
        double size = Transform.sizeAbove(2.0 * n + 1);
        double nanos = (8 + 7 * columns) * Transform.NANOS * butterflies
                + 1.8 * columns * columns * size
                + 0.1 * n * fixed.band().bits(n);
        Cost cost = Remainders.cost(fixed.bits(n), n + 1.0, nanos).plus(Cost.of(0, (50 * columns + 200) * size));
        Plan<List<Decimal>> traces = fixed.cyclic() ? fixed.band().traces(n) : Plan.free(List::of);
        return fixed.band()
                .walks(n)
                .and(traces, List::of)
                .then(
                        cost,
                        series -> Remainders.solve(
                                fixed.bits(n),
                                field -> new Columns(fixed, (int) n, field)
                                        .divide(field.of(series.get(0)), field.of(series.get(1)))));
    }

    /** With A the numerator, column j of A / R is (A_j + the sum of (bH)_i column_(j-i) for i >= 1) / R_0. */
    private long[] divide(long[] walks, long[] traces) {
        Transform transform = new Transform(field, 2 * n + 1);
        int lag = fixed.pair() == Pair.JUMP ? 1 : 0; // b = t^lag
        long[] firstOfR = h(walks, -lag);
        Arrays.setAll(firstOfR, i -> i == 0 ? field.one() : -firstOfR[i]);
        long[] reciprocal = transform.reciprocal(firstOfR);
        List<long[]> weighted = new ArrayList<>();
        List<long[]> quotients = new ArrayList<>();
        long[] column = new long[0];
        for (int j = 0; j <= fixed.m(); j++) {
            long[] bh = h(walks, j - lag);
            weighted.add(transform.spectrum(bh));
            long[] sum = transform.series(transform.convolve(weighted, quotients, j), n + 1);
            long[] own = h(walks, j);
            Arrays.setAll(sum, i -> sum[i] + (fixed.cyclic() ? field.times(bh[i], field.of(i)) : own[i]));
            column = transform.multiply(sum, reciprocal, n + 1);
            quotients.add(transform.spectrum(column));
        }
        for (int i = 1; i < traces.length; i++) {
            column[i] += field.times(traces[i], weight(i, (int) fixed.m()));
        }
        column[0] = fixed.m() == 0 ? field.one() : 0;
        return column;
    }

    /** The coefficient of t^j in H. */
    private long[] h(long[] walks, int j) {
        long[] h = new long[n + 1];
        for (int i = 0; i < n; i++) {
            h[i + 1] = field.times(walks[i], weight(i, j));
        }
        return h;
    }

    /** The coefficient of t^j in (u/x)^i, which is (t - 1)^i for close pairs and (1 - t)^i for jumps. */
    private long weight(int i, int j) {
        long binomial = factorials.binomial(i, j);
        return (fixed.pair() == Pair.CLOSE ? i - j : j) % 2 == 0 ? binomial : -binomial;
    }
}

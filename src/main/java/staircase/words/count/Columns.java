package staircase.words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Factorials;
import staircase.algebra.Ntt;
import staircase.algebra.PrimeField;
import staircase.words.walks.Pair;
import staircase.words.walks.Walks;
import staircase.work.Plan;

/**
 * The counts of lengths 0..n with m pairs of one kind: column m of a quotient of series. Any alphabet will do.
 *
 * <p>Give a counted pair the weight t and the other kind the weight 1. With b the weight of a jump, u = x times the
 * weight of a close pair less b, H = x gamma(u) for each of the {@link Walks}, and R = 1 - bH:
 *
 * <pre>
 * F = 1 + H / R, or with ends, H_between + b H_fromStarts H_toEnds / R
 * G = 1 + (sum of trace(B^j) u^j for j >= 1) + (x d/dx bH) / R</pre>
 */
public final class Columns {
    private final FixedPairs fixed;
    private final int n;
    private final int m;
    private final PrimeField field;
    private final Factorials factorials;
    private final Ntt transform;

    /** b = t^lag. */
    private final int lag;

    private Columns(FixedPairs fixed, int n, PrimeField field) {
        this.fixed = fixed;
        this.n = n;
        this.m = (int) fixed.m();
        this.field = field;
        this.factorials = new Factorials(field, n);
        this.transform = new Ntt(field, 2 * n + 1);
        this.lag = fixed.pair() == Pair.JUMP ? 1 : 0;
    }

    public static Plan<List<DecimalInteger>> of(FixedPairs fixed, long n) {
        Plan<List<DecimalInteger>> traces = fixed.isCyclic() ? fixed.graph().traces(n) : Plan.free(List::of);
        return fixed.graph()
                .walks(n)
                .and(
                        traces.plus(CountCosts.columns(fixed, n)),
                        (walks, closed) -> ChineseRemainder.solve(fixed.bits(n), field -> {
                            Columns columns = new Columns(fixed, (int) n, field);
                            long[] counts = fixed.isCyclic()
                                    ? columns.cyclic(field.of(walks.all()), field.of(closed))
                                    : columns.linear(walks.map(field::of));
                            counts[0] = fixed.m() == 0 && fixed.graph().ends().areFree() ? field.one() : 0;
                            return counts;
                        }));
    }

    private long[] linear(Walks<long[]> walks) {
        List<long[]> quotients = overR(walks.all(), j -> h(walks.toEnds(), j));
        if (!fixed.graph().ends().limitsStart()) {
            return quotients.get(m);
        }
        List<long[]> starts = IntStream.rangeClosed(0, m)
                .mapToObj(j -> transform.spectrum(h(walks.fromStarts(), j - lag)))
                .toList();
        long[] column = transform.series(
                transform.convolve(
                        starts, quotients.stream().map(transform::spectrum).toList(), m),
                n + 1);
        long[] direct = h(walks.between(), m);
        Arrays.setAll(column, i -> column[i] + direct[i]);
        return column;
    }

    private long[] cyclic(long[] walks, long[] traces) {
        long[] column = overR(walks, j -> {
                    long[] bh = h(walks, j - lag);
                    Arrays.setAll(bh, i -> field.times(bh[i], field.of(i)));
                    return bh;
                })
                .get(m);
        Arrays.setAll(column, i -> column[i] + field.times(traces[i], weight(i, m)));
        return column;
    }

    /** Columns 0..m of A / R. Column j is (A_j + the sum of (bH)_i column_(j-i) for i >= 1) / R_0. */
    private List<long[]> overR(long[] walks, IntFunction<long[]> numerator) {
        long[] firstOfR = h(walks, -lag);
        Arrays.setAll(firstOfR, i -> i == 0 ? field.one() : -firstOfR[i]);
        long[] reciprocal = transform.reciprocal(firstOfR);
        List<long[]> weighted = new ArrayList<>(List.of(new long[0])); // (bH)_0 is in R_0
        List<long[]> spectra = new ArrayList<>();
        List<long[]> columns = new ArrayList<>(List.of(transform.multiply(numerator.apply(0), reciprocal, n + 1)));
        for (int j = 1; j <= m; j++) {
            spectra.add(transform.spectrum(columns.get(j - 1)));
            weighted.add(transform.spectrum(h(walks, j - lag)));
            long[] sum = transform.series(transform.convolve(weighted, spectra, j), n + 1);
            long[] own = numerator.apply(j);
            Arrays.setAll(sum, i -> sum[i] + own[i]);
            columns.add(transform.multiply(sum, reciprocal, n + 1));
        }
        return columns;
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

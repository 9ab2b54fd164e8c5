package staircase.algebra;

import java.util.Arrays;
import java.util.OptionalLong;

/**
 * The numbers [x^n] h(x)^j for every j at once, modulo a prime (Kinoshita and Li, 2024).
 *
 * <p>For h = A/D they are the coefficients in y of [x^n] P/Q, with P = D and Q = D - yA. Multiplying above and below
 * by Q(-x, y) leaves an even denominator, so n halves while the degree in y doubles. The degree in x never exceeds that
 * of A and D, which makes a short rational h much quicker than a long series.
 *
 * <p>P and Q are held as [power of x][point], by their values where y is a root of unity. Each round doubles the points,
 * and then works at every point as if y were a number.
 */
public final class PowerProjection {

    /** Up to so many pairs of powers of x, multiplying term by term is quicker than transforms. */
    private static final int MOST_PAIRS = 3000;

    /** A long holds the sum of so many products, each taken twice. */
    private static final int PRODUCTS_A_SUM = 15;

    private final Ntt transform;
    private final PrimeField field;

    private PowerProjection(Ntt transform) {
        this.transform = transform;
        this.field = transform.field();
    }

    /** Entries 0..n, for A(0) = 0 and D(0) = 1. The transform must have room for 2n + 2. */
    public static long[] of(Ntt transform, long[] a, long[] d, int n) {
        return of(transform, d, a, d, n);
    }

    /** The coefficients in y of [x^n] P/(D - yA), for any P. */
    public static long[] of(Ntt transform, long[] above, long[] a, long[] d, int n) {
        return new PowerProjection(transform).project(above, a, d, n);
    }

    private long[] project(long[] above, long[] a, long[] d, int n) {
        int powers = Math.min(n + 1, Math.max(above.length, Math.max(a.length, d.length)));
        long[] atZero = Arrays.copyOf(d, powers); // Q at y = 0
        long[][] p = new long[powers][1];
        long[][] q = new long[powers][1];
        for (int i = 0; i < powers; i++) {
            p[i][0] = i < above.length ? above[i] : 0;
            q[i][0] = field.reduce(atZero[i] - (i < a.length ? a[i] : 0));
        }
        for (int rest = n; rest > 0; rest /= 2) {
            for (int i = 0; i < powers; i++) {
                p[i] = doubled(p[i], OptionalLong.empty());
                q[i] = i == 0 ? ones(p[0].length) : doubled(q[i], OptionalLong.of(atZero[i]));
            }
            powers = Math.min(powers, rest / 2 + 1);
            long[][] nextP = new long[powers][p[0].length];
            long[][] nextQ = new long[powers][p[0].length];
            if ((long) p.length * powers <= MOST_PAIRS) {
                halveTermByTerm(p, q, rest % 2, nextP, false);
                halveTermByTerm(q, q, 0, nextQ, true);
            } else {
                halveByTransform(p, q, rest % 2, nextP, nextQ);
            }
            atZero = evenSquare(atZero, powers);
            p = nextP;
            q = nextQ;
        }
        return Arrays.copyOf(transform.inverse(p[0]), n + 1);
    }

    /**
     * The values at twice as many points. Q's degree equals the number of points, so its top coefficient has wrapped
     * onto its constant term, which is known; at the new points it counts with a minus sign.
     */
    private long[] doubled(long[] values, OptionalLong constantTerm) {
        long[] more = transform.inverse(values.clone());
        constantTerm.ifPresent(constant -> more[0] = field.reduce(2 * constant - more[0]));
        transform.forward(more, 1);
        long[] all = Arrays.copyOf(values, 2 * values.length);
        for (int i = 0; i < more.length; i++) {
            all[values.length + i] = field.reduce(more[i]);
        }
        return all;
    }

    /** Q(0, y) is 1 in every round. */
    private long[] ones(int points) {
        long[] ones = new long[points];
        Arrays.fill(ones, field.one());
        return ones;
    }

    /** Every other coefficient of f(x) q(-x), from x^odd on. In q(x) q(-x) each product but the middle one comes twice. */
    private void halveTermByTerm(long[][] f, long[][] q, int odd, long[][] result, boolean isSquare) {
        for (int i = isSquare ? 1 : 0; i < result.length; i++) {
            int power = 2 * i + odd;
            int last = isSquare ? i : Math.min(power, q.length - 1);
            long[] sum = result[i];
            for (int j = Math.max(0, power - f.length + 1); j <= last; j++) {
                long[] left = f[power - j];
                long[] right = q[j];
                int weight = (j % 2 == 0 ? 1 : -1) * (isSquare && j < last ? 2 : 1);
                for (int point = 0; point < sum.length; point++) {
                    sum[point] += weight * field.times(left[point], right[point]);
                }
                if (j == last || j % PRODUCTS_A_SUM == PRODUCTS_A_SUM - 1) {
                    Arrays.setAll(sum, point -> field.reduce(sum[point]));
                }
            }
        }
    }

    /** The same for p and q together. The odd part of a product is the even part of x times it. */
    private void halveByTransform(long[][] p, long[][] q, int odd, long[][] nextP, long[][] nextQ) {
        int half = Ntt.sizeFor(p.length);
        long oneHalf = field.of((field.prime + 1) / 2);
        for (int point = 0; point < p[0].length; point++) {
            long[] ps = new long[2 * half];
            long[] qs = new long[2 * half];
            for (int i = 0; i < p.length; i++) {
                ps[i + odd] = p[i][point];
                qs[i] = q[i][point];
            }
            transform.forward(ps);
            transform.forward(qs);
            long[] evenP = new long[half];
            long[] evenQ = new long[half];
            for (int i = 0; i < half; i++) {
                evenP[i] = field.times(
                        field.times(ps[2 * i], qs[2 * i + 1]) + field.times(ps[2 * i + 1], qs[2 * i]), oneHalf);
                evenQ[i] = field.reduce(field.times(qs[2 * i], qs[2 * i + 1]));
            }
            transform.inverse(evenP);
            transform.inverse(evenQ);
            for (int i = 0; i < nextP.length; i++) {
                nextP[i][point] = i + odd < half ? evenP[i + odd] : 0;
                nextQ[i][point] = evenQ[i];
            }
        }
    }

    /** The first coefficients in x^2 of d(x) d(-x). */
    private long[] evenSquare(long[] d, int powers) {
        long[] square = new long[powers];
        for (int i = 0; i < d.length; i++) {
            for (int j = i % 2; d[i] != 0 && j < d.length && i + j < 2 * powers; j += 2) {
                long product = field.times(d[i], d[j]);
                square[(i + j) / 2] = field.reduce(square[(i + j) / 2] + (j % 2 == 0 ? product : -product));
            }
        }
        return square;
    }
}

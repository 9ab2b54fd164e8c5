package staircase.algebra;

import java.util.Arrays;

/**
 * The numbers [x^n] h(x)^j for every j at once, modulo a prime (Kinoshita and Li, 2024).
 *
 * <p>For h = A/D they are the coefficients in y of [x^n] P/Q, with P = D and Q = D - yA. Multiplying above and below
 * by Q(-x, y) leaves an even denominator, so n halves while the degree in y doubles. The degree in x never exceeds that
 * of A and D, which makes a short rational h much quicker than a long series.
 */
public final class PowerProjection {
    private PowerProjection() {}

    /** The length of the transform that {@link #of} needs. */
    public static int transformLength(int n) {
        return 4 * Transform.sizeFor(n + 1);
    }

    /** The time for one prime, when A and D have this degree. */
    public static double nanos(double n, double degree) {
        double butterflies = 0;
        for (double rest = n, rows = 2; rest >= 1; rest = Math.floor(rest / 2), rows *= 2) {
            butterflies += 3 * Transform.butterflies(rows * (2 * Math.min(rest, degree) + 2));
        }
        return 1.6 * butterflies;
    }

    /** Entries 0..n, for A(0) = 0 and D(0) = 1. */
    public static long[] of(Transform transform, long[] a, long[] d, int n) {
        PrimeField field = transform.field();
        int kept = Math.min(n + 1, Math.max(a.length, d.length));
        // One array a power of y, each with the coefficients of x^0..x^(kept-1).
        long[][] p = {Arrays.copyOf(d, kept)};
        long[][] q = {Arrays.copyOf(d, kept), Arrays.copyOf(a, kept)};
        Arrays.setAll(q[1], i -> -q[1][i]);
        long[][] above = p;
        long[][] below = q;
        for (int rest = n; rest > 0; rest /= 2) {
            int width = Transform.sizeFor(2 * kept);
            int rows = 2 * above.length;
            int odd = rest % 2; // the odd part of a product is the even part of x times it
            long[] ps = transform.forward(pack(above, rows, width, odd));
            long[] qs = transform.forward(pack(below, rows, width, 0));
            long[] evenP = new long[ps.length / 2];
            long[] evenQ = new long[ps.length / 2];
            long half = field.of((field.prime + 1) / 2);
            for (int i = 0; i < evenP.length; i++) {
                long twice = field.times(ps[2 * i], qs[2 * i + 1]) + field.times(ps[2 * i + 1], qs[2 * i]);
                evenP[i] = field.times(twice, half);
                evenQ[i] = field.reduce(field.times(qs[2 * i], qs[2 * i + 1]));
            }
            kept = Math.min(kept, rest / 2 + 1);
            long[] constantRow = evenSquare(field, below[0], kept);
            above = unpack(transform.inverse(evenP), rows, odd, kept);
            below = Arrays.copyOf(unpack(transform.inverse(evenQ), rows, 0, kept), rows + 1);
            // The top power of y has wrapped around onto y^0, whose own row is known.
            below[rows] = below[0];
            below[0] = constantRow;
            for (int i = 0; i < kept; i++) {
                below[rows][i] -= constantRow[i];
            }
        }
        return Arrays.stream(above).limit(n + 1L).mapToLong(row -> row[0]).toArray();
    }

    private static long[] pack(long[][] polynomial, int rows, int width, int offset) {
        long[] packed = new long[rows * width];
        for (int row = 0; row < polynomial.length; row++) {
            System.arraycopy(polynomial[row], 0, packed, row * width + offset, polynomial[row].length);
        }
        return packed;
    }

    private static long[][] unpack(long[] packed, int rows, int offset, int kept) {
        int width = packed.length / rows;
        long[][] polynomial = new long[rows][];
        Arrays.setAll(polynomial, row -> Arrays.copyOfRange(packed, row * width + offset, row * width + offset + kept));
        return polynomial;
    }

    /** The first coefficients in x^2 of d(x) d(-x). */
    private static long[] evenSquare(PrimeField field, long[] d, int kept) {
        long[] square = new long[kept];
        for (int i = 0; i < d.length; i++) {
            for (int j = i % 2; d[i] != 0 && j < d.length && i + j < 2 * kept; j += 2) {
                long product = field.times(d[i], d[j]);
                square[(i + j) / 2] = field.reduce(square[(i + j) / 2] + (j % 2 == 0 ? product : -product));
            }
        }
        return square;
    }
}

package staircase.algebra.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import staircase.algebra.PrimeField;
import staircase.algebra.Transform;
import staircase.work.Deadline;
import staircase.work.Internal;

/** det(I - uB) modulo a prime, and the traces that follow from it. */
@Internal
public final class Determinants {
    private Determinants() {}

    /** trace(B^j) for j = 0..n, for a matrix of this size: the series -u P'/P. */
    public static long[] traces(PrimeField field, long[] determinant, long size, int n) {
        long[] p = Arrays.copyOf(determinant, n + 1);
        long[] slope = new long[n + 1];
        Arrays.setAll(slope, j -> field.times(p[j], field.of(-j)));
        Transform transform = new Transform(field, 2 * n + 1);
        long[] traces = transform.multiply(slope, transform.reciprocal(p), n + 1);
        traces[0] = field.of(size);
        return traces;
    }

    /** For any matrix: similarities make it 0 below its subdiagonal, and then the leading minors obey a recurrence. */
    public static long[] byHessenberg(PrimeField field, IntervalMatrix matrix) {
        long[][] h = new long[matrix.size()][matrix.size()];
        for (int a = 0; a < h.length; a++) {
            long[] row = h[a];
            matrix.row(a).stream().forEach(b -> row[b] = field.one());
        }
        return byHessenberg(field, h);
    }

    /** The same for a matrix of residues, which is used up. */
    public static long[] byHessenberg(PrimeField field, long[][] h) {
        int k = h.length;
        for (int column = 0; column + 2 < k; column++) {
            clearBelow(field, h, column);
        }
        long[][] minors = new long[k + 1][k + 1];
        minors[0][0] = field.one();
        for (int size = 1; size <= k; size++) {
            minors[size] = minors[size - 1].clone();
            long chain = field.one();
            for (int i = size - 1; i >= 0; i--) {
                long factor = field.times(chain, h[i][size - 1]);
                for (int power = 0; power <= i; power++) {
                    minors[size][power + size - i] =
                            field.plus(minors[size][power + size - i], -field.times(factor, minors[i][power]));
                }
                chain = i > 0 ? field.times(chain, h[i][i - 1]) : 0;
            }
        }
        return minors[k];
    }

    private static void clearBelow(PrimeField field, long[][] h, int column) {
        Deadline.check();
        int next = column + 1;
        OptionalInt pivot = IntStream.range(next, h.length)
                .filter(row -> field.value(h[row][column]) != 0)
                .findFirst();
        if (pivot.isEmpty()) {
            return;
        }
        Collections.swap(Arrays.asList(h), next, pivot.getAsInt());
        for (long[] row : h) {
            long swapped = row[next];
            row[next] = row[pivot.getAsInt()];
            row[pivot.getAsInt()] = swapped;
        }
        long inverse = field.inverse(h[next][column]);
        long[] factors = new long[h.length];
        for (int row = next + 1; row < h.length; row++) {
            factors[row] = field.times(h[row][column], inverse);
            if (field.value(factors[row]) != 0) {
                field.addMultiple(h[row], h[next], -factors[row], column);
            }
        }
        for (long[] row : h) { // the inverse operations, on the columns
            row[next] = field.plus(row[next], field.dot(row, factors, next + 1));
        }
    }
}

package staircase.algebra.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.algebra.Ntt;
import staircase.algebra.PrimeField;
import staircase.work.Meter;

/** det(I - uB) modulo a prime, and the traces that follow from it. */
public final class Determinants {
    private Determinants() {}

    /** trace(B^j) for j = 0..n, for a matrix of this size: the series -u P'/P. */
    public static long[] traces(PrimeField field, long[] determinant, long size, int n) {
        long[] p = Arrays.copyOf(determinant, n + 1);
        long[] slope = new long[n + 1];
        Arrays.setAll(slope, j -> field.times(p[j], field.of(-j)));
        Ntt transform = new Ntt(field, 2 * n + 1);
        long[] traces = transform.multiply(slope, transform.reciprocal(p), n + 1);
        traces[0] = field.of(size);
        return traces;
    }

    public static long[] byHessenberg(PrimeField field, IntervalMatrix matrix) {
        return byHessenberg(field, matrix.size(), vector -> {
            long[] product = vector.clone();
            matrix.multiply(product, field.modulus());
            return product;
        });
    }

    /**
     * For any matrix B, given by its product with a vector. Each vector of a basis is B times the one before, less its
     * parts along all earlier ones. In that basis B is 0 below its subdiagonal, so its leading minors obey a recurrence.
     */
    public static long[] byHessenberg(PrimeField field, int size, UnaryOperator<long[]> timesB) {
        long[][] basis = new long[size][];
        int[] pivots = new int[size]; // a basis vector is 1 at its pivot, and 0 before it and at the earlier pivots
        BitSet taken = new BitSet();
        long[] subdiagonal = new long[size];
        List<long[]> minors = new ArrayList<>(List.of(new long[] {field.one()}));
        long[] rest = new long[size];
        for (int j = 0; j < size; j++) {
            Meter.check();
            int pivot = firstNotZero(field, rest);
            if (pivot < size) {
                subdiagonal[j] = rest[pivot];
            } else { // B keeps the span so far, and any vector outside it will do
                pivot = taken.nextClearBit(0);
                rest[pivot] = field.one();
            }
            pivots[j] = pivot;
            taken.set(pivot);
            basis[j] = new long[size];
            field.addMultiple(basis[j], rest, field.inverse(rest[pivot]), pivot);
            rest = timesB.apply(basis[j]);
            long[] column = new long[j + 1];
            for (int i = 0; i <= j; i++) {
                column[i] = rest[pivots[i]];
                field.addMultiple(rest, basis[i], -column[i], pivots[i]);
            }
            minors.add(nextMinor(field, minors, column, subdiagonal));
        }
        long[] characteristic = minors.get(size);
        return IntStream.rangeClosed(0, size)
                .mapToLong(j -> characteristic[size - j])
                .toArray();
    }

    private static int firstNotZero(PrimeField field, long[] vector) {
        return IntStream.range(0, vector.length)
                .filter(i -> field.value(vector[i]) != 0)
                .findFirst()
                .orElse(vector.length);
    }

    /** The minors of xI - H: P_(j+1) = x P_j - the sum of H(i, j) H(i+1, i) ... H(j, j-1) P_i. */
    private static long[] nextMinor(PrimeField field, List<long[]> minors, long[] column, long[] subdiagonal) {
        int j = column.length - 1;
        long[] next = new long[j + 2];
        System.arraycopy(minors.get(j), 0, next, 1, j + 1);
        long chain = field.one();
        for (int i = j; i >= 0 && chain != 0; i--) {
            field.addMultiple(next, minors.get(i), -field.times(chain, column[i]), 0);
            chain = field.times(chain, subdiagonal[i]);
        }
        return next;
    }
}

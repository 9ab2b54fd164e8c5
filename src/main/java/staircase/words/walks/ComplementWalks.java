package staircase.words.walks;

import java.util.Arrays;
import staircase.algebra.Ntt;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.Determinants;

/**
 * The walks and traces of J - B from those of B. Its staircase words are the Hertzsprung words of B, so with every
 * series taken at -u and R = 1 - u gamma, the ends give between + u fromStarts toEnds / R, and the others are over R.
 */
final class ComplementWalks {
    private ComplementWalks() {}

    static Walks<long[]> walks(PrimeField field, Walks<long[]> walks) {
        int n = walks.all().length;
        if (n == 0) {
            return walks;
        }
        Ntt transform = new Ntt(field, 2 * n + 1);
        Walks<long[]> reflected = walks.map(ComplementWalks::reflected);
        long[] reciprocal = transform.reciprocal(r(field, reflected.all(), n));
        long[] toEnds = transform.multiply(reflected.toEnds(), reciprocal, n);
        long[] through = transform.multiply(reflected.fromStarts(), toEnds, n);
        long[] between = new long[n];
        Arrays.setAll(between, j -> field.plus(reflected.between()[j], j == 0 ? 0 : through[j - 1]));
        return new Walks<>(
                transform.multiply(reflected.all(), reciprocal, n),
                transform.multiply(reflected.fromStarts(), reciprocal, n),
                toEnds,
                between);
    }

    /** det(I - u(J - B)) = det(I + uB) R, and the traces of a product's factors add up. */
    static long[] traces(PrimeField field, long[] traces, long[] walks) {
        long[] sum = Determinants.traces(field, r(field, reflected(walks), traces.length), 0, traces.length - 1);
        long[] own = reflected(traces);
        Arrays.setAll(sum, j -> field.plus(sum[j], own[j]));
        return sum;
    }

    private static long[] r(PrimeField field, long[] gamma, int length) {
        long[] r = new long[length];
        Arrays.setAll(r, j -> j == 0 ? field.one() : -gamma[j - 1]);
        return r;
    }

    private static long[] reflected(long[] series) {
        long[] reflected = new long[series.length];
        Arrays.setAll(reflected, j -> j % 2 == 0 ? series[j] : -series[j]);
        return reflected;
    }
}

package staircase.algebra;

import java.util.Arrays;

/** The factorials up to n and their reciprocals, in one {@link PrimeField}. */
public final class Factorials {
    private final PrimeField field;
    private final long[] factorials;
    private final long[] reciprocals;

    public Factorials(PrimeField field, int n) {
        this.field = field;
        factorials = new long[n + 1];
        reciprocals = new long[n + 1];
        factorials[0] = field.one();
        for (int i = 1; i <= n; i++) {
            factorials[i] = field.times(factorials[i - 1], field.of(i));
        }
        reciprocals[n] = field.inverse(factorials[n]);
        for (int i = n; i > 0; i--) {
            reciprocals[i - 1] = field.times(reciprocals[i], field.of(i));
        }
    }

    public long factorial(int i) {
        return factorials[i];
    }

    /** 1/i. */
    public long reciprocal(int i) {
        return field.times(reciprocals[i], factorials[i - 1]);
    }

    public long binomial(int n, int i) {
        return i < 0 || i > n ? 0 : field.times(factorials[n], field.times(reciprocals[i], reciprocals[n - i]));
    }

    /** The coefficients of p(t - 1): the ith is (1/i!) times the sum of e! p_e (-1)^(e-i) / (e-i)!. */
    public long[] shiftByMinusOne(Ntt transform, long[] p) {
        int last = p.length - 1;
        long[] scaled = new long[p.length];
        long[] signs = new long[p.length];
        for (int e = 0; e <= last; e++) {
            scaled[last - e] = field.times(p[e], factorials[e]);
            signs[e] = e % 2 == 0 ? reciprocals[e] : -reciprocals[e];
        }
        long[] sums = transform.multiply(scaled, signs, p.length);
        long[] shifted = new long[p.length];
        Arrays.setAll(shifted, i -> field.times(sums[last - i], reciprocals[i]));
        return shifted;
    }
}

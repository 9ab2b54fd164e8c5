package staircase.words.automaton;

import java.util.Arrays;
import staircase.algebra.Ntt;
import staircase.algebra.PrimeField;

/** For each state, a polynomial in t modulo a prime. Finding a row is almost nothing but adding these, so they are changed in place. */
final class PolynomialVector {
    /** A long holds this many times the prime, and once more. A polynomial is reduced only before its coefficients could be larger. */
    private static final int MOST_MULTIPLES = 30;

    private final PrimeField field;
    private final long[][] coefficients;
    private final int[] lengths;
    /** The coefficients are at most so many times the prime in size. */
    private final int[] multiples;

    PolynomialVector(int states, int room, PrimeField field) {
        this.field = field;
        this.coefficients = new long[states][room];
        this.lengths = new int[states];
        this.multiples = new int[states];
    }

    void clear(int state) {
        lengths[state] = 0;
        multiples[state] = 0;
    }

    void setToOne(int state) {
        coefficients[state][0] = field.one();
        lengths[state] = 1;
        multiples[state] = 1;
    }

    long coefficient(int state, int power) {
        return power < lengths[state] ? field.reduce(coefficients[state][power]) : 0;
    }

    /** The sum of the products of the two vectors' polynomials, as far as this many coefficients, which must be all. */
    long[] dot(PolynomialVector other, int states, int length) {
        Ntt transform = new Ntt(field, length);
        long[] sum = transform.spectrum(new long[0]);
        for (int state = 0; state < states; state++) {
            transform.addProduct(sum, spectrum(state, transform), other.spectrum(state, transform));
        }
        return transform.series(sum, length);
    }

    private long[] spectrum(int state, Ntt transform) {
        reduce(state);
        return transform.spectrum(Arrays.copyOf(coefficients[state], lengths[state]));
    }

    /** Multiplies by a power of t. */
    void shift(int state, int power) {
        if (power > 0 && lengths[state] > 0) {
            System.arraycopy(coefficients[state], 0, coefficients[state], power, lengths[state]);
            Arrays.fill(coefficients[state], 0, power, 0);
            lengths[state] += power;
        }
    }

    void add(int state, PolynomialVector other, int from) {
        if (multiples[state] + other.multiples[from] > MOST_MULTIPLES) {
            reduce(state);
        }
        long[] sum = coefficients[state];
        long[] term = other.coefficients[from];
        int common = Math.min(lengths[state], other.lengths[from]);
        add(sum, term, common);
        System.arraycopy(term, common, sum, common, other.lengths[from] - common);
        lengths[state] = Math.max(lengths[state], other.lengths[from]);
        multiples[state] += other.multiples[from];
    }

    /** Reduces a polynomial if a sum of so many like it would not fit, which saves reducing several such sums. */
    void makeRoom(int state, int terms) {
        if (multiples[state] * terms > MOST_MULTIPLES) {
            reduce(state);
        }
    }

    /** Java adds several at a time, since the two indices are equal. */
    private static void add(long[] sum, long[] term, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += term[i];
        }
    }

    private void reduce(int state) {
        long[] sum = coefficients[state];
        for (int i = 0, length = lengths[state]; i < length; i++) {
            sum[i] = field.reduce(sum[i]);
        }
        multiples[state] = 1;
    }
}

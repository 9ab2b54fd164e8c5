package staircase.words.arrangements;

import java.util.List;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Factorials;
import staircase.algebra.Ntt;
import staircase.algebra.PowerProjection;
import staircase.algebra.PrimeField;
import staircase.algebra.UpperBound;
import staircase.words.count.CountCosts;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Unit;

/**
 * Rows from Theorem 1 with one variable for each letter. If the letters can be cut into a sequence of j staircase words
 * in C_j ways, the linear row is the sum of C_j s^(n - j) with s = t - 1. The cyclic row has the factor n/j in each term,
 * and s^n more for each cyclic staircase arrangement.
 */
public final class Covers {
    private Covers() {}

    /** For 1..n with d = 1: C_j = j! [u^n] (u (1 + u) / (1 - u))^j. Only one or two kings can all attack in a ring. */
    public static Plan<List<DecimalInteger>> ofKings(long n, boolean cyclic) {
        UpperBound bits = UpperBound.bitsOfPower(n + 1, (double) n);
        return new Plan<>(
                CountCosts.row(bits.value(), n, 2, 1),
                () -> row((int) n, bits, cyclic, n <= 2 ? n : 0, (field, transform, factorials) -> {
                    long one = field.one();
                    return PowerProjection.of(transform, new long[] {0, one, one}, new long[] {one, -one}, (int) n);
                }));
    }

    /** Where only equal letters are close, C_j / j! is the coefficient of y^j in a product of Laguerre polynomials (Taylor). */
    static Plan<List<DecimalInteger>> ofEqualLetters(Content content, boolean cyclic) {
        int n = content.length();
        Cost products = AlgebraCosts.transforms(3 * AlgebraCosts.log2(content.size() + 1.0) + 6, 2.0 * n + 2)
                .plus(Unit.BIG_OPERATION.times(10.0 * n));
        return new Plan<>(
                AlgebraCosts.remainders(content.bits().value(), n + 1.0, products),
                () -> row(
                        n,
                        content.bits(),
                        cyclic,
                        content.size() == 1 ? 1 : 0,
                        (field, transform, factorials) -> product(content.uses(), field, transform, factorials)));
    }

    private static long[] product(List<Integer> uses, PrimeField field, Ntt transform, Factorials factorials) {
        if (uses.size() == 1) {
            return laguerre(uses.get(0), field, factorials);
        }
        long[] left = product(uses.subList(0, uses.size() / 2), field, transform, factorials);
        long[] right = product(uses.subList(uses.size() / 2, uses.size()), field, transform, factorials);
        return transform.multiply(left, right, left.length + right.length - 1);
    }

    /** The sum of binomial(uses - 1, i - 1) y^i / i!. */
    private static long[] laguerre(int uses, PrimeField field, Factorials factorials) {
        long[] coefficients = new long[uses + 1];
        long reciprocal = field.one();
        for (int i = 1; i <= uses; i++) {
            reciprocal = field.times(reciprocal, factorials.reciprocal(i));
            coefficients[i] = field.times(reciprocal, factorials.binomial(uses - 1, i - 1));
        }
        return coefficients;
    }

    /** C_j / j! for j = 0..n. */
    private interface Unordered {
        long[] in(PrimeField field, Ntt transform, Factorials factorials);
    }

    private static List<DecimalInteger> row(
            int n, UpperBound bits, boolean cyclic, long cyclicStaircases, Unordered covers) {
        List<DecimalInteger> row = ChineseRemainder.solve(bits, field -> {
            Ntt transform = new Ntt(field, 2 * n + 2);
            Factorials factorials = new Factorials(field, n);
            long[] unordered = covers.in(field, transform, factorials);
            long[] inS = new long[n + 1];
            for (int j = 0; j <= n; j++) {
                long orders = cyclic && j > 0
                        ? field.times(field.of(n), factorials.factorial(j - 1))
                        : factorials.factorial(j);
                inS[n - j] = field.times(unordered[j], orders);
            }
            if (cyclic && n > 0) {
                inS[n] = field.of(cyclicStaircases);
            }
            return factorials.shiftByMinusOne(transform, inS);
        });
        return row.subList(0, cyclic ? n + 1 : Math.max(1, n));
    }
}

package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The count of one length as a polynomial in the alphabet size k.
 *
 * @param validFrom the least k from which it gives the count
 */
public record AlphabetPolynomial(RationalFunction polynomial, long validFrom) {
    /**
     * From k = d (n - 1) on the count is a polynomial of degree at most n, so n + 1 values fix it. Smaller alphabets
     * are then compared one by one. The k of {@code words} plays no part.
     */
    public static Plan<AlphabetPolynomial> of(Words words, long n) {
        if (words.m() > words.shape().pairs(n)) {
            return Plan.free(() -> new AlphabetPolynomial(RationalFunction.of(Polynomial.ZERO), 1));
        }
        double safe = words.family() == Family.ALL ? 1 : Math.max(1, words.d() * (n - 1.0));
        if (safe + n > 1e9) {
            return Plan.refused("The polynomial in k needs d (n - 1) to be below 10^9.");
        }
        long from = (long) safe;
        Cost cost = Counts.term(words.withK(from + n + 1), n)
                .cost()
                .repeated(safe + n + 1)
                .plus(Cost.ofNanos(n * (double) n * (2000 + 60.0 * n + 0.2 * n * n), 40.0 * n * n));
        return new Plan<>(cost, () -> {
            LongFunction<BigInteger> count =
                    k -> Counts.term(words.withK(k), n).run().toBigInteger();
            RationalFunction polynomial = interpolate(
                    from, LongStream.rangeClosed(from, from + n).mapToObj(count).toList());
            long least = from;
            while (least > 1 && polynomial.at(Fraction.of(least - 1)).equals(Fraction.of(count.apply(least - 1)))) {
                least--;
            }
            return new AlphabetPolynomial(polynomial, least);
        });
    }

    /** Newton's forward differences, by Horner's rule over the common denominator n!. */
    private static RationalFunction interpolate(long from, List<BigInteger> values) {
        BigInteger[] differences = values.toArray(BigInteger[]::new);
        for (int order = 1; order < differences.length; order++) {
            for (int i = differences.length - 1; i >= order; i--) {
                differences[i] = differences[i].subtract(differences[i - 1]);
            }
        }
        Polynomial sum = Polynomial.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int order = differences.length - 1; order >= 0; order--) {
            sum = Polynomial.of(-from - order, 1)
                    .times(sum)
                    .plus(Polynomial.ONE.times(differences[order].multiply(scale)));
            scale = scale.multiply(BigInteger.valueOf(Math.max(1, order)));
        }
        return new RationalFunction(sum, Polynomial.ONE.times(scale));
    }
}

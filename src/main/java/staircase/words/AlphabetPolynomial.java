package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * The count of one length as a polynomial in the alphabet size k.
 *
 * @param validFrom the least k from which it gives the count
 */
public record AlphabetPolynomial(RationalFunction polynomial, long validFrom) {
    /**
     * Once the alphabet is large enough, the count is a polynomial of degree at most n, so n + 1 values fix it. Smaller
     * alphabets are then compared one by one. The k of {@code words} plays no part, so the rule must not be a matrix.
     */
    public static Plan<AlphabetPolynomial> of(Words words, long n) {
        Optional<String> whyNot = Engine.of(words).whyNo(Engine.Result.POLYNOMIAL_IN_K);
        if (whyNot.isPresent()) {
            return Plan.refused(whyNot.get());
        } else if (words.m() > words.shape().pairs(n)) {
            return Plan.free(() -> new AlphabetPolynomial(RationalFunction.of(Polynomial.ZERO), 1));
        }
        double safe = largeEnough(words, n);
        if (safe + n > 1e9) {
            return Plan.refused("The polynomial in k needs n times the rule's largest number to be below 10^9.");
        }
        long from = (long) safe;
        Cost cost = Counts.term(words.withK(from + n + 1), n)
                .cost()
                .repeated(safe + n + 1)
                .plus(ShapeCosts.interpolation(n));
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

    /**
     * For a band that is d (n - 1). In general the words are the lattice points between walls b - a = c, and the pattern
     * of those walls changes only while k is a sum of n such c and of the bounds on the ends.
     */
    @Internal
    public static double largeEnough(Words words, long n) {
        Lettering lettering = words.lettering();
        double ends = (double) lettering.starts().reach() + lettering.ends().reach();
        boolean free =
                lettering.starts().equals(IntegerSet.ALL) && lettering.ends().equals(IntegerSet.ALL);
        double margin = free ? 0 : ends + 3;
        if (words.family() == Family.ALL) {
            return 1 + margin;
        }
        OptionalLong d = words.rule().band();
        return margin
                + (d.isPresent()
                        ? Math.max(1, d.getAsLong() * (n - 1.0))
                        : (words.rule().set().reach() + 1.0) * (n + 2.0));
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

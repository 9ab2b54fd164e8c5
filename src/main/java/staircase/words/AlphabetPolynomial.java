package staircase.words;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.work.Cost;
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
        return ofEach(words, n, k -> Counts.term(words.withK(k), n).map(List::of))
                .map(one -> one.get(0));
    }

    /** The same for the words of length n with 0, 1, 2, ... close pairs. */
    public static Plan<List<AlphabetPolynomial>> row(Words words, long n) {
        Plan<List<AlphabetPolynomial>> row = ofEach(
                words.withFamily(Family.STAIRCASE, 0),
                n,
                k -> Counts.row(words.withK(k), n).map(Distribution::counts));
        return row.plus(ShapeCosts.interpolation(n).times((double) n));
    }

    /** For several counts, each a polynomial of degree at most n from the safe k on. */
    private static Plan<List<AlphabetPolynomial>> ofEach(
            Words words, long n, LongFunction<Plan<List<DecimalInteger>>> counts) {
        double safe = largeEnough(words, n);
        if (safe + n > 1e9) {
            return Plan.refused("The polynomial in k needs n times the rule's largest number to be below 10^9.");
        }
        long from = (long) safe;
        Cost cost = counts.apply(from + n + 1)
                .cost()
                .plus(ShapeCosts.planning(words))
                .repeated(safe + n + 1)
                .plus(ShapeCosts.interpolation(n));
        return new Plan<>(cost, () -> {
            List<List<DecimalInteger>> large = LongStream.rangeClosed(from, from + n)
                    .mapToObj(k -> counts.apply(k).run())
                    .toList();
            List<RationalFunction> polynomials = IntStream.range(0, large.get(0).size())
                    .mapToObj(i -> interpolate(
                            from,
                            large.stream()
                                    .map(values -> values.get(i).toBigInteger())
                                    .toList()))
                    .toList();
            long[] least = leastValid(polynomials, from, counts);
            return IntStream.range(0, least.length)
                    .mapToObj(i -> new AlphabetPolynomial(polynomials.get(i), least[i]))
                    .toList();
        });
    }

    /** Goes down from a k at which all hold, for as long as any of them still does. */
    private static long[] leastValid(
            List<RationalFunction> polynomials, long from, LongFunction<Plan<List<DecimalInteger>>> counts) {
        long[] least = new long[polynomials.size()];
        Arrays.fill(least, from);
        for (long k = from - 1; k >= 1 && Arrays.stream(least).min().orElseThrow() == k + 1; k--) {
            List<DecimalInteger> values = counts.apply(k).run();
            for (int i = 0; i < least.length; i++) {
                if (least[i] == k + 1
                        && polynomials
                                .get(i)
                                .at(Fraction.of(k))
                                .equals(Fraction.of(values.get(i).toBigInteger()))) {
                    least[i] = k;
                }
            }
        }
        return least;
    }

    /**
     * For a band that is d (n - 1). In general the words are the lattice points between walls b - a = c, and the pattern
     * of those walls changes only while k is a sum of n such c and of the bounds on the ends.
     */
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

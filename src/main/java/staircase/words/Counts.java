package staircase.words;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import staircase.algebra.Decimal;
import staircase.algebra.Recurrence;
import staircase.work.Cost;
import staircase.work.Deadline;
import staircase.work.Plan;

/**
 * Every count, for every shape and family. This is the one place that chooses between algorithms: each offers a plan
 * with its cost, and the quickest that fits is taken. The plans' private memos live for one run.
 */
public final class Counts {
    private Counts() {}

    /** The words of length n by their close pairs, whatever the family. */
    public static Plan<Distribution> row(Words words, long n) {
        Band band = new Band(words.k(), words.d());
        Cost cost = plainRow(band, words.shape() != Shape.LINEAR, n).cost().times(overhead(words.shape(), 0));
        return new Plan<>(cost, () -> {
            Map<Map.Entry<Boolean, Long>, List<Decimal>> rows = new HashMap<>();
            return new Distribution(row(
                    words.shape(),
                    n,
                    (cyclic, length, m) -> rows.computeIfAbsent(
                                    Map.entry(cyclic, length),
                                    key -> plainRow(band, cyclic, length).run())
                            .get((int) m)));
        });
    }

    /** The rows of lengths 0..n. */
    public static Plan<List<List<Decimal>>> triangle(Words words, long n) {
        Band band = new Band(words.k(), words.d());
        Cost cost = Rows.triangle(band, words.shape() != Shape.LINEAR, n).cost();
        return new Plan<>(cost.times(words.shape().upToSymmetry() ? 1.8 : 1), () -> {
            Map<Boolean, List<List<Decimal>>> triangles = new HashMap<>();
            Burnside.Source source = (cyclic, length, m) -> triangles
                    .computeIfAbsent(
                            cyclic,
                            key -> Rows.triangle(band, cyclic, longest(words.shape(), cyclic, n))
                                    .run())
                    .get((int) length)
                    .get((int) m);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> row(words.shape(), length, source))
                    .toList();
        });
    }

    /** The counts of lengths 0..n. */
    public static Plan<List<Decimal>> sequence(Words words, long n) {
        FixedPairs fixed = words.fixed();
        Cost cost = plainSequence(fixed, n).cost().times(overhead(words.shape(), words.m()));
        if (words.shape().upToSymmetry()) {
            cost = cost.plus(Cost.ofNanos(
                    n * (3000 + 10 * Math.sqrt((double) n) + 0.5 * words.bits(n)), n * words.bits(n) / 14));
        }
        return new Plan<>(cost, () -> {
            Map<FixedPairs, List<Decimal>> sequences = new HashMap<>();
            Burnside.Source source = (cyclic, length, m) -> sequences
                    .computeIfAbsent(
                            fixed.with(cyclic, m),
                            key -> plainSequence(key, longest(words.shape(), cyclic, n))
                                    .run())
                    .get((int) length);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> count(words, length, source))
                    .toList();
        });
    }

    /** The count of length n. */
    public static Plan<Decimal> term(Words words, long n) {
        FixedPairs fixed = words.fixed();
        Cost cost = plainTerm(fixed, n).cost();
        return withDivisors(
                words,
                n,
                cost.times(overhead(words.shape(), 0)),
                recurrenceCost(fixed),
                () -> count(
                        words,
                        n,
                        (cyclic, length, m) ->
                                plainTerm(fixed.with(cyclic, m), length).run()));
    }

    /** The count of length n modulo a number above 1. */
    public static Plan<BigInteger> termModulo(Words words, long n, long modulus) {
        FixedPairs fixed = words.fixed();
        BigInteger wanted = BigInteger.valueOf(modulus);
        Cost each = Recurrences.residueCost(fixed, n);
        Cost cost = recurrenceCost(fixed).plus(each).repeated(overhead(words.shape(), words.m()));
        Plan<Decimal> byResidues = withDivisors(words, n, cost, each, () -> {
            // Burnside's sum divides by up to 4n.
            BigInteger wide =
                    words.shape().upToSymmetry() ? wanted.multiply(BigInteger.valueOf(Math.max(1, 4 * n))) : wanted;
            Map<FixedPairs, Recurrence> recurrences = new HashMap<>();
            return count(
                    words,
                    n,
                    (cyclic, length, m) -> Decimal.of(recurrences
                            .computeIfAbsent(
                                    fixed.with(cyclic, m),
                                    key -> Recurrences.of(key).run())
                            .termModulo(length, wide)));
        });
        return Plan.quickest(List.of(byResidues, term(words, n))).map(value -> value.mod(wanted));
    }

    /** The sequences for the alphabets 1..k. Small jobs share two cores badly, hence the half more. */
    public static Plan<List<List<Decimal>>> array(Words words, long n) {
        double letters = (double) words.k();
        Cost cost = sequence(words, n)
                .cost()
                .repeated(1.5 * letters)
                .plus(Cost.of(0, letters * (n + 2.0) * (60 + words.bits(n) / 10)));
        return new Plan<>(
                cost,
                () -> LongStream.rangeClosed(1, words.k())
                        .mapToObj(k -> sequence(words.withK(k), n).run())
                        .toList());
    }

    private static Plan<List<Decimal>> plainRow(Band band, boolean cyclic, long n) {
        return Plan.quickest(List.of(Rows.fromSeries(band, cyclic, n), Rows.fromRational(band, cyclic, n)));
    }

    private static Plan<List<Decimal>> plainSequence(FixedPairs fixed, long n) {
        if (fixed.m() > n) {
            return new Plan<>(Cost.ofNanos(100.0 * n, 20.0 * n), () -> Collections.nCopies((int) n + 1, Decimal.ZERO));
        }
        return Plan.quickest(List.of(Recurrences.sequence(fixed, n), Columns.of(fixed, n)));
    }

    private static Plan<Decimal> plainTerm(FixedPairs fixed, long n) {
        long close = fixed.pair().closePairs(fixed.m(), (fixed.cyclic() ? Shape.CYCLIC : Shape.LINEAR).pairs(n));
        return Plan.quickest(List.of(
                Recurrences.term(fixed, n),
                plainSequence(fixed, n).map(terms -> terms.get((int) n)),
                plainRow(fixed.band(), fixed.cyclic(), n).map(row -> row.get((int) close))));
    }

    private static Cost recurrenceCost(FixedPairs fixed) {
        return Recurrences.of(fixed).cost();
    }

    private static List<Decimal> row(Shape shape, long n, Burnside.Source source) {
        return LongStream.rangeClosed(0, shape.pairs(n))
                .mapToObj(m -> Burnside.count(shape, Pair.CLOSE, n, m, source))
                .toList();
    }

    private static Decimal count(Words words, long n, Burnside.Source source) {
        Deadline.check();
        return Burnside.count(words.shape(), words.family().counted, n, words.m(), source);
    }

    /** The longest word that lengths up to n ask for: a bracelet needs linear words of half its length only. */
    private static long longest(Shape shape, boolean cyclic, long n) {
        return shape == Shape.BRACELET && !cyclic ? n / 2 + 1 : n;
    }

    /** How many times the cyclic count Burnside's sum costs, with its shorter words and the divisors of m. */
    private static double overhead(Shape shape, long m) {
        return shape.upToSymmetry() ? (shape == Shape.BRACELET ? 1.6 : 1.3) * (1 + Band.log2(m + 1) / 2) : 1;
    }

    /** Adds a cost for each divisor of n, of which there are fewer than 4 n^(1/3), where Burnside's sum is needed. */
    private static <T> Plan<T> withDivisors(Words words, long n, Cost cost, Cost perDivisor, Supplier<T> work) {
        if (words.m() > words.shape().pairs(n)) {
            return Plan.free(work);
        }
        if (!words.shape().upToSymmetry()) {
            return new Plan<>(cost, work);
        }
        if (n > Burnside.MAX_LENGTH) {
            return Plan.refused("Necklaces and bracelets are counted up to length 10^10.");
        }
        double divisors = 4 * Math.cbrt((double) (words.m() == 0 ? n : words.m()));
        return new Plan<>(cost.plus(Cost.of(Math.min(perDivisor.seconds(), cost.seconds()) * divisors, 0)), work);
    }
}

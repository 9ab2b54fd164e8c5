package staircase.words.rule;

import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How an alphabet is cut down without changing its walks. In the stretch from..to - 1 all letters are alike: once a run
 * of them is long enough, each further letter only adds degree^j walks of j steps. So k = 10^9 needs no large matrix.
 *
 * @param enough how many letters of a run must stay
 * @param smaller the same rule on so many letters
 */
public record AlphabetReduction(long from, long to, double enough, long degree, LongFunction<Closeness> smaller) {
    /** For a rule whose walks stay within a reach. */
    static AlphabetReduction ofAlike(long k, double reach, long degree, LongFunction<Closeness> smaller) {
        return new AlphabetReduction(0, k, Math.max(1, reach), degree, smaller);
    }

    /** For letters that are close to none. A few stay, so that the opposite rule keeps its short cycles. */
    static AlphabetReduction ofIsolated(long from, long to, LongFunction<Closeness> smaller) {
        return new AlphabetReduction(from, to, 3, 0, smaller);
    }

    /** The letters that go: all but enough of each run that the ends treat alike. */
    public IntegerSet removed(Ends ends) {
        long kept = (long) Math.min(enough, (double) ends.k());
        if (ends.areFree()) {
            return IntegerSet.range(from + kept, to - 1);
        }
        long[] cuts = LongStream.concat(
                        LongStream.of(from, to),
                        Stream.of(ends.starts(), ends.ends())
                                .flatMap(set -> set.ranges().stream())
                                .flatMapToLong(range -> LongStream.of(range.from(), range.to() + 1)))
                .filter(cut -> cut >= from && cut <= to)
                .sorted()
                .toArray();
        return new IntegerSet(IntStream.range(1, cuts.length)
                .mapToObj(i -> new IntegerSet.Range(cuts[i - 1] + kept, cuts[i] - 1))
                .toList());
    }

    /** A set of letters, renumbered after those have gone. */
    public static IntegerSet without(IntegerSet letters, IntegerSet removed) {
        LongUnaryOperator renumbered = cut -> cut - removed.within(0, cut - 1).size();
        return letters.map(range ->
                new IntegerSet.Range(renumbered.applyAsLong(range.from()), renumbered.applyAsLong(range.to() + 1) - 1));
    }
}

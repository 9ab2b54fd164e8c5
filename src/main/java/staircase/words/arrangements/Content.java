package staircase.words.arrangements;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.DecimalInteger;
import staircase.algebra.UpperBound;
import staircase.words.rule.Closeness;
import staircase.work.Plan;
import staircase.work.Unit;

/**
 * The letters that are to be arranged, and which pairs of them are close.
 *
 * @param letters the different letters, from 0 and in rising order
 * @param uses how often each is used, at least once
 */
public record Content(Closeness rule, List<Long> letters, List<Integer> uses) {
    public static Content of(Closeness rule, NavigableMap<Long, Integer> uses) {
        List<Long> used = uses.entrySet().stream()
                .filter(letter -> letter.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
        return new Content(rule, used, used.stream().map(uses::get).toList());
    }

    int size() {
        return letters.size();
    }

    public int length() {
        return uses.stream().mapToInt(Integer::intValue).sum();
    }

    /** The greatest common divisor of the uses, or 0 with no letters. */
    int commonDivisor() {
        return uses.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    Content dividedBy(int divisor) {
        return new Content(
                rule, letters, uses.stream().map(count -> count / divisor).toList());
    }

    public boolean hasCopies() {
        return length() > size();
    }

    /** The ways in which the copies of each letter can change places: the product of the factorials of the uses. */
    public Plan<DecimalInteger> swaps() {
        double bits = length() * AlgebraCosts.log2(length() + 1.0);
        return new Plan<>(
                Unit.BUTTERFLY.times(200 * bits).plus(Unit.heap(length(), 200)),
                () -> product(uses.stream()
                        .flatMap(count -> LongStream.rangeClosed(1, count).mapToObj(DecimalInteger::of))
                        .toList()));
    }

    /** By halves, so that long numbers are multiplied only a few times. */
    private static DecimalInteger product(List<DecimalInteger> factors) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.get(0)
                : product(factors.subList(0, half)).times(product(factors.subList(half, factors.size())));
    }

    /** The partial contents: the product of uses + 1. */
    double states() {
        return uses.stream().mapToDouble(count -> count + 1.0).reduce(1, (a, b) -> a * b);
    }

    /** An upper bound on log2 of the multinomial coefficient, which is n times the entropy. */
    UpperBound bits() {
        double n = length();
        return new UpperBound(1
                + uses.stream()
                        .mapToDouble(count -> count * AlgebraCosts.log2(n / count))
                        .sum());
    }

    /** Whether these are different letters in a row under the paper's rule. */
    boolean areKings() {
        return rule.band().equals(OptionalLong.of(1))
                && length() == size()
                && letters.get(size() - 1) - letters.get(0) == size() - 1;
    }

    /** For each letter, by its place in the list, the places of those that are close after it. */
    BitSet[] close() {
        return letters.stream()
                .map(letter -> {
                    BitSet after = new BitSet();
                    rule.after(letter)
                            .ranges()
                            .forEach(range -> after.set(placeFrom(range.from()), placeFrom(range.to() + 1)));
                    return after;
                })
                .toArray(BitSet[]::new);
    }

    private int placeFrom(long letter) {
        int found = Collections.binarySearch(letters, letter);
        return found >= 0 ? found : -found - 1;
    }
}

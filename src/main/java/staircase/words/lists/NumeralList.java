package staircase.words.lists;

import java.math.BigInteger;
import java.util.Arrays;
import staircase.work.Meter;

/** A list that holds every word of its length, or none: a word is its number written in base k. */
public record NumeralList(BigInteger k, int n, boolean isEmpty) implements Ranking {
    @Override
    public BigInteger total() {
        return isEmpty ? BigInteger.ZERO : k.pow(n);
    }

    @Override
    public long[] unrank(BigInteger rank) {
        long[] letters = new long[n];
        BigInteger rest = rank;
        for (int i = n - 1; i >= 0; i--) {
            Meter.check();
            BigInteger[] split = rest.divideAndRemainder(k);
            letters[i] = split[1].longValue();
            rest = split[0];
        }
        return letters;
    }

    @Override
    public BigInteger rank(long[] word) {
        return Arrays.stream(word)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, (high, digit) -> high.multiply(k).add(digit));
    }
}

package staircase.words;

import java.math.BigInteger;
import java.util.Arrays;
import staircase.work.Deadline;
import staircase.work.Internal;

/** A list that holds every word of its length, or none: a word is its number written in base k. */
@Internal
public final class NumeralList extends WordList {
    private final BigInteger base;
    private final int n;
    private final BigInteger total;

    public NumeralList(Words words, int n) {
        this.base = BigInteger.valueOf(words.k());
        this.n = n;
        this.total = words.m() > 0 || !words.hasFreeEnds() ? BigInteger.ZERO : base.pow(n);
    }

    @Override
    public BigInteger total() {
        return total;
    }

    @Override
    Word unrank(BigInteger rank) {
        Long[] letters = new Long[n];
        BigInteger rest = rank;
        for (int i = n - 1; i >= 0; i--) {
            Deadline.check();
            BigInteger[] split = rest.divideAndRemainder(base);
            letters[i] = split[1].longValue() + 1;
            rest = split[0];
        }
        return new Word(Arrays.asList(letters));
    }

    @Override
    BigInteger rank(Word word) {
        BigInteger rank = BigInteger.ZERO;
        for (long letter : word.letters()) {
            rank = rank.multiply(base).add(BigInteger.valueOf(letter - 1));
        }
        return rank;
    }
}

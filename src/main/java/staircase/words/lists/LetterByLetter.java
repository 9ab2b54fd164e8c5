package staircase.words.lists;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.work.Meter;

/** A list that can count the words with any prefix. A word's number is then how many branch off below it, letter by letter. */
public interface LetterByLetter extends Ranking {
    /**
     * The first letters of a word.
     *
     * @param through how many words go on with each letter
     * @param then the longer prefix with that letter
     */
    record Prefix(IntFunction<BigInteger> through, IntFunction<Prefix> then) {}

    Prefix emptyPrefix();

    /** The letters in each word. */
    int cells();

    @Override
    default long[] unrank(BigInteger rank) {
        long[] letters = new long[cells()];
        BigInteger rest = rank;
        Prefix prefix = emptyPrefix();
        for (int cell = 0; cell < letters.length; cell++) {
            Meter.check();
            int letter = 0;
            for (; rest.compareTo(prefix.through.apply(letter)) >= 0; letter++) {
                rest = rest.subtract(prefix.through.apply(letter));
            }
            letters[cell] = letter;
            prefix = prefix.then.apply(letter);
        }
        return letters;
    }

    @Override
    default BigInteger rank(long[] word) {
        BigInteger rank = BigInteger.ZERO;
        Prefix prefix = emptyPrefix();
        for (long letter : word) {
            Meter.check();
            rank = IntStream.range(0, (int) letter).mapToObj(prefix.through).reduce(rank, BigInteger::add);
            prefix = prefix.then.apply((int) letter);
        }
        return rank;
    }
}

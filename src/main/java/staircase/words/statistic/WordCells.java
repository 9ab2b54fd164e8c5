package staircase.words.statistic;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import staircase.words.rule.Closeness;

/** The cells of one word, down each column, as letters from 0. */
public record WordCells(List<Long> letters, Ground ground, Closeness close) {
    public WordCells(List<Long> letters, Ground ground) {
        this(letters, ground, ground.closeness());
    }

    /** Whether so many letters in a row start at this cell. A cyclic word is read on around the ring as often as needed. */
    boolean hasStretch(int start, int size) {
        return ground.cyclic() || (start >= 0 && start + size <= letters.size());
    }

    long letter(int cell) {
        return letters.get(Math.floorMod(cell, letters.size()));
    }

    long value(int cell) {
        return ground.lettering().value(letter(cell));
    }

    /** The statistic of the whole word. A sum of letters can pass any long. */
    public BigInteger total(Statistic statistic) {
        return IntStream.range(0, letters.size())
                .mapToObj(cell -> BigInteger.valueOf(statistic.amountAt(this, cell)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}

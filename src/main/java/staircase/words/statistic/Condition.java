package staircase.words.statistic;

import java.math.BigInteger;
import java.util.OptionalInt;
import staircase.words.rule.IntegerSet;

/** A statistic with the range that it must lie in. Staircase words have no jump, and a word avoids a block if it has no copy. */
public record Condition(Statistic statistic, ValueRange range) {
    public VerbPhrase phrase() {
        return statistic.phrase(range);
    }

    public boolean holdsIn(WordCells word) {
        return range.contains(word.total(statistic)
                .min(BigInteger.valueOf(IntegerSet.INFINITY))
                .longValue());
    }

    /** The cell at which a word's statistic passes the upper end of the range, if it does. */
    public OptionalInt passedAt(WordCells word) {
        long total = 0;
        for (int cell = 0; cell < word.letters().size() && !range.isOpen(); cell++) {
            total += statistic.amountAt(word, cell);
            if (total > range.most()) {
                return OptionalInt.of(cell);
            }
        }
        return OptionalInt.empty();
    }
}

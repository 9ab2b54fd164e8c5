package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.words.statistic.Statistics;
import staircase.words.statistic.ValueRange;

class RowSumsTest {
    @Test
    void binaryWordsWithAtMostOneEqualPairAreTwiceTheirLength() {
        RowSums sums = new RowSums(
                Engine.of(new Words(2, 0, Shape.LINEAR, Family.ALL).withFamily(Family.CLOSE, new ValueRange(0, 1))));
        assertEquals(Oracles.decimals(1, 2, 4, 6, 8, 10), sums.sequence(5).run());
        assertEquals(BigInteger.valueOf(200 % 7), sums.termModulo(100, 7).run());
    }

    /** A composition of 6 into n parts 1 and 2 has 6 - n twos. */
    @Test
    void aRangeOfTheSumGivesCompositions() {
        Words words = new Words(2, 1, Shape.LINEAR, Family.ALL)
                .withBy(Statistics.named("sum").orElseThrow(), Optional.of(ValueRange.exactly(6)));
        assertEquals(
                Oracles.decimals(0, 0, 0, 1, 6, 5, 1, 0),
                new RowSums(Engine.of(words)).sequence(7).run());
    }
}

package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;

class GammaTest {
    @Test
    void threeLettersGiveTheNumeratorsOfTheConvergentsToTheRootOfTwo() {
        // These are 3, 7, 17, 41, ..., from A001333.
        assertEquals(
                new RationalFunction(Polynomial.of(3, 1), Polynomial.of(1, -2, -1)),
                Gamma.of(new Words(3, 1, Shape.LINEAR, Family.STAIRCASE)).run());
    }

    @Test
    void withEndsItCountsTheWalksBetweenThem() {
        Ends ends = new Ends(5, IntegerSet.range(0, 1), IntegerSet.range(4, 4));
        for (int d = 0; d <= 4; d++) {
            RationalFunction gamma = Gamma.of(new Words(5, d, Shape.LINEAR, Family.STAIRCASE), ends)
                    .run();
            assertEquals(
                    SmallRule.band(5, d).walks(ends.starts(), ends.ends(), 12).times(gamma.denominator(), 12),
                    gamma.numerator());
        }
    }
}

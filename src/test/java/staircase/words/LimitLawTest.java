package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.walks.Closure;

class LimitLawTest {
    @Test
    void theLawIsBinomialExactlyWhereTheRowIs() {
        for (int k = 1; k <= 4; k++) {
            for (int d = 0; d <= 3; d++) {
                SmallRule rule = SmallRule.band(k, d);
                Polynomial pair = Polynomial.of(rule.row(rule.words(2), Closure.LINEAR));
                Polynomial row = Polynomial.of(rule.row(rule.words(4), Closure.LINEAR));
                // Three independent pairs would have six letters, and these have four.
                boolean independent =
                        pair.pow(3).equals(row.times(BigInteger.valueOf(k).pow(2)));
                LimitLaw expected = row.lowestPower() == row.degree()
                        ? LimitLaw.CONSTANT
                        : independent ? LimitLaw.BINOMIAL : LimitLaw.NORMAL;
                assertEquals(
                        expected,
                        LimitLaw.of(new Words(k, d, Shape.LINEAR, Family.ALL)).run(),
                        "k=" + k + " d=" + d);
            }
        }
    }

    @Test
    void aRingIsNotBinomialSinceItsLastPairDependsOnTheOthers() {
        assertEquals(
                LimitLaw.NORMAL,
                LimitLaw.of(new Words(3, 0, Shape.CYCLIC, Family.ALL)).run());
    }
}

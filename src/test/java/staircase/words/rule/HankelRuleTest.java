package staircase.words.rule;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;

class HankelRuleTest {
    @Test
    void everyRuleOnUpToFourLettersMatchesItsDefinition() {
        for (int k = 1; k <= 4; k++) {
            for (int members : IntStream.range(0, 1 << (2 * k - 1)).toArray()) {
                IntegerSet sums = IntegerSet.where(7, i -> ((members >> i) & 1) == 1);
                new SmallRule(new HankelRule(k, sums), (a, b) -> sums.contains(a + b)).assertMatchesDefinition();
            }
        }
    }

    @Test
    void lettersAboveTheLargestSumAddOnlyToTheFirstTrace() {
        // The letters 0 and 1 form the Fibonacci matrix, whose traces are the Lucas numbers.
        long k = 1_000_000_000_000L;
        assertCongruent(
                Polynomial.of(k, 1, 3, 4, 7, 11),
                new HankelRule(k, IntegerSet.range(0, 1)).traces(5).apply(FIELD),
                "sums up to 1");
    }
}

package staircase.words.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.SmallRule;
import staircase.words.rule.Ends;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;

class RecurrencesTest {
    @Test
    void binaryWordsWithTwoChangesAreCountedByABinomialCoefficient() {
        // The count is 2 binomial(n - 1, 2), whose series is 2x^3 / (1 - x)^3.
        FixedPairs fixed = new FixedPairs(Graph.of(ToeplitzRule.band(2, 0), Ends.any(2)), Closure.LINEAR, Pair.JUMP, 2);
        assertEquals(
                new RationalFunction(
                        Polynomial.of(0, 0, 0, 2), Polynomial.of(1, -1).pow(3)),
                Recurrences.function(fixed).run());
        assertEquals(
                DecimalInteger.of(999_999L * 999_998),
                fixed.byRecurrence().term(1_000_000).run());
    }

    @Test
    void theRecurrenceHoldsFarPastTheTermsThatFixIt() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (FixedPairs fixed : rule.families()) {
                long stepped = Steps.residue(fixed, 25, 1L << 60).run();
                assertEquals(
                        DecimalInteger.of(stepped),
                        fixed.byRecurrence().sequence(25).run().get(25),
                        fixed::toString);
            }
        }
    }
}

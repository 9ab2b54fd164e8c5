package staircase.words.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.SmallRule;
import staircase.words.rule.Ends;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;

class StepsTest {
    @Test
    void theResiduesAreThoseOfWordsCountedOneByOne() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (FixedPairs fixed : rule.families()) {
                for (int n : new int[] {1, 4}) {
                    long count = rule.words(n, fixed).size();
                    for (long modulus : new long[] {6, IntervalMatrix.MAX_MODULUS}) {
                        assertEquals(
                                count % modulus,
                                Steps.residue(fixed, n, modulus).run(),
                                fixed::toString);
                    }
                }
            }
        }
    }

    @Test
    void theLargestModuliDoNotOverflow() {
        // Of the n - 1 pairs, one repeats its letter, and each other has four letters to go on with.
        long modulus = IntervalMatrix.MAX_MODULUS - 1;
        FixedPairs fixed =
                new FixedPairs(Graph.of(ToeplitzRule.band(5, 0), Ends.any(5)), Closure.LINEAR, Pair.CLOSE, 1);
        BigInteger count = BigInteger.valueOf(4).pow(198).multiply(BigInteger.valueOf(5 * 199));
        assertEquals(
                count.mod(BigInteger.valueOf(modulus)).longValueExact(),
                Steps.residue(fixed, 200, modulus).run());
    }
}

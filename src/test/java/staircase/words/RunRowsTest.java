package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.words.rule.Blocks;

class RunRowsTest {
    private static List<DecimalInteger> byEqualPairs(Shape shape, int n) {
        Words words = new Words(2, 0, shape, Family.ALL).withBlocks(new Blocks(List.of(), List.of(), 2));
        return new RunRows(words).rows(n, n).run().get(0);
    }

    /** With m equal pairs there are n - m runs, of which m have two letters: 2 binomial(n - m, m) words. */
    @Test
    void aLinearRowChoosesWhichRunsAreLong() {
        assertEquals(Oracles.decimals(2, 12, 20, 8, 0, 0, 0), byEqualPairs(Shape.LINEAR, 7));
    }

    @Test
    void aRingOfFourIsARotationOf1212OrOf1122() {
        assertEquals(Oracles.decimals(2, 0, 4, 0, 0), byEqualPairs(Shape.CYCLIC, 4));
    }
}

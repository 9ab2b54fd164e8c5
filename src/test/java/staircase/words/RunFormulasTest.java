package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

class RunFormulasTest {
    private static Words withRun(long k, Shape shape, Lettering ends, int run) {
        return new Words(k, Rule.within(1), shape, Family.ALL, 0, ends)
                .withBlocks(new Blocks(List.of(), List.of(), run));
    }

    private static List<DecimalInteger> terms(Words words, int n) {
        return new Recurrence(new RunFormulas(words).function().run()).terms(n);
    }

    @Test
    void binaryWordsWithRunsUpToTwoAreTwiceTheFibonacciNumbers() {
        assertEquals(
                new RationalFunction(Polynomial.of(1, 1, 1), Polynomial.of(1, -1, -1)),
                new RunFormulas(withRun(2, Shape.LINEAR, Lettering.PLAIN, 2))
                        .function()
                        .run());
    }

    /** The chromatic polynomial of a cycle is (k - 1)^n + (-1)^n (k - 1). */
    @Test
    void ringsWithNoEqualNeighboursAreTheColouringsOfACycle() {
        assertEquals(
                Oracles.decimals(1, 0, 1_001_000, 999_999_000, 1_000_000_001_000L),
                terms(withRun(1001, Shape.CYCLIC, Lettering.PLAIN, 1), 4));
    }

    @Test
    void wordsFromALetterBackToItAreTheClosedWalksOnATriangle() {
        Lettering ends = new Lettering(1, IntegerSet.range(1, 1), IntegerSet.range(1, 1));
        assertEquals(Oracles.decimals(0, 1, 0, 2, 2, 6, 10), terms(withRun(3, Shape.LINEAR, ends, 1), 6));
    }
}

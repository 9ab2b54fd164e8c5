package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.ValueRange;

class PairFormulasTest {
    private static final Words BINARY = new Words(2, 0, Shape.LINEAR, Family.ALL);

    @Test
    void binaryWordsByTheirEqualPairsAreTwiceTheBinomialCoefficients() {
        PairFormulas formulas = new PairFormulas(BINARY);
        assertEquals(
                List.of(Oracles.decimals(2, 10, 20, 20, 10, 2)),
                formulas.rows(6, 6).run());
        assertEquals(
                Polynomial.of(2, 10, 20, 20, 10, 2),
                formulas.functionOfRows().run().rows(6).get(6));
        assertEquals(
                DecimalInteger.of(999 * 998),
                new PairFormulas(BINARY.withFamily(Family.CLOSE, 2)).term(1000).run());
    }

    @Test
    void theyAnswerOnlyForAnExactNumberOfPairsInALine() {
        assertTrue(PairFormulas.answer(BINARY.withShape(Shape.BRACELET).withFamily(Family.JUMPS, 2)));
        assertFalse(PairFormulas.answer(BINARY.withFamily(Family.JUMPS, new ValueRange(1, 2))));
        assertFalse(PairFormulas.answer(BINARY.withBlocks(new Blocks(List.of(), List.of(), 2))));
        assertFalse(PairFormulas.answer(BINARY.withLayout(new Layout(2, 1, Layout.LINE.neighbours()))));
        assertFalse(PairFormulas.answer(BINARY.withBy(Pairs.RISES, Optional.empty())));
    }
}

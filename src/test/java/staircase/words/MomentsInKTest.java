package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.expression.Evaluator;

class MomentsInKTest {
    private static Fraction at(MomentsInK.Moment moment, long n, long k) {
        return Evaluator.evaluate(moment.formula(), Fraction.ZERO, Map.of("n", Fraction.of(n), "k", Fraction.of(k)));
    }

    @Test
    void eachFormulaHoldsFromItsLeastAlphabetAndNotBefore() {
        for (Shape shape : List.of(Shape.LINEAR, Shape.CYCLIC)) {
            MomentsInK moments =
                    MomentsInK.of(new Words(3, 2, shape, Family.ALL)).run();
            for (int k = 1; k <= 6; k++) {
                SmallRule rule = SmallRule.band(k, 2);
                Distribution.Summary counted = new Distribution(rule.row(rule.words(4), shape.closure())).summary();
                assertEquals(
                        counted.mean().equals(at(moments.mean(), 4, k)),
                        k >= moments.mean().fromK(),
                        "k=" + k);
                assertEquals(
                        counted.variance().equals(at(moments.variance(), 4, k)),
                        k >= moments.variance().fromK(),
                        "k=" + k);
            }
            assertEquals(
                    List.of(2L, 4L),
                    List.of(moments.mean().fromK(), moments.variance().fromK()));
        }
    }
}

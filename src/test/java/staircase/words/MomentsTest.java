package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.words.walks.Closure;

class MomentsTest {
    @Test
    void theFormulasGiveTheMomentsOfAllWordsCountedOneByOne() {
        for (Shape shape : List.of(Shape.LINEAR, Shape.CYCLIC)) {
            for (int d = 0; d <= 4; d++) {
                SmallRule rule = SmallRule.band(5, d);
                Moments moments =
                        Moments.plan(new Words(5, d, shape, Family.ALL)).run();
                assertEquals(shape == Shape.LINEAR ? 2 : 3, moments.validFrom());
                for (int n = moments.validFrom(); n <= 4; n++) {
                    Distribution.Summary expected =
                            new Distribution(rule.row(rule.words(n), shape.closure())).summary();
                    assertEquals(expected.mean(), moments.mean().at(Fraction.of(n)));
                    assertEquals(expected.variance(), moments.variance().at(Fraction.of(n)));
                }
            }
        }
    }

    @Test
    void theMeanHoldsFromOneLetterAndTheVarianceFromTwo() {
        SmallRule rule = SmallRule.band(3, 1);
        List<Distribution> rows = IntStream.rangeClosed(0, 3)
                .mapToObj(n -> new Distribution(rule.row(rule.words(n), Closure.LINEAR)))
                .toList();
        Moments moments =
                Moments.plan(new Words(3, 1, Shape.LINEAR, Family.ALL)).run();
        assertEquals(List.of(1, 2), List.of(moments.meanFrom(rows), moments.varianceFrom(rows)));
    }
}

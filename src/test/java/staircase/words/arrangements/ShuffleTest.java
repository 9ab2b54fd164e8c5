package staircase.words.arrangements;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.words.Distribution;
import staircase.words.SmallRule;
import staircase.words.walks.Closure;

class ShuffleTest {
    @Test
    void theMeanAndVarianceAreThoseOfAllArrangementsUnderAnyRule() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (List<Integer> uses : List.of(List.of(1), List.of(1, 1), List.of(2, 1), List.of(2, 1, 3))) {
                Distribution.Summary counted =
                        new Distribution(rule.row(rule.arrangements(uses), Closure.LINEAR)).summary();
                assertEquals(
                        new Shuffle(counted.mean(), counted.variance()),
                        Shuffle.of(rule.content(uses)).run(),
                        rule.closeness() + " " + uses);
            }
        }
    }
}

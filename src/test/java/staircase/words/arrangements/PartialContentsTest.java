package staircase.words.arrangements;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.words.SmallRule;
import staircase.words.walks.Closure;

class PartialContentsTest {
    @Test
    void theRowsAreThoseOfAllArrangementsUnderAnyRule() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (List<Integer> uses : List.of(List.of(1), List.of(3), List.of(1, 1), List.of(2, 1, 3))) {
                List<int[]> words = rule.arrangements(uses);
                for (Closure closure : Closure.values()) {
                    assertEquals(
                            rule.row(words, closure),
                            PartialContents.row(rule.content(uses), closure == Closure.CYCLIC)
                                    .run(),
                            rule.closeness() + " " + uses + " " + closure);
                }
            }
        }
    }
}

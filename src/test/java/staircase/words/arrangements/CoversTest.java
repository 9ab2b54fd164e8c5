package staircase.words.arrangements;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.words.SmallRule;
import staircase.words.walks.Closure;

class CoversTest {
    @Test
    void theRowsOfKingsAreThoseOfAllPermutations() {
        for (int n = 1; n <= 5; n++) {
            SmallRule rule = SmallRule.band(n, 1);
            List<int[]> permutations = rule.arrangements(Collections.nCopies(n, 1));
            for (Closure closure : Closure.values()) {
                assertEquals(
                        rule.row(permutations, closure),
                        Covers.ofKings(n, closure == Closure.CYCLIC).run());
            }
        }
    }

    @Test
    void theRowsByEqualNeighboursAreThoseOfAllArrangements() {
        for (List<Integer> uses : List.of(List.of(1), List.of(4), List.of(3, 3), List.of(1, 3, 2))) {
            SmallRule rule = SmallRule.band(uses.size(), 0);
            for (Closure closure : Closure.values()) {
                assertEquals(
                        rule.row(rule.arrangements(uses), closure),
                        Covers.ofEqualLetters(rule.content(uses), closure == Closure.CYCLIC)
                                .run());
            }
        }
    }
}

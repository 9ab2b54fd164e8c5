package staircase.words.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import staircase.words.SmallRule;

class ColumnsTest {
    @Test
    void theColumnsAreThoseOfWordsCountedOneByOne() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (FixedPairs fixed : rule.families()) {
                assertEquals(rule.sequence(fixed, 4), Columns.of(fixed, 4).run(), fixed::toString);
            }
        }
    }
}

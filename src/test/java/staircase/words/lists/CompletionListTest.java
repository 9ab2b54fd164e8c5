package staircase.words.lists;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.words.SmallRule;
import staircase.words.count.FixedPairs;

class CompletionListTest {
    @Test
    void theRanksRunThroughTheWordsInLexicographicOrder() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (FixedPairs fixed : rule.families()) {
                List<int[]> expected = rule.words(4, fixed);
                Ranking list = CompletionList.plan(fixed, 4, expected.size(), 1).run();
                assertEquals(BigInteger.valueOf(expected.size()), list.total(), fixed::toString);
                for (int rank = 0; rank < expected.size(); rank++) {
                    assertArrayEquals(
                            Arrays.stream(expected.get(rank)).asLongStream().toArray(),
                            list.unrank(BigInteger.valueOf(rank)),
                            fixed::toString);
                }
            }
        }
    }
}

package staircase.words.statistic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.words.rule.Blocks;

class BlockMatcherTest {
    private static int copies(List<List<Long>> blocks, int... word) {
        Counter matcher = BlockMatcher.of(blocks, 2, true);
        long[] next = new long[2];
        int[] amounts = new int[2];
        long state = 0;
        int copies = 0;
        for (int letter : word) {
            matcher.read(state, 0, next, amounts);
            state = next[letter];
            copies += amounts[letter];
        }
        return copies;
    }

    @Test
    void copiesMayOverlap() {
        assertEquals(2, copies(List.of(List.of(1L, 0L, 1L)), 1, 0, 1, 0, 1));
    }

    @Test
    void aStretchThatMatchesTwoBlocksIsOneCopy() {
        assertEquals(1, copies(List.of(List.of(1L, 1L), List.of(1L, Blocks.WILDCARD)), 1, 1));
        assertEquals(3, copies(List.of(List.of(1L, 1L), List.of(1L)), 1, 1));
    }

    @Test
    void aBlockWithNoWildcardNeedsAStateForEachOfItsProperPrefixes() {
        assertEquals(
                5,
                BlockMatcher.of(List.of(List.of(0L, 1L, 0L, 0L, 1L)), 2, true).states());
    }
}

package staircase.words.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class AlphabetReductionTest {
    @Test
    void eachRunOfLikeLettersKeepsAsManyAsAWalkCanReach() {
        AlphabetReduction reduction = ToeplitzRule.band(100, 2).reduction(3);
        assertEquals(IntegerSet.parse("6..99"), reduction.removed(Ends.any(100)));
        IntegerSet removed = reduction.removed(new Ends(100, IntegerSet.range(50, 50), IntegerSet.range(0, 99)));
        assertEquals(IntegerSet.parse("6..49,57..99"), removed);
        assertEquals(IntegerSet.range(6, 6), AlphabetReduction.without(IntegerSet.range(50, 50), removed));
    }
}

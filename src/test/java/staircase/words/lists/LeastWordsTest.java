package staircase.words.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import staircase.words.count.FixedPairs;
import staircase.words.rule.Ends;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;

class LeastWordsTest {
    private static void assertLists(String expected, Orbits orbits) {
        String[] words = expected.split(" ", -1);
        LeastWords generator = new LeastWords(orbits, words[0].length());
        for (String word : words) {
            generator.advance();
            assertEquals(
                    word,
                    Arrays.stream(generator.word()).mapToObj(Long::toString).collect(Collectors.joining()));
        }
    }

    /** Binary rings with so many changes of letter. */
    private static FixedPairs binary(int changes) {
        return new FixedPairs(Graph.of(ToeplitzRule.band(2, 0), Ends.any(2)), Closure.CYCLIC, Pair.JUMP, changes);
    }

    @Test
    void listsTheBinaryNecklacesAndLyndonWordsOfLengthFour() {
        assertLists("0000 0001 0011 0101 0111 1111", new Orbits(binary(0), false, false, false));
        assertLists("0001 0011 0111", new Orbits(binary(0), false, false, true));
    }

    @Test
    void aFamilyKeepsItsNumberOfPairsAndBraceletsDropMirrorImages() {
        assertLists("000101 001001 001011 001101 010111 011011", new Orbits(binary(4), true, false, false));
        assertLists("000101 001001 001011 010111 011011", new Orbits(binary(4), true, true, false));
        assertLists("000101 001011 001101 010111", new Orbits(binary(4), true, false, true));
    }
}

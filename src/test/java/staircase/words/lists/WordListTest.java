package staircase.words.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;

class WordListTest {
    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "CYCLIC"})
    void rankUndoesUnrankFarIntoTheList(Shape shape) {
        for (Words words : Oracles.families(7, 1, shape)) {
            WordList list = WordList.forSample(Engine.of(words), 60, 5).run();
            assertEquals(Counts.term(words, 60).run().toBigInteger(), list.total());
            BigInteger rank = BigInteger.TEN.pow(20);
            for (Word word : list.page(rank, 5)) {
                assertTrue(words.contains(word));
                assertEquals(List.of(word), list.page(rank, 1));
                assertEquals(rank, WordList.place(Engine.of(words), word).run());
                rank = rank.add(BigInteger.ONE);
            }
            assertEquals(BigInteger.TEN.pow(20).add(BigInteger.valueOf(5)), rank);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NECKLACE", "BRACELET", "LYNDON"})
    void longOrbitsAreListedAndDrawnUniformly(Shape shape) {
        for (Words words : Oracles.families(10, 1, shape)) {
            WordList list = WordList.forSample(Engine.of(words), 20, 24).run();
            List<Word> taken = Stream.concat(list.page(BigInteger.ZERO, 24).stream(), list.sample(1, 3).stream())
                    .toList();
            assertEquals(27, taken.size(), words.toString());
            assertTrue(taken.stream().allMatch(words::contains), words.toString());
        }
        // 2^22 words are past the size at which a draw is a place in the list, but few of them have two jumps.
        WordList few = WordList.forSample(Engine.of(new Words(2, 0, shape, Family.JUMPS, 2)), 22, 1)
                .run();
        assertUniform(few.total().intValue(), few.sample(7, 200 * few.total().intValue()));
    }

    @ParameterizedTest
    @EnumSource
    void samplesAreUniform(Shape shape) {
        Words words = new Words(4, 1, shape, Family.CLOSE, 2);
        int total = Oracles.enumerate(words, 5).size();
        assertUniform(total, WordList.forSample(Engine.of(words), 5, 1).run().sample(7, 200 * total));
    }

    private static void assertUniform(int total, List<Word> sample) {
        Map<Word, Long> seen = sample.stream().collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        assertEquals(total, seen.size());
        double chiSquare = seen.values().stream()
                .mapToDouble(count -> Math.pow(count - 200.0, 2) / 200)
                .sum();
        assertTrue(Math.abs(chiSquare - (total - 1)) < 4 * Math.sqrt(2.0 * (total - 1)), "chi-square " + chiSquare);
    }
}

package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;

class KingsTest {
    @Test
    void theRecurrenceAndTheRowsBothGiveHertzsprungsNumbers() {
        // A002464.
        List<DecimalInteger> published = LongStream.of(1, 1, 0, 0, 2, 14, 90, 646, 5242, 47622, 479306)
                .mapToObj(DecimalInteger::of)
                .toList();
        for (int n = 0; n < published.size(); n++) {
            assertEquals(published.subList(0, n + 1), Kings.solutions(n).run());
            assertEquals(published.get(n), Kings.row(n).run().counts().get(0));
        }
    }

    @Test
    void thereIsASolutionExceptForTwoOrThreeKings() {
        assertEquals(Optional.empty(), Kings.solution(2));
        assertEquals(Optional.empty(), Kings.solution(3));
        for (int n : new int[] {1, 4, 5, 6, 11}) {
            List<Long> letters = Kings.solution(n).orElseThrow().letters();
            assertEquals(
                    LongStream.rangeClosed(1, n).boxed().toList(),
                    letters.stream().sorted().toList());
            assertTrue(IntStream.range(1, n).allMatch(i -> Math.abs(letters.get(i) - letters.get(i - 1)) > 1));
        }
    }
}

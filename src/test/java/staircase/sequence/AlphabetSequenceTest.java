package staircase.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.Recurrence;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;

class AlphabetSequenceTest {
    @Test
    void itsFunctionHasTheCountsOfEachAlphabetFarPastThoseThatMadeIt() {
        RandomRules rules = new RandomRules(19);
        int tried = 0;
        for (int i = 0; i < 60; i++) {
            Words words = rules.next(
                            3,
                            List.of(Shape.LINEAR, Shape.CYCLIC, Shape.NECKLACE).get(i % 3))
                    .withFamily(i % 2 == 0 ? Family.JUMPS : Family.CLOSE, i % 5 / 3);
            if (words.extendsToEveryK()) {
                AlphabetSequence sequence = new AlphabetSequence(words, i % 4);
                int last = (int) sequence.order() + 12;
                assertEquals(
                        sequence.terms(last).run(),
                        new Recurrence(sequence.function().run()).terms(last),
                        words.toString());
                tried++;
            }
        }
        assertTrue(tried > 20);
    }
}

package staircase.words.automaton;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.algebra.PrimeField;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

class PartitionRefinementTest {
    /** The states are the start and the five letters, and turning the alphabet upside down keeps the counts. */
    @Test
    void lettersMergeWithTheirMirrorImages() {
        Words words = new Words(5, 1, Shape.LINEAR, Family.STAIRCASE);
        Automaton whole = StateSearch.fromStart(
                        new Constraints(words.ground(), words.conditions(), Optional.empty()), new Construction(1000))
                .orElseThrow();
        PartitionRefinement merging =
                PartitionRefinement.of(whole, new Construction(1000)).orElseThrow();
        assertArrayEquals(new int[] {0, 1, 2, 3, 2, 1}, merging.classes()[0]);
        PrimeField field = PrimeField.largest();
        assertArrayEquals(
                new long[] {1, 5, 13, 35, 95},
                Arrays.stream(merging.merged().terms(4, field))
                        .map(field::value)
                        .toArray());
    }
}

package staircase.words.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.words.Oracles;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;

/** Each rule's matrix against the definition of the rule, and each layout's pairs against their number. */
class RuleTest {
    @Test
    void eachRowAndItsComplementFollowTheDefinition() {
        RandomRules rules = new RandomRules(5);
        for (int i = 0; i < 300; i++) {
            Words words = rules.next(1 + i % 9, Shape.LINEAR);
            Closeness close = words.closeness();
            boolean symmetric = true;
            for (long a = 0; a < words.k(); a++) {
                for (long b = 0; b < words.k(); b++) {
                    boolean expected = Oracles.isClose(words, a + 1, b + 1);
                    assertEquals(expected, close.after(a).contains(b), words.toString());
                    assertEquals(!expected, close.complement().after(a).contains(b), words.toString());
                    symmetric &= expected == Oracles.isClose(words, b + 1, a + 1);
                }
                assertEquals(Oracles.isClose(words, a + 1, a + 1), close.loops().contains(a), words.toString());
            }
            assertEquals(symmetric, close.isSymmetric(), words.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,grid,4,5", "2,1,grid,7,10", "1,2,grid,13,15", "1,2,triangular,17,20", "1,3,king,38,45"})
    void fiveColumnsHaveSoManyPairs(int reach, int height, String neighbours, int linear, int cyclic) {
        Layout layout = new Layout(reach, height, Layout.directions(neighbours));
        assertEquals(List.of((long) linear, (long) cyclic), List.of(layout.pairs(5, false), layout.pairs(5, true)));
        assertEquals(
                List.of(linear, cyclic),
                List.of(
                        layout.cellPairs(5, false).size(),
                        layout.cellPairs(5, true).size()));
    }
}

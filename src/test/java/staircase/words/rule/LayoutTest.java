package staircase.words.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    /** The king's graph on m by n squares has 4mn - 3(m + n) + 2 edges, and on a cylinder of n columns n (4m - 3). */
    @Test
    void theKingsPairsAreTheEdgesOfTheKingsGraph() {
        Layout kings = new Layout(1, 3, Layout.directions("king"));
        assertEquals(List.of(29L, 36L), List.of(kings.pairs(4, false), kings.pairs(4, true)));
        assertEquals(
                List.of(29, 36),
                List.of(
                        kings.cellPairs(4, false).size(),
                        kings.cellPairs(4, true).size()));
    }

    @Test
    void aWindowAsWideAsTheWordHasEveryPair() {
        assertEquals(15, new Layout(9, 1, Layout.LINE.neighbours()).pairs(6, false));
    }
}

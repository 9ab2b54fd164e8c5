package staircase.words.walks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;

class TrinomialsTest {
    @Test
    void theTraceIsThatOfTheMatrixPower() {
        for (int k = 1; k <= 6; k++) {
            Polynomial traces = SmallRule.band(k, 1).traces(31);
            for (int n = 0; n <= 30; n++) {
                assertEquals(traces.coefficient(n), Trinomials.trace(k, n).toBigInteger(), "k=" + k + " n=" + n);
            }
        }
    }
}

package staircase.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.algebra.Symbolic;

class TheoremTest {
    @ParameterizedTest
    @EnumSource
    void thePrintedFormulaIsTheCalculatorsFunction(Theorem theorem) {
        List<Symbolic> variables = Symbolic.variables(2);
        for (int k = 1; k <= 12; k++) {
            assertTrue(theorem.matchesCalculator(k, variables.get(0), variables.get(1)), "k=" + k);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8})
    void everyStepOfTheProofsHolds(int k) {
        Derivation derivation = Derivation.of(k).run();
        for (Derivation.Step step : Derivation.Step.values()) {
            assertTrue(derivation.steps().get(step), step.name());
        }
    }

    @Test
    void theCasesOfTheMultisetsHaveTheKnownErrata() {
        assertEquals(List.of(3, 2, 1, 0, 1, 2, 3, 3), Multiset.X2.matrix(8).get(3));
        assertEquals(List.of(6, 5, 4, 3, 3, 3, 3, 4), Multiset.X3.matrix(8).get(0));
        for (int k = 3; k <= 12; k++) {
            assertEquals(Multiset.X1.matrix(k), Multiset.X1.byCases(k, false));
            assertNotEquals(Multiset.X2.matrix(k), Multiset.X2.byCases(k, false));
            assertEquals(Multiset.X2.matrix(k), Multiset.X2.byCases(k, true));
            assertEquals(k >= 4, Multiset.X3.matrix(k).equals(Multiset.X3.byCases(k, false)));
        }
    }
}

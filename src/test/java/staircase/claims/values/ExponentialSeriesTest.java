package staircase.claims.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.roots.Surd;
import staircase.paste.model.NotChecked;

class ExponentialSeriesTest {
    private static void assertCoefficients(String formula, long... expected) {
        ExponentialSeries series = ExponentialSeries.of(Formulas.parse(formula));
        for (int n = 0; n < expected.length; n++) {
            assertEquals(
                    Surd.ONE.constant(expected[n]),
                    TermEvaluator.constant(series.coefficient(n)),
                    formula + " at " + n);
        }
    }

    @Test
    void wellKnownFunctionsGiveTheirSequences() {
        assertCoefficients("(exp(x)-1)^3/6", 0, 0, 0, 1, 6, 25, 90); // Stirling numbers of the second kind
        assertCoefficients("2*exp(x/2)*sinh(sqrt(5)*x/2)/sqrt(5)", 0, 1, 1, 2, 3, 5, 8); // Fibonacci numbers
        assertCoefficients("(x+x^2)*exp(x)", 0, 1, 4, 9, 16);
        assertCoefficients("cosh(x)+x^3", 1, 0, 1, 6, 1, 0);
    }

    @Test
    void otherShapesAreNotChecked() {
        for (String formula : List.of("exp(x^2)", "exp(x+1)", "1/(1-x)", "exp(x)/x", "sqrt(1+x)")) {
            assertThrows(NotChecked.class, () -> ExponentialSeries.of(Formulas.parse(formula)), formula);
        }
    }
}

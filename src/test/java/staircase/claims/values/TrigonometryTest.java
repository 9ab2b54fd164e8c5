package staircase.claims.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import staircase.algebra.roots.Surd;
import staircase.expression.Expr;
import staircase.paste.model.NotChecked;

class TrigonometryTest {
    private static void assertValue(long expected, Trigonometry trigonometry, String formula, int n) {
        Expr exact = trigonometry.exact(Formulas.parse(formula), Formulas.at(n));
        assertEquals(Surd.ONE.constant(expected), TermEvaluator.constant(exact), formula + " at " + n);
    }

    @Test
    void theClassicalSumsAndProductsComeOutWhole() {
        Trigonometry trigonometry = new Trigonometry();
        for (int n = 1; n <= 6; n++) {
            assertValue(n, trigonometry, "prod(j,1,n-1,2*sin(j*Pi/n))", n);
            assertValue(n * (2L * n - 1), trigonometry, "3*sum(j,1,n,cotan(j*Pi/(2*n+1))^2)", n);
            assertValue(n * (2L * n + 1), trigonometry, "sum(j,1,n,tan(j*Pi/(2*n+1))^2)", n);
        }
        assertValue(1, trigonometry, "1/(8*cos(Pi/9)*cos(2*Pi/9)*cos(4*Pi/9))", 0); // Morrie's law
    }

    @Test
    void anAngleMustBeAFractionOfPiAndNotAPole() {
        assertThrows(NotChecked.class, () -> new Trigonometry().exact(Formulas.parse("cos(n)"), Formulas.at(1)));
        assertThrows(
                ArithmeticException.class, () -> new Trigonometry().exact(Formulas.parse("tan(Pi/n)"), Formulas.at(2)));
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BivariateTest {
    private static final Polynomial T = Polynomial.of(0, 1);

    @Test
    void substitutionKeepsProductsAndDerivatives() {
        Polynomial a = Polynomial.of(0, 0, 3, -1);
        Polynomial b = Polynomial.of(2, 5, 7);
        Polynomial s = Polynomial.of(-1, 1);
        Bivariate product = Bivariate.substitute(a, s).times(Bivariate.substitute(b, s));
        assertEquals(Polynomial.of(6, -12, 6), product.coefficient(2));
        assertEquals(Bivariate.substitute(a.times(b), s), product);
        assertEquals(Bivariate.substitute(a.times(b).derivative().shifted(1), s), product.weightedByDegree());
        assertEquals(3, product.timesX().lowestPower());
        assertEquals(-1, product.minus(product).degree());
    }

    @Test
    void powerSumsGiveBackTheDeterminant() {
        // The matrix with the rows (t, 1) and (1, t) has the eigenvalues t + 1 and t - 1.
        Bivariate traces = new Bivariate(List.of(Polynomial.of(2), T.plus(T), Polynomial.of(2, 0, 2)));
        assertEquals(
                List.of(Polynomial.ONE, Polynomial.of(0, -2), Polynomial.of(-1, 0, 1)),
                Bivariate.withPowerSums(traces, 2).coefficients());
    }
}

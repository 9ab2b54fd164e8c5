package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BivariateFunctionTest {
    @Test
    void twoRowsAndTheRecurrenceGiveTheChebyshevPolynomials() {
        // The sum of T_n(t) x^n is (1 - tx) / (1 - 2tx + x^2).
        Bivariate below = new Bivariate(List.of(Polynomial.ONE, Polynomial.of(0, -2), Polynomial.ONE));
        BivariateFunction function = BivariateFunction.withRows(List.of(Polynomial.ONE, Polynomial.of(0, 1)), below);
        assertEquals(
                List.of(Polynomial.ONE, Polynomial.of(0, -1)),
                function.numerator().coefficients());
        assertEquals(Polynomial.of(0, 5, 0, -20, 0, 16), function.rows(5).get(5));
        assertEquals(2, function.validFrom());
    }

    @Test
    void aLongNumeratorDelaysTheRecurrence() {
        BivariateFunction function =
                BivariateFunction.of(new RationalFunction(Polynomial.of(1, 0, 1), Polynomial.of(1, -2)));
        assertEquals(LongStream.of(1, 2, 5, 10, 20).mapToObj(Polynomial::of).toList(), function.rows(4));
        assertEquals(3, function.validFrom());
    }
}

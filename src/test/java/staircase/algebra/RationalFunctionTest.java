package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class RationalFunctionTest {
    @Test
    void isInLowestTermsWithAPositiveLowestCoefficientBelow() {
        // (2 - 2x^2) / (-4x + 4x^2) = -(1 + x) / 2x.
        RationalFunction f = new RationalFunction(Polynomial.of(2, 0, -2), Polynomial.of(0, -4, 4));
        assertEquals(List.of(Polynomial.of(-1, -1), Polynomial.of(0, 2)), List.of(f.numerator(), f.denominator()));
        assertEquals(RationalFunction.of(Polynomial.ZERO), f.minus(f));
        assertThrows(ArithmeticException.class, () -> f.minus(f).reciprocal());
    }

    @Test
    void theTracesOfTheFibonacciMatrixAreTheLucasNumbers() {
        // The Lucas numbers have the series (2 - x) / (1 - x - x^2), but the traces start at 1.
        Polynomial q = Polynomial.of(1, -1, -1);
        RationalFunction lucas = new RationalFunction(Polynomial.of(2, -1), q);
        assertEquals(lucas.minus(lucas.constant(1)), RationalFunction.traces(q));
        assertEquals(Fraction.of(6), lucas.at(Fraction.of(2).reciprocal()));
    }
}

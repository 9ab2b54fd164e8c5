package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    @Test
    void operationsAgreeWithThoseOnValues() {
        Random random = new Random(1);
        Polynomial a = Modular.random(random, 7);
        Polynomial b = Modular.random(random, 4);
        Fraction x = Fraction.of(-2).over(Fraction.of(3));
        assertEquals(Fraction.of(1), Polynomial.of(1, 6, 9).at(x));
        assertEquals(a.at(x).times(b.at(x)), a.times(b).at(x));
        assertEquals(a.at(x).minus(b.at(x)), a.minus(b).at(x));
        assertEquals(a.at(x.negate()), a.reflected().at(x));
        assertEquals(a.at(x.reciprocal()).times(x.pow(6)), a.reversed().at(x));
        assertEquals(-1, a.minus(a).degree());
    }

    @Test
    void divisionIsExactOverTheIntegersOrRefused() {
        Polynomial p = Polynomial.of(-1, 0, 0, 1);
        assertEquals(Polynomial.of(1, 1, 1), p.dividedBy(Polynomial.of(-1, 1)));
        assertEquals(Polynomial.of(7), p.remainder(Polynomial.of(-2, 1)));
        assertEquals(Polynomial.of(1, -1), p.commonFactor(Polynomial.of(-1, 0, 1)));
        assertThrows(ArithmeticException.class, () -> p.dividedBy(Polynomial.of(-2, 1)));
        assertThrows(ArithmeticException.class, () -> p.dividedBy(Polynomial.of(-2, 2)));
    }

    @Test
    void powerSumsGiveBackTheirRoots() {
        // These are the sums of the powers of 1, 2 and 3.
        assertEquals(Polynomial.of(1, -6, 11, -6), Polynomial.withPowerSums(Polynomial.of(3, 6, 14, 36), 3));
    }
}

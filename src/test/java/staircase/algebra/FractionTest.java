package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class FractionTest {
    private static Fraction of(long above, long below) {
        return new Fraction(BigInteger.valueOf(above), BigInteger.valueOf(below));
    }

    @Test
    void isInLowestTermsWithItsSignAbove() {
        assertEquals("-3/2", of(6, -4).toString());
        assertEquals("2", of(-6, -3).toString());
        assertEquals(Fraction.ZERO, of(0, -5));
        assertThrows(ArithmeticException.class, () -> of(1, 0));
    }

    @Test
    void sumsAndProductsTelescope() {
        Fraction sum = Fraction.ZERO;
        Fraction product = Fraction.of(1);
        for (long n = 1; n <= 30; n++) {
            sum = sum.plus(of(1, n * (n + 1)));
            product = product.times(of(n, n + 1));
            assertEquals(of(n, n + 1), sum);
            assertEquals(Fraction.of(n + 1), product.reciprocal());
        }
    }

    @Test
    void roundsToSignificantDigits() {
        assertEquals(new BigDecimal("-0.00667"), of(-2, 300).rounded(3));
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class DominantPoleTest {
    @Test
    void theFibonacciNumbersGrowAsBinetsFormulaSays() {
        DominantPole pole =
                DominantPole.of(new RationalFunction(Polynomial.of(0, 1), Polynomial.of(1, -1, -1)), BigInteger.TWO);
        MathContext digits = new MathContext(35);
        BigDecimal root = BigDecimal.valueOf(5).sqrt(new MathContext(60));
        assertEquals(
                root.add(BigDecimal.ONE).divide(BigDecimal.valueOf(2), digits),
                pole.rate().round(digits));
        assertEquals(BigDecimal.ONE.divide(root, digits), pole.constant(1).round(digits));
        assertEquals(List.of(1, 0), List.of(pole.order(), pole.oppositeOrder()));
    }

    @Test
    void theBoundMayBeTheRateItself() {
        // The coefficients of (1 - 2x)^-3 are (n + 1)(n + 2) 2^n / 2.
        DominantPole pole = DominantPole.of(
                new RationalFunction(Polynomial.ONE, Polynomial.of(1, -2).pow(3)), BigInteger.TWO);
        assertEquals(2, pole.rate().doubleValue(), 1e-15);
        assertEquals(3, pole.order());
        assertEquals(0.5, pole.constant(3).doubleValue(), 1e-15);
    }
}

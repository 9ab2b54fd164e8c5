package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ChebyshevTest {
    @Test
    void obeysTheClosedFormsAtEveryIndexOfEitherSign() {
        // With x = (z + 1/z)/2, T_n = (z^n + z^-n)/2 and U_n = (z^(n+1) - z^-(n+1)) / (z - 1/z).
        Fraction z = Fraction.of(3);
        Fraction two = Fraction.of(2);
        Chebyshev<Fraction> at = new Chebyshev<>(z.plus(z.reciprocal()).over(two));
        for (int n = -9; n <= 9; n++) {
            assertEquals(z.pow(n).plus(z.pow(-n)).over(two), at.t(n));
            assertEquals(z.pow(n + 1).minus(z.pow(-n - 1)).over(z.minus(z.reciprocal())), at.u(n));
        }
    }
}

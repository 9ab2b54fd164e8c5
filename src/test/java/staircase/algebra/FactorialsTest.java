package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactorialsTest {
    private final Factorials factorials = new Factorials(FIELD, 70);

    @Test
    void factorialsAndReciprocalsAreThoseOfTheIntegers() {
        long factorial = 1;
        for (int i = 1; i <= 19; i++) {
            factorial *= i;
            assertEquals(factorial, FIELD.value(factorials.factorial(i)));
            assertEquals(1, FIELD.value(FIELD.times(factorials.reciprocal(i), FIELD.of(i))));
        }
    }

    @Test
    void binomialsArePascalsRowWithZerosOnBothSides() {
        long[] row = IntStream.rangeClosed(-2, 72)
                .mapToLong(i -> factorials.binomial(70, i))
                .toArray();
        assertCongruent(Polynomial.of(1, 1).pow(70).shifted(2), row, "row 70");
    }

    @Test
    void theShiftSubstitutesOneLess() {
        Polynomial p = Modular.random(new Random(1), 40);
        Polynomial expected = Polynomial.ZERO;
        for (int i = p.degree(); i >= 0; i--) {
            expected = expected.times(Polynomial.of(-1, 1)).plus(Polynomial.ONE.times(p.coefficient(i)));
        }
        assertCongruent(expected, factorials.shiftByMinusOne(new Ntt(FIELD, 80), Modular.residues(p, 40)), "p(t - 1)");
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BerlekampMasseyTest {
    private static long[] recurrence(long... terms) {
        return BerlekampMassey.of(FIELD, Arrays.stream(terms).map(FIELD::of).toArray());
    }

    @Test
    void findsTheRecurrencesOfTheFibonacciNumbersAndTheSquares() {
        assertCongruent(Polynomial.of(1, -1, -1), recurrence(0, 1, 1, 2, 3, 5, 8, 13), "Fibonacci");
        assertCongruent(Polynomial.of(1, -3, 3, -1), recurrence(0, 1, 4, 9, 16, 25, 36), "squares");
    }

    @Test
    void aRecurrenceThatStartsLateEndsInZeros() {
        long[] found = recurrence(7, 5, 1, 2, 4, 8, 16, 32);
        assertCongruent(Polynomial.of(1, -2), found, "powers of 2 after two other terms");
        assertEquals(4, found.length);
        assertEquals(1, recurrence(0, 0, 0).length);
    }
}

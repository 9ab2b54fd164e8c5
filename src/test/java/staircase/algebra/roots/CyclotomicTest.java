package staircase.algebra.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CyclotomicTest {
    private static double approximately(Cyclotomic value) {
        return value.terms().entrySet().stream()
                .mapToDouble(term -> term.getValue().rounded(17).doubleValue()
                        * Math.cos(2 * Math.PI * term.getKey() / value.order()))
                .sum();
    }

    @Test
    void cosinesAndCotangentsHaveTheirValues() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            int q = 2 + random.nextInt(30);
            int p = 1 + random.nextInt(q - 1) + q * random.nextInt(-2, 3);
            double angle = Math.PI * p / q;
            assertEquals(Math.cos(angle), approximately(Cyclotomic.cos(p, q).reduced()), 1e-9);
            assertEquals(1 / Math.tan(angle), approximately(Cyclotomic.cot(p, q).reduced()), 1e-9);
        }
    }

    @Test
    void identitiesAreExact() {
        Cyclotomic difference = Cyclotomic.cos(1, 5).minus(Cyclotomic.cos(2, 5));
        assertEquals("{0=1/2}", difference.reduced().terms().toString());
        Cyclotomic cot = Cyclotomic.cot(3, 7);
        assertEquals("{0=1}", cot.times(cot.reciprocal()).reduced().terms().toString());
        assertNotEquals(Set.of(0), Cyclotomic.cos(1, 6).reduced().terms().keySet());
        assertThrows(ArithmeticException.class, () -> Cyclotomic.cot(3, 3));
    }
}

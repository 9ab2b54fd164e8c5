package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NttTest {
    private final Ntt transform = new Ntt(FIELD, 256);

    @Test
    void aProductIsThatOfTheSchoolMethod() {
        Random random = new Random(1);
        // Some products are just longer than a power of two, so that their ends wrap around.
        int[] lengths = {1, 2, 3, 16, 17, 33, 64, 70};
        for (int left : lengths) {
            for (int right : lengths) {
                Polynomial a = Modular.random(random, left);
                Polynomial b = Modular.random(random, right);
                for (int length : new int[] {Math.max(left, right), left + right - 1}) {
                    long[] product = transform.multiply(Modular.residues(a, left), Modular.residues(b, right), length);
                    assertCongruent(a.times(b, length), product, left + " by " + right);
                }
            }
        }
    }

    @Test
    void theReciprocalOfEulersProductCountsPartitions() {
        Polynomial product = Polynomial.ONE;
        for (int i = 1; i <= 100; i++) {
            product = product.minus(product.shifted(i)).times(Polynomial.ONE, 101);
        }
        // MacMahon's p(100), in A000041.
        assertEquals(190_569_292, FIELD.value(transform.reciprocal(Modular.residues(product, 101))[100]));
    }
}

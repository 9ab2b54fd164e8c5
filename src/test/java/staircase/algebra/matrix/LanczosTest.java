package staircase.algebra.matrix;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.Random;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;

class LanczosTest {
    @Test
    void theDeterminantOfASymmetricMatrixIsThatByExpansion() {
        for (long ones : new Random(1).longs(40).toArray()) {
            IntervalMatrix matrix =
                    SmallMatrices.of(5, (a, b) -> ((ones >> (5 * Math.min(a, b) + Math.max(a, b))) & 1) == 1);
            assertCongruent(SmallMatrices.determinant(matrix), new Lanczos(matrix).determinant(FIELD), "ones=" + ones);
        }
    }

    @Test
    void repeatedEigenvaluesEqualRowsAndComponentsAreAllCounted() {
        assertCongruent(
                Polynomial.of(1, -7).times(Polynomial.of(1, 1).pow(7)),
                new Lanczos(SmallMatrices.of(8, (a, b) -> !a.equals(b))).determinant(FIELD),
                "the complete graph");
        assertCongruent(
                Polynomial.of(1, -3).pow(3),
                new Lanczos(SmallMatrices.of(9, (a, b) -> a % 3 == b % 3)).determinant(FIELD),
                "three blocks of ones");
    }
}

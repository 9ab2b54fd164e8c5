package staircase.algebra.matrix;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;

class DeterminantsTest {
    @Test
    void theDeterminantOfEveryMatrixOfThreeRowsIsThatByExpansion() {
        for (int ones : IntStream.range(0, 1 << 9).toArray()) {
            IntervalMatrix matrix = SmallMatrices.of(3, (a, b) -> ((ones >> (3 * a + b)) & 1) == 1);
            assertCongruent(
                    SmallMatrices.determinant(matrix), Determinants.byHessenberg(FIELD, matrix), "ones=" + ones);
        }
    }

    @Test
    void theTracesOfThePadovanMatrixAreThePerrinNumbers() {
        IntervalMatrix matrix = SmallMatrices.of(3, (a, b) -> b == a + 1 || (a == 2 && b < 2));
        long[] traces = Determinants.traces(FIELD, Determinants.byHessenberg(FIELD, matrix), 3, 10);
        assertCongruent(Polynomial.of(3, 0, 2, 3, 2, 5, 5, 7, 10, 12, 17), traces, "A001608");
    }
}

package staircase.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;

class MultisetTest {
    @Test
    void theMatricesAreTheCoefficientsOfTheSquaredTransferMatrix() {
        // Entry (j, s) of M^2 is X_1 t^2 + (X_2 + its transpose) t + X_3.
        for (int k = 1; k <= 7; k++) {
            for (int j = 0; j < k; j++) {
                for (int s = 0; s < k; s++) {
                    Polynomial square = Polynomial.ZERO;
                    for (int i = 0; i < k; i++) {
                        square = square.plus(entry(j, i).times(entry(i, s)));
                    }
                    List<List<Integer>> second = Multiset.X2.matrix(k);
                    int once = second.get(j).get(s) + second.get(s).get(j);
                    assertEquals(
                            square,
                            Polynomial.of(
                                    Multiset.X3.matrix(k).get(j).get(s),
                                    once,
                                    Multiset.X1.matrix(k).get(j).get(s)));
                }
            }
        }
    }

    private static Polynomial entry(int a, int b) {
        return Polynomial.ONE.shifted(Math.abs(a - b) <= 1 ? 1 : 0);
    }
}

package staircase.algebra;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PowerProjectionTest {
    @Test
    void thePowersOfAGeometricSeriesCountCompositions() {
        // [x^n] (x / (1 - x))^j = binomial(n - 1, j - 1).
        long one = FIELD.one();
        for (int n = 1; n <= 20; n++) {
            long[] found =
                    PowerProjection.of(new Ntt(FIELD, 2 * n + 2), new long[] {0, one}, new long[] {one, -one}, n);
            assertCongruent(Polynomial.of(1, 1).pow(n - 1).shifted(1), found, "n=" + n);
        }
    }

    @Test
    void aLongSeriesAgreesWithItsPowersTakenOneByOne() {
        // From n = 76 on, the first round goes by transforms.
        for (int n : new int[] {0, 1, 40, 80, 81}) {
            Polynomial h =
                    Polynomial.of(new Random(n).longs(n, -3, 4).toArray()).shifted(1);
            List<Polynomial> powers = Stream.iterate(Polynomial.ONE, power -> power.times(h, n + 1))
                    .limit(n + 1L)
                    .toList();
            long[] found = PowerProjection.of(
                    new Ntt(FIELD, 2 * n + 2), Modular.residues(h, n + 1), new long[] {FIELD.one()}, n);
            assertCongruent(Polynomial.of(n + 1, j -> powers.get(j).coefficient(n)), found, "n=" + n);
        }
    }
}

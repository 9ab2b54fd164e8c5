package staircase.algebra.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class IntervalMatrixTest {
    @Test
    void aProductIsTheSumOverTheOnesOfEachRow() {
        Random random = new Random(1);
        for (long modulus : new long[] {2, 1000, IntervalMatrix.MAX_MODULUS}) {
            BitSet ones = BitSet.valueOf(random.longs(3).toArray());
            long[] vector = random.longs(12, -modulus, modulus).toArray();
            long[] expected = new long[12];
            for (int cell = 0; cell < 144; cell++) {
                expected[cell / 12] =
                        Math.floorMod(expected[cell / 12] + (ones.get(cell) ? vector[cell % 12] : 0), modulus);
            }
            SmallMatrices.of(12, (a, b) -> ones.get(12 * a + b)).multiply(vector, modulus);
            assertArrayEquals(expected, vector);
        }
    }

    @Test
    void thePeriodIsTheLeastCommonMultipleOverTheComponents() {
        // A cycle of two leads to a cycle of three, and that to a letter with no way on.
        Set<Integer> edges = Set.of(1, 10, 12, 23, 34, 42, 45);
        IntervalMatrix matrix = SmallMatrices.of(6, (a, b) -> edges.contains(10 * a + b));
        assertEquals("[{0, 1}, {2, 3, 4}, {5}]", matrix.components().toString());
        assertEquals(6, matrix.period());
        // A chord makes cycles of six and of four in one component.
        assertEquals(
                2,
                SmallMatrices.of(6, (a, b) -> b == (a + 1) % 6 || (a == 3 && b == 0))
                        .period());
    }
}

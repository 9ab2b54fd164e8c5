package staircase.algebra;

import java.util.Arrays;
import staircase.work.Meter;

/** The shortest linear recurrence that some residues obey. */
public final class BerlekampMassey {
    private BerlekampMassey() {}

    /** 1, c_1, ..., c_L, where the sum of c_j a(n - j) is 0 from n = L on. The last of them may be 0. */
    public static long[] of(PrimeField field, long[] terms) {
        long[] current = new long[terms.length + 1];
        current[0] = field.one();
        long[] previous = {field.one()};
        long previousInverse = field.one();
        int length = 0;
        for (int n = 0, gap = 1; n < terms.length; n++, gap++) {
            Meter.check();
            long error = 0;
            for (int j = 0; j <= length; j++) {
                error = field.plus(error, field.times(current[j], terms[n - j]));
            }
            if (field.value(error) != 0) {
                long[] before = Arrays.copyOf(current, length + 1);
                long factor = field.times(error, previousInverse);
                for (int j = 0; j < previous.length; j++) {
                    current[j + gap] = field.plus(current[j + gap], -field.times(factor, previous[j]));
                }
                if (2 * length <= n) {
                    length = n + 1 - length;
                    previous = before;
                    previousInverse = field.inverse(error);
                    gap = 0;
                }
            }
        }
        return Arrays.copyOf(current, length + 1);
    }
}

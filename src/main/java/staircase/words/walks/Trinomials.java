package staircase.words.walks;

import java.math.BigInteger;
import staircase.algebra.DecimalInteger;
import staircase.work.Meter;

/** The traces of the paper's own band, d = 1, by the reflection principle. */
public final class Trinomials {
    private Trinomials() {}

    /** (k + 1) times the sum of w(n, 2 (k + 1) j) over all j, less (3^n + (-1)^n) / 2; w is a trinomial coefficient. */
    public static DecimalInteger trace(long k, int n) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger previous = BigInteger.ZERO;
        BigInteger current = BigInteger.ONE; // [x^i] (1 + x + x^2)^n, which is w(n, n - i)
        for (int i = 0; i <= n; i++) {
            Meter.check();
            if ((n - i) % (2 * (k + 1)) == 0) {
                sum = sum.add(i == n ? current : current.shiftLeft(1));
            }
            BigInteger next = current.multiply(BigInteger.valueOf((long) n - i))
                    .add(previous.multiply(BigInteger.valueOf(2L * n - i + 1)))
                    .divide(BigInteger.valueOf(i + 1L));
            previous = current;
            current = next;
        }
        BigInteger sign = BigInteger.valueOf(n % 2 == 0 ? 1 : -1);
        BigInteger evenWalks = BigInteger.valueOf(3).pow(n).add(sign).shiftRight(1);
        return DecimalInteger.of(sum.multiply(BigInteger.valueOf(k + 1)).subtract(evenWalks));
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DecimalIntegerTest {
    private final Random random = new Random(42);

    private BigInteger number(int limbs) {
        BigInteger size = switch (random.nextInt(3)) {
            case 0 -> BigInteger.TEN.pow(6 * limbs).subtract(BigInteger.ONE); // the longest carries
            case 1 -> BigInteger.TEN.pow(Math.max(0, 6 * limbs - 1));
            default -> new BigInteger(Math.max(0, (int) (limbs * 19.93)), random);
        };
        return random.nextBoolean() ? size : size.negate();
    }

    @Test
    void agreesWithBigIntegerOnBothSidesOfTheTransform() {
        int threshold = DecimalProducts.TRANSFORM_FROM;
        int[] sizes = {0, 1, 2, 3, 4, 7, threshold - 1, threshold, threshold + 1, 512, 513, 1500};
        for (int left : sizes) {
            for (int right : sizes) {
                BigInteger a = number(left);
                BigInteger b = number(right);
                BigInteger c = number(left);
                BigInteger d = number(right);
                DecimalInteger dot = DecimalInteger.dot(
                        List.of(DecimalInteger.of(a), DecimalInteger.of(c)),
                        List.of(DecimalInteger.of(b), DecimalInteger.of(d)));
                BigInteger expected = a.multiply(b).add(c.multiply(d));
                assertEquals(expected.toString(), dot.toString());
                assertEquals(expected, dot.toBigInteger());
                assertEquals(dot, dot.times(DecimalInteger.of(999_983)).dividedBy(999_983));
                assertEquals(expected.mod(BigInteger.valueOf(97)), dot.mod(BigInteger.valueOf(97)));
            }
        }
    }

    @Test
    void anInexactDivisionIsAnError() {
        assertThrows(ArithmeticException.class, () -> DecimalInteger.of(7).dividedBy(2));
        assertThrows(ArithmeticException.class, () -> Polynomial.of(1, 0, 1).dividedBy(Polynomial.of(1, 1)));
    }

    @Test
    void remaindersRebuildBothSignsAtTheBound() {
        for (int bits = 0; bits < 400; bits++) {
            BigInteger bound = BigInteger.TWO.pow(bits);
            List<DecimalInteger> values = List.of(
                    DecimalInteger.of(bound),
                    DecimalInteger.of(bound.negate()),
                    DecimalInteger.ZERO,
                    DecimalInteger.ONE);
            assertEquals(values, ChineseRemainder.solve(new UpperBound(bits), field -> field.of(values)));
        }
    }

    @Test
    void everyFieldHasAPrimeOfTheStatedSize() {
        for (PrimeField field : PrimeField.first(3000)) {
            assertTrue(BigInteger.valueOf(field.prime).isProbablePrime(30));
            assertTrue(Math.log((double) field.prime) / Math.log(2) > AlgebraCosts.PRIME_BITS);
        }
    }

    /** Lazy residues come closest to overflowing in the longest transform. */
    @Tag("slow")
    @Test
    void theLongestTransformRoundTrips() {
        PrimeField field = PrimeField.first(1).get(0);
        Ntt transform = new Ntt(field, 1 << 22);
        long[] series = random.longs(1 << 22, field.prime, 2 * field.prime).toArray();
        long[] spectrum =
                Arrays.stream(transform.spectrum(series)).map(field::reduce).toArray();
        assertArrayEquals(
                Arrays.stream(series).map(field::value).toArray(),
                Arrays.stream(transform.inverse(spectrum)).map(field::value).toArray());
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalProductsTest {
    /** On both sides of the length from which the transform is used, and where its products wrap around. A limb has six digits. */
    private static final int[] DIGITS = {
        1, 25, 6 * DecimalProducts.TRANSFORM_FROM - 6, 6 * DecimalProducts.TRANSFORM_FROM + 6, 6 * 270, 6 * 320, 6 * 800
    };

    /** Nines give the longest carries. */
    private static List<DecimalInteger> values(int digits, Random random) {
        BigInteger nines = BigInteger.TEN.pow(digits).subtract(BigInteger.ONE);
        return Stream.of(nines, new BigInteger(3 * digits, random).negate(), BigInteger.ZERO, nines.negate())
                .map(DecimalInteger::of)
                .toList();
    }

    @Test
    void aDotProductIsThatOfBigIntegers() {
        Random random = new Random(1);
        for (int left : DIGITS) {
            for (int right : DIGITS) {
                List<DecimalInteger> a = values(left, random);
                List<DecimalInteger> b = values(right, random);
                BigInteger expected = IntStream.range(0, a.size())
                        .mapToObj(i -> a.get(i).toBigInteger().multiply(b.get(i).toBigInteger()))
                        .reduce(BigInteger.ZERO, BigInteger::add);
                assertEquals(expected, DecimalProducts.dot(a, b).toBigInteger());
            }
        }
    }

    @Test
    void aSquareIsThatOfTheSchoolMethod() {
        for (int digits : DIGITS) {
            List<DecimalInteger> a = values(digits, new Random(2));
            assertEquals(Polynomial.of(a).pow(2), Polynomial.of(DecimalProducts.square(a)));
        }
    }
}

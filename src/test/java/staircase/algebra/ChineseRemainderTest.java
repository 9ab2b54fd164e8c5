package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ChineseRemainderTest {
    private static Function<PrimeField, long[]> residues(List<BigInteger> values) {
        return field -> values.stream()
                .mapToLong(value ->
                        field.of(value.mod(BigInteger.valueOf(field.modulus())).longValueExact()))
                .toArray();
    }

    private static List<BigInteger> exact(List<DecimalInteger> values) {
        return values.stream().map(DecimalInteger::toBigInteger).toList();
    }

    @Test
    void recoversIntegersOfEitherSignUpToTheBoundItself() {
        Random random = new Random(1);
        // One prime holds 55 bits, and two hold 113.
        for (int bits : new int[] {1, 55, 56, 113, 114, 1000}) {
            BigInteger bound = BigInteger.ONE.shiftLeft(bits);
            List<BigInteger> values = List.of(bound, bound.negate(), BigInteger.ZERO, new BigInteger(bits, random));
            assertEquals(values, exact(ChineseRemainder.solve(new UpperBound(bits), residues(values))));
        }
    }

    @Test
    void withNoBoundAddsPrimesUntilTheLargestIntegerFits() {
        List<BigInteger> values = List.of(BigInteger.ONE, BigInteger.valueOf(-7).pow(301));
        assertEquals(values, exact(ChineseRemainder.guess(residues(values))));
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.algebra.Modular.FIELD;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PrimeFieldTest {
    @Test
    void theModuliAreFallingPrimesOfTheStatedForm() {
        long before = 1L << 58;
        for (PrimeField field : PrimeField.first(8)) {
            assertTrue(BigInteger.valueOf(field.modulus()).isProbablePrime(20));
            assertTrue(field.modulus() < before);
            assertEquals(1, field.modulus() % (1L << 32));
            before = field.modulus();
        }
    }

    @Test
    void arithmeticIsThatOfBigIntegers() {
        long p = FIELD.modulus();
        BigInteger prime = BigInteger.valueOf(p);
        long[] values = LongStream.concat(
                        LongStream.of(1, -1, p - 1, p + 1, p / 2, Long.MAX_VALUE, Long.MIN_VALUE),
                        new Random(1).longs(10))
                .toArray();
        for (long a : values) {
            BigInteger big = BigInteger.valueOf(a);
            assertEquals(big.modInverse(prime).longValueExact(), FIELD.value(FIELD.inverse(FIELD.of(a))));
            assertEquals(big.pow(5).mod(prime).longValueExact(), FIELD.value(FIELD.of(DecimalInteger.of(big.pow(5)))));
            for (long b : values) {
                BigInteger other = BigInteger.valueOf(b);
                assertEquals(
                        big.add(other).mod(prime).longValueExact(), FIELD.value(FIELD.plus(FIELD.of(a), FIELD.of(b))));
                assertEquals(
                        big.multiply(other).mod(prime).longValueExact(),
                        FIELD.value(FIELD.times(FIELD.of(a), FIELD.of(b))));
            }
        }
    }

    @Test
    void aLongDotProductDoesNotOverflow() {
        long[] a = LongStream.generate(() -> FIELD.of(12_345)).limit(5000).toArray();
        assertEquals(5000L * 12_345 * 12_345, FIELD.value(FIELD.dot(a, a)));
    }
}

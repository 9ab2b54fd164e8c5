package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Carries exact polynomials into one prime field, and compares what comes back. */
public final class Modular {
    public static final PrimeField FIELD = PrimeField.largest();
    private static final BigInteger PRIME = BigInteger.valueOf(FIELD.modulus());

    private Modular() {}

    /** The residues of the first coefficients. */
    public static long[] residues(Polynomial p, int length) {
        return IntStream.range(0, length)
                .mapToLong(i -> FIELD.of(p.coefficient(i).mod(PRIME).longValueExact()))
                .toArray();
    }

    public static void assertCongruent(Polynomial expected, long[] residues, String message) {
        assertEquals(
                expected.map(c -> c.mod(PRIME)),
                Polynomial.of(Arrays.stream(residues).map(FIELD::value).toArray()),
                message);
    }

    static Polynomial random(Random random, int length) {
        return Polynomial.of(random.longs(length).toArray());
    }
}

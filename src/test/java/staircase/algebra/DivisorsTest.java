package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DivisorsTest {
    @Test
    void divisorsComeInOrderAndTheTotientCountsCoprimeNumbers() {
        for (long n : LongStream.rangeClosed(1, 150).toArray()) {
            assertEquals(
                    LongStream.rangeClosed(1, n).filter(d -> n % d == 0).boxed().toList(), List.copyOf(Divisors.of(n)));
            long coprime = LongStream.rangeClosed(1, n)
                    .filter(a ->
                            BigInteger.valueOf(a).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE))
                    .count();
            assertEquals(coprime, Divisors.totient(n));
        }
        assertEquals(4_000_000_000L, Divisors.totient(10_000_000_000L));
    }

    @Test
    void theMoebiusFunctionSumsToZeroOverTheDivisorsOfAllButOne() {
        for (long n = 1; n <= 250; n++) {
            assertEquals(
                    n == 1 ? 1 : 0,
                    Divisors.of(n).stream().mapToLong(Divisors::moebius).sum(),
                    "n=" + n);
        }
    }
}

package staircase.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Divisors and the two functions of them that Burnside's sums need, by trial. */
public final class Divisors {
    private Divisors() {}

    public static Set<Long> of(long n) {
        Set<Long> divisors = new TreeSet<>();
        for (long divisor = 1; divisor * divisor <= n; divisor++) {
            if (n % divisor == 0) {
                divisors.add(divisor);
                divisors.add(n / divisor);
            }
        }
        return divisors;
    }

    public static long totient(long n) {
        return primes(n).stream().reduce(n, (rest, prime) -> rest - rest / prime);
    }

    public static long moebius(long n) {
        List<Long> primes = primes(n);
        if (primes.stream().reduce(1L, (a, b) -> a * b) != n) {
            return 0;
        }
        return primes.size() % 2 == 0 ? 1 : -1;
    }

    private static List<Long> primes(long n) {
        List<Long> primes = new ArrayList<>();
        long rest = n;
        for (long prime = 2; prime * prime <= rest; prime++) {
            if (rest % prime == 0) {
                primes.add(prime);
            }
            while (rest % prime == 0) {
                rest /= prime;
            }
        }
        return rest > 1 ? Stream.concat(primes.stream(), Stream.of(rest)).toList() : primes;
    }
}

package staircase.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Divisors and the two functions of them that Burnside's sums need, by trial. */
public final class Divisors {
    private Divisors() {}

    public static Set<Long> of(long n) {
        return totients(n).keySet();
    }

    /** Each divisor of n >= 1 with its totient, in rising order. Both come from the primes of n, so only n is factored. */
    public static SortedMap<Long, Long> totients(long n) {
        SortedMap<Long, Long> totients = new TreeMap<>(Map.of(1L, 1L));
        for (long prime : primes(n)) {
            Map.copyOf(totients).forEach((divisor, totient) -> {
                for (long power = 1; n / power % prime == 0; power *= prime) {
                    totients.put(divisor * power * prime, totient * power * (prime - 1));
                }
            });
        }
        return totients;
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
        for (long prime = 2; prime * prime <= rest; prime += prime == 2 ? 1 : 2) {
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

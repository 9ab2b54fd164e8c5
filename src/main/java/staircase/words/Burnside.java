package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import staircase.algebra.Decimal;

/**
 * The count for any shape from those for linear and cyclic words, f and g. With w = 1 when t marks close pairs and 0
 * when it marks jumps, for n >= 1:
 *
 * <pre>
 * necklaces = (1/n) sum over e | n of phi(n/e) g_e(t^(n/e))
 * bracelets = (necklaces + R) / 2
 * R = t^w f_((n+1)/2)(t^2) for odd n, and (f_(n/2+1)(t^2) + t^2w f_(n/2)(t^2)) / 2 for even n</pre>
 */
final class Burnside {
    /** The divisors of n are found by trial. */
    static final long MAX_LENGTH = 10_000_000_000L;

    private Burnside() {}

    /** The linear or cyclic words of length n with m counted pairs. */
    interface Source {
        Decimal count(boolean cyclic, long n, long m);
    }

    /** The counts may be residues modulo a multiple of 4n; the result is then right modulo the cofactor. */
    static Decimal count(Shape shape, Pair pair, long n, long m, Source source) {
        if (m > shape.pairs(n)) {
            return Decimal.ZERO;
        }
        if (!shape.upToSymmetry() || n == 0) {
            return source.count(shape != Shape.LINEAR, n, m);
        }
        List<Decimal> weights = new ArrayList<>();
        List<Decimal> fixed = new ArrayList<>();
        for (long repeats :
                divisors(BigInteger.valueOf(n).gcd(BigInteger.valueOf(m)).longValue())) {
            weights.add(Decimal.of(2 * totient(repeats)));
            fixed.add(source.count(true, n / repeats, m / repeats));
        }
        if (shape == Shape.NECKLACE) {
            return Decimal.dot(weights, fixed).dividedBy(2 * n);
        }
        for (long onPairs : n % 2 == 1 ? List.of(1L, 1L) : List.of(0L, 2L)) { // an axis cuts 0, 1 or 2 equal pairs
            long half = (n - onPairs) / 2 + 1;
            long rest = pair == Pair.CLOSE ? m - onPairs : m;
            if (rest >= 0 && rest % 2 == 0 && rest / 2 < half) {
                weights.add(Decimal.of(n));
                fixed.add(source.count(false, half, rest / 2));
            }
        }
        return Decimal.dot(weights, fixed).dividedBy(4 * n);
    }

    private static Set<Long> divisors(long n) {
        Set<Long> divisors = new TreeSet<>();
        for (long divisor = 1; divisor * divisor <= n; divisor++) {
            if (n % divisor == 0) {
                divisors.add(divisor);
                divisors.add(n / divisor);
            }
        }
        return divisors;
    }

    private static long totient(long n) {
        long totient = n;
        long rest = n;
        for (long prime = 2; prime * prime <= rest; prime++) {
            totient -= rest % prime == 0 ? totient / prime : 0;
            while (rest % prime == 0) {
                rest /= prime;
            }
        }
        return rest > 1 ? totient - totient / rest : totient;
    }
}

package staircase.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Arithmetic modulo a prime p = c 2^32 + 1 just below 2^58.
 *
 * <p>A residue is a long in Montgomery form (the value times 2^64), with either sign. A long has room for 32 p, so
 * residues are added and subtracted with plain + and -. The product of a residue below p and any other is again below
 * p in size.
 */
public final class PrimeField {

    private static final List<PrimeField> FOUND = new ArrayList<>();

    final long prime;
    private final long primeInverse; // modulo 2^64
    private final long radixSquared; // 2^128 modulo p
    private final long one;
    private final long nonResidue;

    private PrimeField(long prime) {
        BigInteger big = BigInteger.valueOf(prime);
        this.prime = prime;
        this.primeInverse = 2 - prime; // (1 + e)(1 - e) = 1 - e^2, and 2^64 divides e^2
        this.radixSquared = BigInteger.ONE.shiftLeft(128).mod(big).longValueExact();
        this.one = of(1);
        this.nonResidue = of(3);
    }

    /** The first fields of a fixed list, by falling prime. */
    static synchronized List<PrimeField> first(int count) {
        long candidate = FOUND.isEmpty() ? (1L << 58) + 1 : FOUND.get(FOUND.size() - 1).prime;
        while (FOUND.size() < count) {
            candidate -= 1L << 32;
            PrimeField field = new PrimeField(candidate);
            // Proth's theorem: 3^((p-1)/2) = -1 proves p prime.
            if (field.value(field.pow(field.nonResidue, candidate / 2)) == candidate - 1) {
                FOUND.add(field);
            }
        }
        return List.copyOf(FOUND.subList(0, count));
    }

    public long one() {
        return one;
    }

    public long of(long value) {
        return times(value, radixSquared);
    }

    public long of(DecimalInteger value) {
        long shift = of(1_000_000_000_000_000_000L);
        long residue = 0;
        for (int from = value.limbs.length / 3 * 3; from >= 0; from -= 3) {
            residue = times(residue, shift) + of(value.limbs(from, from + 3));
        }
        return reduce(residue);
    }

    public long[] of(List<DecimalInteger> values) {
        long[] residues = new long[values.size()];
        Arrays.setAll(residues, i -> of(values.get(i)));
        return residues;
    }

    /** The number from 0 to p - 1 that a residue stands for. */
    public long value(long residue) {
        long value = times(residue, 1);
        return value + (prime & value >> 63);
    }

    public long times(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime);
    }

    public long modulus() {
        return prime;
    }

    /** The sum of two residues of at most p in size, again at most p in size: one is made positive, and one negative. */
    public long plus(long a, long b) {
        return a + (prime & a >> 63) + b - (prime & ~b >> 63);
    }

    public long dot(long[] a, long[] b) {
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += times(a[i], b[i]);
            sum = i % 16 == 15 ? reduce(sum) : sum;
        }
        return reduce(sum);
    }

    public void addMultiple(long[] sum, long[] a, long factor, int from) {
        long scaled = factor * primeInverse; // as in times, but once for all
        for (int i = from; i < a.length; i++) {
            sum[i] = plus(sum[i], Math.multiplyHigh(a[i], factor) - Math.multiplyHigh(a[i] * scaled, prime));
        }
    }

    /** The same residue, below p in size. Every p is so near to 2^58 that a shift finds the multiple to take away. */
    public long reduce(long residue) {
        return residue - (((residue >> 57) + 1) >> 1) * prime;
    }

    long pow(long base, long exponent) {
        long power = one;
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = times(power, power);
            power = (exponent & bit) == 0 ? power : times(power, base);
        }
        return power;
    }

    public long inverse(long residue) {
        return pow(reduce(residue), prime - 2);
    }

    /** A primitive root of unity whose order is a power of two. */
    long rootOfUnity(int order) {
        return pow(nonResidue, (prime - 1) / order);
    }

    /** The value of a residue, between -p/2 and p/2. */
    long centred(long residue) {
        long value = value(residue);
        return value - (prime & (prime / 2 - value) >> 63);
    }

    /** w 2^64 / p to within 1, for the centred value w of a residue below p: the residue is the remainder. */
    long shoupQuotient(long residue) {
        return -residue * primeInverse;
    }

    /** The field of the largest prime. */
    public static PrimeField largest() {
        return first(1).get(0);
    }
}

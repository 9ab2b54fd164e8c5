package staircase.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import staircase.work.Cost;
import staircase.work.Parallel;

/** Exact integers from their residues modulo enough primes, by the Chinese remainder theorem. */
public final class Remainders {
    private Remainders() {}

    /** The primes needed for numbers of this many bits; two spare bits keep every number below M / 4. */
    public static double primesFor(double bits) {
        return Math.ceil((bits + 2) / PrimeField.BITS);
    }

    /** The cost of {@link #solve} for {@code count} numbers, when each prime takes {@code nanos} on one core. */
    public static Cost cost(double bits, double count, double nanos) {
        double primes = primesFor(bits);
        double limbs = 3 * primes;
        return Cost.ofNanos(
                0.6 * primes * (nanos + 20_000)
                        + count * (0.3 * limbs * limbs + 20 * limbs + 300)
                        + 0.04 * Math.pow(limbs, 3),
                count * (8 * primes + 4 * limbs + 50) + 12 * primes * limbs);
    }

    /**
     * The integers, each at most 2^bits in size, whose residues the function gives for any field. With M the product of
     * the primes, each is the sum of r_i M / p_i, less the multiple of M nearest to that sum.
     */
    public static List<Decimal> solve(double bits, Function<PrimeField, long[]> residuesIn) {
        List<PrimeField> fields = PrimeField.first((int) primesFor(bits));
        int primes = fields.size();
        List<long[]> weights = Parallel.map(primes, i -> weigh(residuesIn.apply(fields.get(i)), fields, i));
        List<Decimal> cofactors = cofactors(fields);
        return Parallel.map(weights.get(0).length, index -> {
            List<Decimal> factors = new ArrayList<>(primes + 1);
            long multiples = 1L << 19; // the sum of r_i / p_i, with 20 bits after the point, plus a half
            for (int i = 0; i < primes; i++) {
                long weight = weights.get(i)[index];
                factors.add(Decimal.of(weight));
                multiples += weight / (fields.get(i).prime >> 20);
            }
            factors.add(Decimal.of(-(multiples >> 20)));
            return Decimal.dot(factors, cofactors);
        });
    }

    /** r_i: the residues divided by M / p_i. */
    private static long[] weigh(long[] residues, List<PrimeField> fields, int i) {
        PrimeField field = fields.get(i);
        long cofactor = field.one();
        for (int j = 0; j < fields.size(); j++) {
            cofactor = j == i ? cofactor : field.times(cofactor, field.of(fields.get(j).prime));
        }
        long inverse = field.inverse(cofactor);
        long[] weights = new long[residues.length];
        Arrays.setAll(weights, j -> field.value(field.times(residues[j], inverse)));
        return weights;
    }

    /** Each M / p_i, and then M. */
    private static List<Decimal> cofactors(List<PrimeField> fields) {
        int primes = fields.size();
        List<Decimal> before = new ArrayList<>(List.of(Decimal.ONE));
        List<Decimal> after = new ArrayList<>(List.of(Decimal.ONE));
        for (int i = 0; i < primes; i++) {
            before.add(before.get(i).times(Decimal.of(fields.get(i).prime)));
            after.add(after.get(i).times(Decimal.of(fields.get(primes - 1 - i).prime)));
        }
        return Parallel.map(primes + 1, i -> before.get(i).times(after.get(Math.max(0, primes - 1 - i))));
    }
}

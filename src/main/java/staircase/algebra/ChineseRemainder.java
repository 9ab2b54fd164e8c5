package staircase.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import staircase.work.Parallel;

/** Exact integers from their residues modulo enough primes, by the Chinese remainder theorem. */
public final class ChineseRemainder {
    /** The cofactors' table grows as the square of this, and the rounding in {@link #solve} relies on it. */
    private static final int MAX_PRIMES = 3000;

    private static final int SPARE_BITS = 40;

    private ChineseRemainder() {}

    /** The integers, each at most 2^bits in size, whose residues the function gives for any field. */
    public static List<DecimalInteger> solve(UpperBound bits, Function<PrimeField, long[]> residuesIn) {
        return solve((int) AlgebraCosts.primesFor(bits.value()), residuesIn);
    }

    /** With M the product of the primes, each integer is the sum of r_i M / p_i, less the multiple of M nearest to that sum. */
    private static List<DecimalInteger> solve(int primes, Function<PrimeField, long[]> residuesIn) {
        List<PrimeField> fields = PrimeField.first(primes);
        if (primes == 1) {
            PrimeField field = fields.get(0);
            return Arrays.stream(residuesIn.apply(field))
                    .mapToObj(residue -> DecimalInteger.of(field.centred(residue)))
                    .toList();
        } else if (primes > MAX_PRIMES) {
            throw new IllegalArgumentException("These numbers need more than " + MAX_PRIMES + " primes.");
        }
        List<long[]> weights = Parallel.map(primes, i -> weigh(residuesIn.apply(fields.get(i)), fields, i));
        long[][] cofactors = inPairs(cofactors(fields));
        long[] reciprocals = fields.stream()
                .mapToLong(field -> Long.MAX_VALUE / (field.prime >> 22))
                .toArray();
        return Parallel.map(weights.get(0).length, index -> {
            long[] factors = new long[primes + 1];
            long multiples = 1L << 20; // a half plus the sum of r_i / p_i, with 21 bits after the point
            for (int i = 0; i < primes; i++) {
                factors[i] = weights.get(i)[index];
                multiples += Math.multiplyHigh(factors[i], reciprocals[i]);
            }
            factors[primes] = -(multiples >> 21);
            return combine(factors, cofactors);
        });
    }

    /**
     * The same with no bound on their size: primes are added until all the integers are far below their product. A false
     * result is very unlikely, but the caller must check it.
     */
    public static List<DecimalInteger> guess(Function<PrimeField, long[]> residuesIn) {
        Map<PrimeField, long[]> known = new ConcurrentHashMap<>();
        for (int primes = 2; ; primes += 2 + primes / 16 * 2) {
            double bits = primes * AlgebraCosts.PRIME_BITS - 3;
            List<DecimalInteger> integers = solve(primes, field -> {
                long[] residues = Objects.requireNonNullElseGet(known.get(field), () -> residuesIn.apply(field));
                known.put(field, residues);
                return residues;
            });
            if (integers.stream()
                    .allMatch(integer -> integer.limbs.length * AlgebraCosts.LIMB_BITS < bits - SPARE_BITS)) {
                return integers;
            }
        }
    }

    /** The sum of the factors times the cofactors. */
    private static DecimalInteger combine(long[] factors, long[][] cofactors) {
        long[] sums = new long[2 * cofactors.length + 5];
        for (int place = 0; place < cofactors.length; place++) {
            DecimalProducts.addWideDot(sums, 2 * place, factors, cofactors[place], 0);
        }
        return DecimalInteger.carry(sums);
    }

    /** [place][i]: two limbs of number i. The last number is the longest. */
    private static long[][] inPairs(List<DecimalInteger> numbers) {
        long[][] pairs = new long[(numbers.get(numbers.size() - 1).limbs.length + 1) / 2][];
        Arrays.setAll(
                pairs,
                place -> numbers.stream()
                        .mapToLong(number -> number.limbs(2 * place, 2 * place + 2))
                        .toArray());
        return pairs;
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
    private static List<DecimalInteger> cofactors(List<PrimeField> fields) {
        int primes = fields.size();
        List<DecimalInteger> before = new ArrayList<>(List.of(DecimalInteger.ONE));
        List<DecimalInteger> after = new ArrayList<>(List.of(DecimalInteger.ONE));
        for (int i = 0; i < primes; i++) {
            before.add(before.get(i).times(DecimalInteger.of(fields.get(i).prime)));
            after.add(after.get(i).times(DecimalInteger.of(fields.get(primes - 1 - i).prime)));
        }
        return Parallel.map(primes + 1, i -> before.get(i).times(after.get(Math.max(0, primes - 1 - i))));
    }
}

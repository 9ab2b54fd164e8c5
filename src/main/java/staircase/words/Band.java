package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.algebra.Polynomial;
import staircase.algebra.PrimeField;
import staircase.algebra.RationalFunction;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.work.Cost;
import staircase.work.Deadline;
import staircase.work.Plan;

/** The k-by-k band matrix B = [|i - j| <= d], and the few things that counts need to know about it. */
record Band(long k, long d) {
    Band {
        d = Math.min(d, k - 1);
    }

    static double log2(long value) {
        return Math.log((double) value) / Math.log(2);
    }

    /** Whether every pair is close. */
    boolean full() {
        return d == k - 1;
    }

    /** The most letters that are close to one letter. */
    long width() {
        return Math.min(k, 2 * d + 1);
    }

    /** A bound on the degree of det(I - uB), or of the half of it that linear words see. */
    double order(boolean cyclic) {
        return full() ? 1 : cyclic ? (double) k : Math.ceil(k / 2.0);
    }

    /** An upper bound on the bits in any count of walks with this many steps. */
    double bits(long steps) {
        return 1 + log2(k) + steps * log2(width());
    }

    /**
     * 1'B^j 1 for j below n: the staircase words of length j + 1. From d (n - 1) letters on, each further letter adds
     * (2d + 1)^j, so no more letters than that are ever held.
     */
    Plan<List<Decimal>> walks(long n) {
        double held = full() ? 1 : Math.min((double) k, Math.max(1, d * (n - 1.0)));
        Cost cost = Remainders.cost(bits(n), (double) n, 7 * held * n).plus(Cost.of(0, 50 * held));
        return new Plan<>(
                cost,
                () -> Remainders.solve(bits(n), field -> {
                    long[] walks = new long[(int) n];
                    long[] ending = new long[full() ? 0 : (int) held];
                    Arrays.fill(ending, field.one());
                    long others = field.of(k - ending.length);
                    for (int j = 0; j < n; j++) {
                        walks[j] = step(field, ending) + others;
                        others = field.times(others, field.of(full() ? k : 2 * d + 1));
                    }
                    return walks;
                }));
    }

    /**
     * trace(B^j) for j = 0..n. With c the first column of (I - uB)^-1, their series is the sum of (k - 2i) c_i^2 / c_0
     * over i = 0..k-1 (Gohberg and Semencul). As c_i starts at u^(i/d), only i up to dn/2 matter.
     */
    Plan<List<Decimal>> traces(long n) {
        if (full()) {
            return walks(n).map(powers ->
                    Stream.concat(Stream.of(Decimal.of(k)), powers.stream()).toList());
        }
        double held = Math.min((double) k, d * (double) n + 1);
        double used = Math.min((double) k, Math.floor(d * (n / 2.0)) + 1);
        double nanos = 10 * held * n + (used + 10) * 1.2 * Transform.NANOS * Transform.butterflies(2.0 * n + 1);
        Cost cost =
                Remainders.cost(bits(n), n + 1.0, nanos).plus(Cost.of(0, 16 * used * (n + 4) + 50 * held + 500.0 * n));
        return new Plan<>(
                cost, () -> Remainders.solve(bits(n), field -> traces(field, (int) n, (int) held, (int) used)));
    }

    private long[] traces(PrimeField field, int n, int held, int used) {
        long[][] column = new long[used][n + 1];
        long[] ending = new long[held];
        ending[0] = field.one();
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i < used; i++) {
                column[i][j] = ending[i];
            }
            step(field, ending);
        }
        Transform transform = new Transform(field, 2 * n + 1);
        long[] sum = transform.spectrum(new long[0]);
        for (int i = 0; i < used; i++) {
            long[] spectrum = transform.spectrum(column[i]);
            long weight = field.of(k - 2L * i);
            for (int z = 0; z < sum.length; z++) {
                sum[z] = field.reduce(sum[z] + field.times(spectrum[z], field.times(spectrum[z], weight)));
            }
        }
        return transform.multiply(transform.series(sum, n + 1), transform.reciprocal(column[0]), n + 1);
    }

    /** Multiplies a vector by B in place, by prefix sums, and returns the sum that it had before. */
    private long step(PrimeField field, long[] vector) {
        Deadline.check();
        long[] prefix = new long[vector.length + 1];
        for (int i = 0; i < vector.length; i++) {
            prefix[i + 1] = field.reduce(prefix[i] + vector[i]);
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] = prefix[(int) Math.min(vector.length, i + d + 1)] - prefix[(int) Math.max(0, i - d)];
        }
        return prefix[vector.length];
    }

    /** trace(B^n) alone, for n >= 1. */
    Plan<Decimal> trace(long n) {
        return d == 1
                ? new Plan<>(Cost.ofNanos(0.5 * n * n + 300.0 * n, 2.0 * n), () -> traceByReflection((int) n))
                : traces(n).map(traces -> traces.get((int) n));
    }

    /** (k + 1) times the sum of w(n, 2 (k + 1) j) over all j, less (3^n + (-1)^n) / 2; w is a trinomial coefficient. */
    private Decimal traceByReflection(int n) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger previous = BigInteger.ZERO;
        BigInteger current = BigInteger.ONE; // [x^i] (1 + x + x^2)^n, which is w(n, n - i)
        for (int i = 0; i <= n; i++) {
            Deadline.check();
            if ((n - i) % (2 * (k + 1)) == 0) {
                sum = sum.add(i == n ? current : current.shiftLeft(1));
            }
            BigInteger next = current.multiply(BigInteger.valueOf((long) n - i))
                    .add(previous.multiply(BigInteger.valueOf(2L * n - i + 1)))
                    .divide(BigInteger.valueOf(i + 1L));
            previous = current;
            current = next;
        }
        BigInteger evenWalks = BigInteger.valueOf(3)
                .pow(n)
                .add(BigInteger.valueOf(n % 2 == 0 ? 1 : -1))
                .shiftRight(1);
        return Decimal.of(sum.multiply(BigInteger.valueOf(k + 1)).subtract(evenWalks));
    }

    /**
     * The band's two exact invariants.
     *
     * @param determinant P(u) = det(I - uB)
     * @param gamma 1'(I - uB)^-1 1
     */
    record Resolvent(Polynomial determinant, RationalFunction gamma) {}

    /** P comes from the traces by Newton's identities, and gamma's numerator is P times its first terms. */
    Plan<Resolvent> resolvent() {
        long degree = full() ? 1 : k;
        double size = (double) degree;
        Cost algebra = Cost.ofNanos(200_000 + size * size * (200 + 0.5 * size * log2(width() + 1)), 30 * size * size);
        return traces(degree).and(walks(degree), List::of).then(algebra, series -> {
            Polynomial determinant = fromPowerSums(Polynomial.of(series.get(0)), (int) degree);
            Polynomial numerator = determinant.times(Polynomial.of(series.get(1)), (int) degree);
            return new Resolvent(determinant, new RationalFunction(numerator, determinant));
        });
    }

    /** j P_j = -(sum of trace(B^i) P_(j-i) for i = 1..j). */
    private static Polynomial fromPowerSums(Polynomial traces, int degree) {
        List<BigInteger> p = new ArrayList<>(List.of(BigInteger.ONE));
        for (int j = 1; j <= degree; j++) {
            Deadline.check();
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= j; i++) {
                sum = sum.subtract(traces.coefficient(i).multiply(p.get(j - i)));
            }
            p.add(sum.divide(BigInteger.valueOf(j)));
        }
        return Polynomial.of(p.size(), p::get);
    }
}

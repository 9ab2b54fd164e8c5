package staircase.words.rule;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import staircase.algebra.Ntt;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.work.Cost;

/** Close where b - a is in a set: a Toeplitz matrix. The paper's band is the set -d..d. */
public record ToeplitzRule(long k, IntegerSet steps) implements Closeness {
    public ToeplitzRule {
        steps = steps.within(1 - k, k - 1);
    }

    public static ToeplitzRule band(long k, long d) {
        return new ToeplitzRule(k, IntegerSet.range(-d, d));
    }

    @Override
    public IntegerSet after(long a) {
        return steps.shifted(a).within(0, k - 1);
    }

    @Override
    public IntegerSet loops() {
        return IntegerSet.range(0, steps.contains(0) ? k - 1 : -1);
    }

    @Override
    public Closeness complement() {
        return new ToeplitzRule(k, steps.complement(1 - k, k - 1));
    }

    @Override
    public boolean isSymmetric() {
        return steps.equals(steps.negated());
    }

    @Override
    public Optional<IntegerSet> offsets() {
        return Optional.of(steps);
    }

    /** No letter has both a step up and a step down, if the two together are longer than the alphabet. */
    @Override
    public long width() {
        IntegerSet up = steps.within(0, k);
        IntegerSet down = steps.within(-k, -1);
        boolean apart = !up.isEmpty() && !down.isEmpty() && up.least() - down.greatest() >= k;
        return apart ? Math.max(up.size(), down.size()) : Math.min(k, steps.size());
    }

    public boolean isMonotone() {
        return steps.isEmpty() || steps.least() >= 0 || steps.greatest() <= 0;
    }

    @Override
    public int runs() {
        return steps.ranges().size();
    }

    @Override
    public OptionalLong commonDegree() {
        return steps.reach() == 0 ? OptionalLong.of(steps.size()) : OptionalLong.empty();
    }

    /** The shortest step. If it is over half the alphabet, the letters in the middle are close to none. */
    private long shortest() {
        long shortest = k;
        for (IntegerSet.Range range : steps.ranges()) {
            shortest = Math.min(shortest, Math.max(0, Math.max(range.from(), -range.to())));
        }
        return shortest;
    }

    @Override
    public long rank() {
        return Math.min(k, 2 * (k - shortest()));
    }

    @Override
    public AlphabetReduction reduction(long length) {
        if (rank() < k && !steps.isEmpty()) {
            return AlphabetReduction.ofIsolated(
                    k - shortest(), shortest(), letters -> new ToeplitzRule(letters, nearer(k - letters)));
        }
        return AlphabetReduction.ofAlike(
                k, steps.reach() * (double) length, steps.size(), letters -> new ToeplitzRule(letters, steps));
    }

    private IntegerSet nearer(long by) {
        return steps.within(1, k).shifted(-by).union(steps.within(-k, -1).shifted(by));
    }

    /** The part of the matrix that a closed walk of n steps from the first letter can see. */
    private ToeplitzRule seen(long n) {
        if (rank() < k && !steps.isEmpty()) {
            return new ToeplitzRule(rank(), nearer(k - rank()));
        }
        return new ToeplitzRule((long) Math.min((double) k, Math.floor(steps.reach() * (n / 2.0)) + 1), steps);
    }

    /**
     * With c and r the first column and row of (I - uB)^-1, the traces' series is the sum of (k - 2i) r_i c_i / c_0
     * (Gohberg and Semencul). That sum counts the closed walks from 0 with one stop marked, by the weight k - 2i.
     */
    @Override
    public Function<PrimeField, long[]> traces(int n) {
        IntervalMatrix matrix = seen(n).matrix();
        long letters = steps.isEmpty() ? k : rank();
        return field -> {
            long[] weights = new long[matrix.size()];
            Arrays.setAll(weights, i -> field.of(letters - 2L * i));
            long[] plain = new long[matrix.size()];
            long[] marked = new long[matrix.size()];
            long[] closed = new long[n + 1];
            long[] closedMarked = new long[n + 1];
            plain[0] = field.one();
            for (int j = 0; j <= n; j++) {
                for (int i = 0; i < marked.length; i++) {
                    marked[i] = field.plus(marked[i], field.times(plain[i], weights[i]));
                }
                closed[j] = plain[0];
                closedMarked[j] = marked[0];
                matrix.multiply(plain, field.modulus());
                matrix.multiply(marked, field.modulus());
            }
            Ntt transform = new Ntt(field, 2 * n + 1);
            long[] traces = transform.multiply(closedMarked, transform.reciprocal(closed), n + 1);
            traces[0] = field.of(k);
            return traces;
        };
    }

    @Override
    public Cost tracesCost(long n) {
        return RuleCosts.toeplitzTraces(seen(n).k, runs(), n);
    }
}

package staircase.words.rule;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.work.Cost;

/** Close where the distance around a circle of k letters is in a set: a circulant matrix. */
record CirculantRule(long k, IntegerSet distances) implements Closeness {
    CirculantRule {
        distances = distances.within(0, k / 2);
    }

    private ToeplitzRule unrolled() {
        IntegerSet forward = distances.union(distances.negated().shifted(k));
        return new ToeplitzRule(k, forward.union(forward.negated()));
    }

    @Override
    public IntegerSet after(long a) {
        return unrolled().after(a);
    }

    @Override
    public IntervalMatrix matrix() {
        return unrolled().matrix();
    }

    @Override
    public IntegerSet loops() {
        return IntegerSet.range(0, distances.contains(0) ? k - 1 : -1);
    }

    @Override
    public Closeness complement() {
        return new CirculantRule(k, distances.complement(0, k / 2));
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public Optional<IntegerSet> offsets() {
        return Optional.of(unrolled().steps());
    }

    /** Each distance leads to two letters, except 0 and half the circle. */
    @Override
    public long width() {
        return 2 * distances.size()
                - (distances.contains(0) ? 1 : 0)
                - (k % 2 == 0 && distances.contains(k / 2) ? 1 : 0);
    }

    @Override
    public int runs() {
        return 2 * distances.ranges().size() + 1;
    }

    @Override
    public OptionalLong commonDegree() {
        return OptionalLong.of(width());
    }

    @Override
    public long rank() {
        return distances.isEmpty() ? 0 : k;
    }

    /**
     * With r the largest distance, take k > r max(2, steps). Then no walk gets round the circle, and the steps +r and -r
     * lead to different letters. So one letter has the same walks on every such circle, and the smallest will do.
     */
    private double enough(long steps) {
        return distances.reach() * Math.max(2.0, (double) steps) + 1;
    }

    @Override
    public AlphabetReduction reduction(long steps) {
        return AlphabetReduction.ofAlike(k, enough(steps), width(), letters -> new CirculantRule(letters, distances));
    }

    private CirculantRule seen(long n) {
        return new CirculantRule((long) Math.min((double) k, enough(n)), distances);
    }

    /** Every letter has as many closed walks as the first. */
    @Override
    public Function<PrimeField, long[]> traces(int n) {
        IntervalMatrix matrix = seen(n).matrix();
        return field -> {
            long[] walks = new long[matrix.size()];
            long[] traces = new long[n + 1];
            walks[0] = field.of(k);
            for (int j = 0; j <= n; j++) {
                traces[j] = walks[0];
                matrix.multiply(walks, field.modulus());
            }
            return traces;
        };
    }

    @Override
    public Cost tracesCost(long n) {
        return RuleCosts.steps((double) seen(n).k, runs(), n + 1.0);
    }
}

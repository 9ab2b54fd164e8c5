package staircase.words.rule;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.Determinants;
import staircase.algebra.matrix.Lanczos;
import staircase.work.Cost;

/** Close where a + b is in a set: a Hankel matrix. */
public record HankelRule(long k, IntegerSet sums) implements Closeness {
    public HankelRule {
        sums = sums.within(0, 2 * k - 2);
    }

    @Override
    public IntegerSet after(long a) {
        return sums.shifted(-a).within(0, k - 1);
    }

    @Override
    public IntegerSet loops() {
        return sums.map(range -> new IntegerSet.Range((range.from() + 1) / 2, range.to() / 2));
    }

    @Override
    public Closeness complement() {
        return new HankelRule(k, sums.complement(0, 2 * k - 2));
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    /** On three letters or more, it can be a band only if every pair is close. */
    @Override
    public Optional<IntegerSet> offsets() {
        if (k <= 2) {
            return ExplicitMatrix.of(
                            LongStream.range(0, k).mapToObj(this::after).toList())
                    .offsets();
        }
        return sums.size() == 2 * k - 1 ? ToeplitzRule.band(k, k).offsets() : Optional.empty();
    }

    @Override
    public long width() {
        return Math.min(k, sums.size());
    }

    @Override
    public int runs() {
        return sums.ranges().size();
    }

    /** The letters above the largest sum are close to none. */
    @Override
    public long rank() {
        return sums.isEmpty() ? 0 : Math.min(k, sums.greatest() + 1);
    }

    @Override
    public AlphabetReduction reduction(long steps) {
        return AlphabetReduction.ofIsolated(rank(), k, letters -> new HankelRule(letters, sums));
    }

    @Override
    public Function<PrimeField, long[]> traces(int n) {
        Lanczos lanczos = new Lanczos(new HankelRule(Math.max(1, rank()), sums).matrix());
        return field -> Determinants.traces(field, lanczos.determinant(field), k, n);
    }

    @Override
    public Cost tracesCost(long n) {
        return RuleCosts.lanczos((double) rank(), runs(), n);
    }
}

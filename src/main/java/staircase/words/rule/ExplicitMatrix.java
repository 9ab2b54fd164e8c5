package staircase.words.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.Determinants;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.work.Cost;

/** Any matrix, row by row. */
public record ExplicitMatrix(List<IntegerSet> rows, boolean isSymmetric, long width, int runs) implements Closeness {
    /** A matrix that is constant along its diagonals is given as that, for its quicker methods. */
    public static Closeness of(List<IntegerSet> rows) {
        int k = rows.size();
        ToeplitzRule diagonals =
                new ToeplitzRule(k, rows.get(0).union(rows.get(k - 1).shifted(1L - k)));
        if (IntStream.range(0, k).allMatch(a -> diagonals.after(a).equals(rows.get(a)))) {
            return diagonals;
        }
        boolean isSymmetric = IntStream.range(0, k)
                .allMatch(a -> IntegerSet.where(k, b -> rows.get(b).contains(a)).equals(rows.get(a)));
        long width = rows.stream().mapToLong(IntegerSet::size).max().orElseThrow();
        int runs = rows.stream().mapToInt(row -> row.ranges().size()).max().orElseThrow();
        return new ExplicitMatrix(rows, isSymmetric, width, runs);
    }

    @Override
    public long k() {
        return rows.size();
    }

    @Override
    public IntegerSet after(long a) {
        return rows.get((int) a);
    }

    @Override
    public IntegerSet loops() {
        return IntegerSet.where(rows.size(), a -> rows.get(a).contains(a));
    }

    @Override
    public Closeness complement() {
        return new ExplicitMatrix(
                rows.stream().map(row -> row.complement(0, k() - 1)).toList(), isSymmetric, k(), runs + 1);
    }

    @Override
    public Optional<IntegerSet> offsets() {
        return Optional.empty();
    }

    @Override
    public long rank() {
        return k();
    }

    @Override
    public AlphabetReduction reduction(long steps) {
        return AlphabetReduction.ofIsolated(k(), k(), letters -> this);
    }

    @Override
    public Function<PrimeField, long[]> traces(int n) {
        IntervalMatrix matrix = matrix();
        return field -> Determinants.traces(field, Determinants.byHessenberg(field, matrix), k(), n);
    }

    @Override
    public Cost tracesCost(long n) {
        return RuleCosts.hessenberg((double) k(), n);
    }
}

package staircase.words.walks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.rule.AlphabetReduction;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;

/** Counts walks by multiplying a vector with the matrix, on as few letters as will do. */
final class WalkCounter {
    private WalkCounter() {}

    /** The first n coefficients of each series, in any field. */
    static Function<PrimeField, Walks<long[]>> of(Closeness close, Ends ends, int n) {
        AlphabetReduction reduction = close.reduction(Math.max(0, n - 1));
        IntegerSet removed = reduction.removed(ends);
        IntervalMatrix matrix =
                reduction.smaller().apply(close.k() - removed.size()).matrix();
        IntegerSet starts = AlphabetReduction.without(ends.starts(), removed);
        IntegerSet any = Ends.any(close.k()).starts();
        return field -> {
            Function<IntegerSet, List<long[]>> to = last -> {
                List<long[]> series = walks(field, matrix, starts, AlphabetReduction.without(last, removed), n);
                addPowers(field, series.get(0), common(removed, any, last), reduction.degree());
                addPowers(field, series.get(1), common(removed, ends.starts(), last), reduction.degree());
                return series;
            };
            List<long[]> toAny = to.apply(any);
            List<long[]> toEnds = ends.limitsEnd() ? to.apply(ends.ends()) : toAny;
            return new Walks<>(toAny.get(0), toAny.get(1), toEnds.get(0), toEnds.get(1));
        };
    }

    /** The walks to the last letters: from any letter, and from the first ones. */
    private static List<long[]> walks(
            PrimeField field, IntervalMatrix matrix, IntegerSet first, IntegerSet last, int n) {
        long[] vector = new long[matrix.size()];
        last.ranges().forEach(range -> Arrays.fill(vector, (int) range.from(), (int) range.to() + 1, field.one()));
        long[] fromAny = new long[n];
        long[] fromFirst = new long[n];
        for (int j = 0; j < n; j++) {
            long[] sums = matrix.multiply(vector, field.modulus());
            fromAny[j] = sums[vector.length];
            for (IntegerSet.Range range : first.ranges()) {
                fromFirst[j] = field.plus(fromFirst[j], sums[(int) range.to() + 1] - sums[(int) range.from()]);
            }
        }
        return List.of(fromAny, fromFirst);
    }

    /** How many letters are in all three sets. */
    private static long common(IntegerSet removed, IntegerSet first, IntegerSet last) {
        return removed.ranges().stream()
                .flatMap(range -> first.within(range.from(), range.to()).ranges().stream())
                .mapToLong(range -> last.within(range.from(), range.to()).size())
                .sum();
    }

    private static void addPowers(PrimeField field, long[] series, long letters, long degree) {
        long term = field.of(letters);
        for (int j = 0; j < series.length; j++, term = field.times(term, field.of(degree))) {
            series[j] = field.plus(series[j], term);
        }
    }
}

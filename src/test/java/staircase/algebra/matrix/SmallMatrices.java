package staircase.algebra.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import staircase.algebra.Polynomial;
import staircase.words.rule.IntegerSet;

/** Small matrices from their entries, and their determinants by expansion. */
final class SmallMatrices {
    private SmallMatrices() {}

    static IntervalMatrix of(int size, BiPredicate<Integer, Integer> isOne) {
        IntervalMatrix.Builder builder = new IntervalMatrix.Builder(size);
        for (int row : IntStream.range(0, size).toArray()) {
            IntegerSet.where(size, column -> isOne.test(row, column))
                    .ranges()
                    .forEach(run -> builder.ones((int) run.from(), (int) run.to()));
            builder.endRow();
        }
        return builder.build();
    }

    /** det(I - uB). */
    static Polynomial determinant(IntervalMatrix matrix) {
        return minor(matrix, IntStream.range(0, matrix.size()).boxed().toList());
    }

    /** Of these columns and as many last rows. */
    private static Polynomial minor(IntervalMatrix matrix, List<Integer> columns) {
        int row = matrix.size() - columns.size();
        Polynomial sum = columns.isEmpty() ? Polynomial.ONE : Polynomial.ZERO;
        for (int i = 0; i < columns.size(); i++) {
            List<Integer> rest = new ArrayList<>(columns);
            int column = rest.remove(i);
            Polynomial entry = Polynomial.of(row == column ? 1 : 0, matrix.has(row, column) ? -1 : 0);
            if (!entry.isZero()) {
                sum = sum.plus((i % 2 == 0 ? entry : entry.negate()).times(minor(matrix, rest)));
            }
        }
        return sum;
    }
}

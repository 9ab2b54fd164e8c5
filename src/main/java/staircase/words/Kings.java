package staircase.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Decimal;
import staircase.algebra.Factorials;
import staircase.algebra.PowerProjection;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.words.count.CountCosts;
import staircase.work.Deadline;
import staircase.work.Plan;

/** Hertzsprung's own problem: permutations of 1..n by their neighbours that differ by 1. */
public final class Kings {
    private Kings() {}

    /** The sum of j! s^(n-j) [u^n] (u (1 + u) / (1 - u))^j, with s = t - 1. */
    public static Plan<Distribution> row(long n) {
        double bits = 1 + n * AlgebraCosts.log2(n + 1.0);
        return new Plan<>(CountCosts.row(bits, n, 2, 1), () -> {
            int length = (int) n;
            List<Decimal> row = Remainders.solve(bits, field -> {
                long one = field.one();
                Transform transform = new Transform(field, 2 * length + 2);
                long[] c = PowerProjection.of(transform, new long[] {0, one, one}, new long[] {one, -one}, length);
                Factorials factorials = new Factorials(field, length);
                long[] inS = new long[length + 1];
                Arrays.setAll(inS, e -> field.times(c[length - e], factorials.factorial(length - e)));
                return factorials.shiftByMinusOne(transform, inS);
            });
            return new Distribution(row.subList(0, Math.max(1, length)));
        });
    }

    /** The first entries of the rows 0..n, A002464, by a recurrence that a test holds against {@link #row}. */
    public static Plan<List<Decimal>> solutions(long n) {
        return new Plan<>(ShapeCosts.kingsByRecurrence(n), () -> {
            List<Decimal> a = new ArrayList<>(List.of(Decimal.ONE, Decimal.ONE, Decimal.ZERO, Decimal.ZERO));
            for (int i = 4; i <= n; i++) {
                Deadline.check();
                Stream<Decimal> factors =
                        LongStream.of(i - 3L, 5L - i, 2L - i, i + 1L).mapToObj(Decimal::of);
                a.add(Decimal.dot(factors.toList(), a.subList(i - 4, i)));
            }
            return List.copyOf(a.subList(0, (int) n + 1));
        });
    }

    /** The even numbers and then the odd ones, which no king attacks unless n is 2 or 3. */
    public static Optional<Word> solution(int n) {
        Word word = new Word(LongStream.range(0, n)
                .map(i -> i < n / 2 ? 2 * i + 2 : 2 * (i - n / 2) + 1)
                .boxed()
                .toList());
        return word.closePairs(1, Shape.LINEAR) == 0 ? Optional.of(word) : Optional.empty();
    }
}

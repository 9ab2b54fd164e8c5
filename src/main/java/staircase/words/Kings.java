package staircase.words;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import staircase.algebra.Decimal;
import staircase.algebra.Factorials;
import staircase.algebra.PowerProjection;
import staircase.algebra.Remainders;
import staircase.algebra.Transform;
import staircase.work.Plan;

/** Hertzsprung's own problem: permutations of 1..n by their neighbours that differ by 1. */
public final class Kings {
    private Kings() {}

    /** The sum of j! s^(n-j) [u^n] (u (1 + u) / (1 - u))^j, with s = t - 1. */
    public static Plan<Distribution> row(long n) {
        double bits = 1 + n * Band.log2(n + 1);
        return new Plan<>(Rows.cost(bits, n, 2), () -> {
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

    /** The even numbers and then the odd ones, which no king attacks unless n is 2 or 3. */
    public static Optional<Word> solution(int n) {
        Word word = new Word(LongStream.range(0, n)
                .map(i -> i < n / 2 ? 2 * i + 2 : 2 * (i - n / 2) + 1)
                .boxed()
                .toList());
        return word.closePairs(1, Shape.LINEAR) == 0 ? Optional.of(word) : Optional.empty();
    }
}

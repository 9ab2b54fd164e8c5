package staircase.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.words.arrangements.Covers;
import staircase.work.Meter;
import staircase.work.Plan;

/** Hertzsprung's own problem: permutations of 1..n by their neighbours that differ by 1. */
public final class Kings {
    private Kings() {}

    /** In a line. */
    public static Plan<Distribution> row(long n) {
        return Covers.ofKings(n, false).map(Distribution::new);
    }

    /** The first entries of the rows 0..n, A002464, by a recurrence that a test holds against {@link #row}. */
    public static Plan<List<DecimalInteger>> solutions(long n) {
        return new Plan<>(ShapeCosts.kingsByRecurrence(n), () -> {
            List<DecimalInteger> a = new ArrayList<>(
                    List.of(DecimalInteger.ONE, DecimalInteger.ONE, DecimalInteger.ZERO, DecimalInteger.ZERO));
            for (int i = 4; i <= n; i++) {
                Meter.check();
                Stream<DecimalInteger> factors =
                        LongStream.of(i - 3L, 5L - i, 2L - i, i + 1L).mapToObj(DecimalInteger::of);
                a.add(DecimalInteger.dot(factors.toList(), a.subList(i - 4, i)));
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
        return Optional.of(word).filter(new Words(Math.max(1, n), 1, Shape.LINEAR, Family.HERTZSPRUNG)::contains);
    }
}

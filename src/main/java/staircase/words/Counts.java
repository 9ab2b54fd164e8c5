package staircase.words;

import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.work.Plan;

/** The commonest counts, for Java callers and for words that share no automaton with others. {@link Engine} has the rest. */
public final class Counts {
    private Counts() {}

    /** The words of length n by their close pairs, whatever the family. */
    public static Plan<Distribution> row(Words words, long n) {
        return Engine.of(words).row(n);
    }

    /** The counts of lengths 0..n. */
    public static Plan<List<DecimalInteger>> sequence(Words words, long n) {
        return Engine.of(words).sequence(n);
    }

    /** The count of length n. */
    public static Plan<DecimalInteger> term(Words words, long n) {
        return Engine.of(words).term(n);
    }

    /** The whole antidiagonals of an array from this length on, each from k = 1 up. */
    public static List<DecimalInteger> byAntidiagonals(List<List<DecimalInteger>> array, int firstLength) {
        return IntStream.range(0, Math.min(array.size(), array.get(0).size() - firstLength))
                .boxed()
                .flatMap(diagonal -> IntStream.rangeClosed(0, diagonal)
                        .mapToObj(row -> array.get(row).get(firstLength + diagonal - row)))
                .toList();
    }
}

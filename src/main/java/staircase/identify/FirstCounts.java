package staircase.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.Burnside;
import staircase.words.Shape;
import staircase.words.count.Steps;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Closure;
import staircase.words.walks.Pair;

/**
 * The first counts for one rule, modulo one prime. Tens of thousands of sequences take a moment this way, where exact
 * counts would take a minute. They only propose: nothing is reported from them.
 */
final class FirstCounts {
    static final int LAST = SearchSpace.LATEST_START + 3;

    private static final PrimeField FIELD = PrimeField.largest();
    private static final long PRIME = FIELD.modulus();

    /** One term of Burnside's sum, with its weight over the divisor as a factor in the field. */
    private record Share(Burnside.Term term, int length, long factor) {}

    /** For each shape and each m, the shares of all lengths. They are the same for every rule. */
    private static final Map<Shape, List<List<Share>>> SHARES = Arrays.stream(Shape.values())
            .collect(Collectors.toMap(
                    shape -> shape,
                    shape -> IntStream.rangeClosed(0, SearchSpace.MOST_PAIRS)
                            .mapToObj(m -> shares(shape, m))
                            .toList()));

    private final Closeness close;
    private final IntervalMatrix matrix;
    private final Pair counted;
    private final int mostPairs;
    private final Map<Burnside.Edge, IntegerSet> edges = new EnumMap<>(Burnside.Edge.class);

    /** By their last letters, [length][m]: the words with m counted pairs, as prefix sums over their first letters. */
    private final Map<IntegerSet, long[][][]> words = new HashMap<>();

    /** [m][length], found when first needed: linear words do without. */
    private long @Nullable [][] cyclic;

    FirstCounts(Closeness close, Pair counted, int mostPairs) {
        this.close = close;
        this.matrix = close.matrix();
        this.counted = counted;
        this.mostPairs = mostPairs;
    }

    private static List<Share> shares(Shape shape, int m) {
        List<Share> shares = new ArrayList<>();
        for (int n = 1; n <= LAST; n++) {
            long inverse = FIELD.inverse(FIELD.of(Burnside.divisor(shape, n)));
            for (Burnside.Term term : Burnside.terms(shape, n, m)) {
                shares.add(new Share(term, n, FIELD.times(FIELD.of(term.weight()), inverse)));
            }
        }
        return List.copyOf(shares);
    }

    static long residue(DecimalInteger count) {
        return FIELD.value(FIELD.of(count));
    }

    Pair counted() {
        return counted;
    }

    int mostPairs() {
        return mostPairs;
    }

    /** The counts of lengths 0..LAST with m counted pairs. Only linear words look at the ends. */
    long[] of(Shape shape, int m, Ends ends) {
        long[] counts = new long[LAST + 1];
        counts[0] = m == 0 && ends.areFree() ? 1 : 0;
        if (shape == Shape.LINEAR) {
            long[][][] byLength = endingWith(ends.ends());
            IntStream.rangeClosed(1, LAST).forEach(n -> counts[n] = Steps.sum(byLength[n][m], ends.starts(), PRIME));
            return counts;
        }
        for (Share share : Objects.requireNonNull(SHARES.get(shape)).get(m)) {
            counts[share.length] =
                    Math.floorMod(counts[share.length] + FIELD.times(share.factor, count(share.term)), PRIME);
        }
        return counts;
    }

    private long count(Burnside.Term term) {
        if (term.closure() == Closure.CYCLIC) {
            return cyclic()[(int) term.m()][(int) term.length()];
        }
        IntegerSet last = letters(term.last());
        return last.isEmpty()
                ? 0
                : Steps.sum(endingWith(last)[(int) term.length()][(int) term.m()], letters(term.first()), PRIME);
    }

    private IntegerSet letters(Burnside.Edge edge) {
        return edges.computeIfAbsent(edge, key -> edge.letters(close, counted));
    }

    /** One length more than is counted, since a cyclic word is a linear one that returns to its first letter. */
    private long[][][] endingWith(IntegerSet last) {
        return words.computeIfAbsent(last, key -> {
            Steps steps = new Steps(matrix, counted, mostPairs, last, PRIME);
            long[][][] byLength = new long[LAST + 2][][];
            for (int n = 1; n < byLength.length; n++) {
                byLength[n] = steps.step();
            }
            return byLength;
        });
    }

    private long[][] cyclic() {
        if (cyclic == null) {
            cyclic = mostPairs == 0 ? new long[][] {traces()} : closedWalks();
        }
        return cyclic;
    }

    /** With no counted pair they are the traces of the other pairs, which need no walk from each letter. */
    private long[] traces() {
        Closeness others = counted == Pair.JUMP ? close : close.complement();
        return Arrays.stream(others.traces(LAST).apply(FIELD)).map(FIELD::value).toArray();
    }

    private long[][] closedWalks() {
        long[][] closed = new long[mostPairs + 1][LAST + 1];
        for (int a = 0; a < matrix.size(); a++) {
            IntegerSet letter = IntegerSet.range(a, a);
            long[][][] byLength = endingWith(letter);
            for (int m = 0; m <= mostPairs; m++) {
                for (int n = 1; n <= LAST; n++) {
                    closed[m][n] = (closed[m][n] + Steps.sum(byLength[n + 1][m], letter, PRIME)) % PRIME;
                }
            }
        }
        return closed;
    }
}

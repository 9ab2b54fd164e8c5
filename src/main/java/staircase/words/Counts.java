package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.Decimal;
import staircase.algebra.Recurrence;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.automaton.AutomatonCounts;
import staircase.words.count.Columns;
import staircase.words.count.CountCosts;
import staircase.words.count.FixedPairs;
import staircase.words.count.Recurrences;
import staircase.words.count.Rows;
import staircase.words.count.Steps;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * Every count, for every shape and family. This is the one place that chooses between algorithms: each offers a plan
 * with its cost, and the quickest that fits is taken. The plans' private memos live for one run.
 */
public final class Counts {
    private record PieceOfLength(Burnside.Piece piece, long n) {}

    private Counts() {}

    /** The words of length n by their close pairs, whatever the family. */
    public static Plan<Distribution> row(Words words, long n) {
        if (!words.isPlain()) {
            return new AutomatonCounts(words.constraints()).rows(n, n).map(rows -> new Distribution(rows.get(0)));
        }
        Graph graph = words.graph();
        Cost cost = plainRow(graph, words.shape().closure(), n).cost().times(ShapeCosts.burnsideFactor(words, 0));
        return new Plan<>(cost, () -> {
            Function<PieceOfLength, List<Decimal>> rows =
                    memo(key -> plainRow(graph.withEnds(key.piece.ends()), key.piece.closure(), key.n)
                            .run());
            Burnside.Source source = (piece, length, m) ->
                    rows.apply(new PieceOfLength(piece, length)).get((int) m);
            return new Distribution(row(words, n, source));
        });
    }

    /** The rows of lengths 0..n. */
    public static Plan<List<List<Decimal>>> triangle(Words words, long n) {
        if (!words.isPlain()) {
            return new AutomatonCounts(words.constraints()).rows(0, n);
        }
        Graph graph = words.graph();
        Cost cost = Rows.triangle(graph, words.shape().closure(), n).cost();
        return new Plan<>(cost.times(words.shape().upToSymmetry() ? 1.65 + 0.1 * ShapeCosts.halves(words) : 1), () -> {
            Function<Burnside.Piece, List<List<Decimal>>> triangles = memo(piece -> Rows.triangle(
                            graph.withEnds(piece.ends()), piece.closure(), longest(words, piece.closure(), n))
                    .run());
            Burnside.Source source = (piece, length, m) ->
                    triangles.apply(piece).get((int) length).get((int) m);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> row(words, length, source))
                    .toList();
        });
    }

    /** The counts of lengths 0..n. */
    public static Plan<List<Decimal>> sequence(Words words, long n) {
        if (!words.isPlain()) {
            return new AutomatonCounts(words.constraints()).sequence(n);
        }
        FixedPairs fixed = words.fixedPairs();
        if (!words.shape().upToSymmetry()) {
            return plainSequence(fixed, n);
        }
        Cost cost = plainSequence(fixed, n)
                .cost()
                .times(ShapeCosts.burnsideFactor(words, words.m()))
                .plus(ShapeCosts.burnsideSums(words, n));
        return new Plan<>(cost, () -> {
            Function<FixedPairs, List<Decimal>> sequences = memo(
                    key -> plainSequence(key, longest(words, key.closure(), n)).run());
            Burnside burnside = burnside(words);
            Burnside.Source source =
                    (piece, length, m) -> sequences.apply(piece.with(fixed, m)).get((int) length);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> burnside.count(length, words.m(), source))
                    .toList();
        });
    }

    /** The count of length n. */
    public static Plan<Decimal> term(Words words, long n) {
        if (!words.isPlain()) {
            return new AutomatonCounts(words.constraints()).term(n);
        }
        FixedPairs fixed = words.fixedPairs();
        Cost cost = plainTerm(fixed, n).cost().times(ShapeCosts.burnsideFactor(words, 0));
        Burnside.Source source =
                (piece, length, m) -> plainTerm(piece.with(fixed, m), length).run();
        return withDivisors(
                words,
                n,
                cost,
                Recurrences.of(fixed).cost(),
                () -> burnside(words).count(n, words.m(), source));
    }

    /** The count of length n modulo a number above 1. */
    public static Plan<BigInteger> termModulo(Words words, long n, long modulus) {
        if (!words.isPlain()) {
            return new AutomatonCounts(words.constraints()).termModulo(n, BigInteger.valueOf(modulus));
        }
        List<Plan<Decimal>> plans = new ArrayList<>(List.of(residueByRecurrence(words, n, modulus), term(words, n)));
        if (!words.shape().upToSymmetry() && n > 0 && modulus <= IntervalMatrix.MAX_MODULUS) {
            plans.add(Steps.residue(words.fixedPairs(), n, modulus).map(Decimal::of));
        }
        return Plan.quickest(plans).map(value -> value.mod(BigInteger.valueOf(modulus)));
    }

    /** The sequences for the alphabets 1..k. */
    public static Plan<List<List<Decimal>>> array(Words words, long n) {
        return new Plan<>(
                ShapeCosts.array(words, n, sequence(words, n).cost()),
                () -> LongStream.rangeClosed(1, words.k())
                        .mapToObj(k -> sequence(words.withK(k), n).run())
                        .toList());
    }

    /** The whole antidiagonals of an array, each from k = 1 up. */
    @Internal
    public static List<Decimal> byAntidiagonals(List<List<Decimal>> array) {
        return IntStream.range(0, Math.min(array.size(), array.get(0).size()))
                .boxed()
                .flatMap(diagonal -> IntStream.rangeClosed(0, diagonal)
                        .mapToObj(row -> array.get(row).get(diagonal - row)))
                .toList();
    }

    private static Plan<Decimal> residueByRecurrence(Words words, long n, long modulus) {
        FixedPairs fixed = words.fixedPairs();
        Cost each = CountCosts.residue(fixed, n);
        Cost cost = Recurrences.of(fixed).cost().plus(each).repeated(ShapeCosts.burnsideFactor(words, words.m()));
        return withDivisors(words, n, cost, each, () -> {
            long divisor = words.shape().upToSymmetry() ? Math.max(1, 4 * n) : 1; // Burnside's sum divides by this
            BigInteger wide = BigInteger.valueOf(modulus).multiply(BigInteger.valueOf(divisor));
            Function<FixedPairs, Recurrence> recurrences =
                    memo(key -> Recurrences.of(key).run());
            Burnside.Source source = (piece, length, m) ->
                    Decimal.of(recurrences.apply(piece.with(fixed, m)).termModulo(length, wide));
            return burnside(words).count(n, words.m(), source);
        });
    }

    private static Plan<List<Decimal>> plainRow(Graph graph, Closure closure, long n) {
        return Plan.quickest(List.of(Rows.fromSeries(graph, closure, n), Rows.fromRational(graph, closure, n)));
    }

    private static Plan<List<Decimal>> plainSequence(FixedPairs fixed, long n) {
        if (fixed.m() > n) {
            return new Plan<>(CountCosts.zeros(n), () -> Collections.nCopies((int) n + 1, Decimal.ZERO));
        }
        return Plan.quickest(List.of(Recurrences.sequence(fixed, n), Columns.of(fixed, n)));
    }

    private static Plan<Decimal> plainTerm(FixedPairs fixed, long n) {
        long close = fixed.pair().closePairs(fixed.m(), fixed.closure().pairs(n));
        return Plan.quickest(List.of(
                Recurrences.term(fixed, n),
                plainSequence(fixed, n).map(terms -> terms.get((int) n)),
                plainRow(fixed.graph(), fixed.closure(), n).map(row -> row.get((int) close))));
    }

    private static Burnside burnside(Words words) {
        FixedPairs fixed = words.fixedPairs();
        return new Burnside(words.shape(), fixed.graph(), fixed.pair());
    }

    private static List<Decimal> row(Words words, long n, Burnside.Source source) {
        Burnside burnside = new Burnside(words.shape(), words.graph(), Pair.CLOSE);
        return LongStream.rangeClosed(0, words.shape().pairs(n))
                .mapToObj(m -> burnside.count(n, m, source))
                .toList();
    }

    /** The longest word that lengths up to n ask for: a bracelet needs linear words of half its length only. */
    private static long longest(Words words, Closure closure, long n) {
        return words.shape() == Shape.BRACELET && closure == Closure.LINEAR ? n / 2 + 1 : n;
    }

    private static <K, V> Function<K, V> memo(Function<K, V> compute) {
        Map<K, V> known = new HashMap<>();
        return key -> known.computeIfAbsent(key, compute);
    }

    /** Adds a cost for each divisor of n, of which there are fewer than 4 n^(1/3), where Burnside's sum is needed. */
    private static <T> Plan<T> withDivisors(Words words, long n, Cost cost, Cost perDivisor, Supplier<T> work) {
        if (words.m() > words.shape().pairs(n)) {
            return Plan.free(work);
        } else if (!words.shape().upToSymmetry()) {
            return new Plan<>(cost, work);
        } else if (n > Burnside.MAX_LENGTH) {
            return Plan.refused("Necklaces, bracelets and Lyndon words are counted up to length 10^10.");
        }
        double divisors = 4 * Math.cbrt((double) (words.m() == 0 ? n : words.m()));
        return new Plan<>(cost.plus(Cost.of(Math.min(perDivisor.seconds(), cost.seconds()) * divisors, 0)), work);
    }
}

package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.count.Columns;
import staircase.words.count.CountCosts;
import staircase.words.count.FixedPairs;
import staircase.words.count.Rows;
import staircase.words.count.Steps;
import staircase.words.count.Terms;
import staircase.words.lists.CompletionList;
import staircase.words.lists.NumeralList;
import staircase.words.lists.Ranking;
import staircase.words.rule.Layout;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.words.walks.Resolvents;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The paper's formulas, for any rule: they count words in a line, of every shape and family, from the walks in the graph of
 * their rule. Each algorithm offers a plan with its cost, and the quickest that fits is taken. The plans' memos live for one run.
 */
public record PairFormulas(Words words) implements Terms {
    /** For words in a line whose only condition is an exact number of close pairs or jumps, and whose table is by close pairs. */
    public static boolean answer(Words words) {
        return words.layout().equals(Layout.LINE)
                && words.blocks().isEmpty()
                && words.pairRange().isExact()
                && words.isByClosePairs();
    }

    private record PieceOfLength(Burnside.Piece piece, long n) {}

    static Graph graph(Words words) {
        return Graph.of(words.closeness(), words.lettering().on(words.k()));
    }

    /** Counting all words is counting those with no jump when every pair is close. */
    static FixedPairs fixedPairs(Words words) {
        long k = words.k();
        Graph graph = words.family() == Family.ALL
                ? Graph.of(ToeplitzRule.band(k, k), words.lettering().on(k))
                : graph(words);
        return new FixedPairs(graph, words.shape().closure(), words.family().counted, words.m());
    }

    Optional<String> whyNo(Engine.Result result) {
        return switch (result) {
            case POLYNOMIAL_IN_K ->
                Optional.of("There is no polynomial in k, because these words have a meaning for this alphabet only.")
                        .filter(reason -> !words.extendsToEveryK());
            case MOMENTS ->
                Optional.of(
                                "This site has formulas in n for the mean and variance only for all linear or cyclic words.")
                        .filter(reason ->
                                words.family() != Family.ALL || words.shape().upToSymmetry());
        };
    }

    Plan<List<List<DecimalInteger>>> rows(long first, long last) {
        return first == last ? row(last).map(List::of) : triangle(last);
    }

    private Plan<List<DecimalInteger>> row(long n) {
        Graph graph = graph(words);
        Cost cost = plainRow(graph, words.shape().closure(), n).cost().times(ShapeCosts.burnsideFactor(words, 0));
        return new Plan<>(cost, () -> {
            Function<PieceOfLength, List<DecimalInteger>> rows =
                    memo(key -> plainRow(graph.withEnds(key.piece.ends()), key.piece.closure(), key.n)
                            .run());
            Burnside.Source source = (piece, length, m) ->
                    rows.apply(new PieceOfLength(piece, length)).get((int) m);
            return row(words, n, source);
        });
    }

    private Plan<List<List<DecimalInteger>>> triangle(long n) {
        Graph graph = graph(words);
        Cost cost = Rows.triangle(graph, words.shape().closure(), n).cost();
        return new Plan<>(cost.times(words.shape().upToSymmetry() ? 1.65 + 0.1 * ShapeCosts.halves(words) : 1), () -> {
            Function<Burnside.Piece, List<List<DecimalInteger>>> triangles = memo(piece -> Rows.triangle(
                            graph.withEnds(piece.ends()), piece.closure(), longest(words, piece.closure(), n))
                    .run());
            Burnside.Source source = (piece, length, m) ->
                    triangles.apply(piece).get((int) length).get((int) m);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> row(words, length, source))
                    .toList();
        });
    }

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        FixedPairs fixed = fixedPairs(words);
        if (!words.shape().upToSymmetry()) {
            return plainSequence(fixed, n);
        }
        Cost cost = plainSequence(fixed, n)
                .cost()
                .times(ShapeCosts.burnsideFactor(words, words.m()))
                .plus(ShapeCosts.burnsideSums(words, n));
        return new Plan<>(cost, () -> {
            Function<FixedPairs, List<DecimalInteger>> sequences = memo(
                    key -> plainSequence(key, longest(words, key.closure(), n)).run());
            Burnside burnside = burnside(words);
            Burnside.Source source =
                    (piece, length, m) -> sequences.apply(piece.with(fixed, m)).get((int) length);
            return LongStream.rangeClosed(0, n)
                    .mapToObj(length -> burnside.count(length, words.m(), source))
                    .toList();
        });
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        FixedPairs fixed = fixedPairs(words);
        Cost cost = plainTerm(fixed, n).cost().times(ShapeCosts.burnsideFactor(words, 0));
        Burnside.Source source =
                (piece, length, m) -> plainTerm(piece.with(fixed, m), length).run();
        return withDivisors(
                words, n, cost, fixed.function().cost(), () -> burnside(words).count(n, words.m(), source));
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        List<Plan<DecimalInteger>> plans = new ArrayList<>(List.of(residueByRecurrence(words, n, modulus), term(n)));
        if (!words.shape().upToSymmetry() && n > 0 && modulus <= IntervalMatrix.MAX_MODULUS) {
            plans.add(Steps.residue(fixedPairs(words), n, modulus).map(DecimalInteger::of));
        }
        return Plan.quickest(plans).map(value -> value.mod(BigInteger.valueOf(modulus)));
    }

    /**
     * With u = x (t - 1), gamma = N/D, det(I - uB) = D E and R = D(u) - x N(u): F = D(u)/R and G = (1 - u E'/E) -
     * x (dR/dx)/R. Being linear in x for fixed u, R shares no factor with a numerator, so only the bracket needs
     * reducing, and that in one variable.
     */
    Plan<BivariateFunction> functionOfRows() {
        Graph graph = graph(words);
        Closure closure = words.shape().closure();
        return Resolvents.of(graph, closure).then(CountCosts.twoVariable(graph.order(closure), closure), resolvent -> {
            Bivariate r = atU(resolvent.below()).minus(atU(resolvent.above()).timesX());
            if (closure == Closure.LINEAR) {
                Bivariate nonempty = atU(resolvent.between())
                        .plus(atU(resolvent.correction()).timesX())
                        .timesX();
                return new BivariateFunction(graph.ends().areFree() ? nonempty.plus(r) : nonempty, r);
            }
            RationalFunction bracket = resolvent.traces(Polynomial.ONE);
            Bivariate below = atU(bracket.denominator());
            return new BivariateFunction(
                    atU(bracket.numerator()).times(r).minus(below.times(r.weightedByDegree())), below.times(r));
        });
    }

    private static Bivariate atU(Polynomial p) {
        return Bivariate.substitute(p, Polynomial.of(-1, 1));
    }

    Plan<Ranking> ranking(long n, double wanted, double batches) {
        boolean allOrNone = (words.family() == Family.ALL && words.hasFreeEnds())
                || n == 0
                || words.m() > words.shape().pairs(n);
        return allOrNone
                ? Plan.free(() ->
                        new NumeralList(BigInteger.valueOf(words.k()), (int) n, words.m() > 0 || !words.hasFreeEnds()))
                : CompletionList.plan(fixedPairs(words), n, wanted, batches);
    }

    private static Plan<DecimalInteger> residueByRecurrence(Words words, long n, long modulus) {
        FixedPairs fixed = fixedPairs(words);
        Cost each = CountCosts.residue(fixed, n);
        Cost cost = fixed.function().cost().plus(each).repeated(ShapeCosts.burnsideFactor(words, words.m()));
        return withDivisors(words, n, cost, each, () -> {
            long divisor = words.shape().upToSymmetry() ? Math.max(1, 4 * n) : 1; // Burnside's sum divides by this
            BigInteger wide = BigInteger.valueOf(modulus).multiply(BigInteger.valueOf(divisor));
            Function<FixedPairs, Recurrence> recurrences =
                    memo(key -> new Recurrence(key.function().run()));
            Burnside.Source source = (piece, length, m) ->
                    DecimalInteger.of(recurrences.apply(piece.with(fixed, m)).termModulo(length, wide));
            return burnside(words).count(n, words.m(), source);
        });
    }

    private static Plan<List<DecimalInteger>> plainRow(Graph graph, Closure closure, long n) {
        return Plan.quickest(List.of(Rows.fromSeries(graph, closure, n), Rows.fromRational(graph, closure, n)));
    }

    private static Plan<List<DecimalInteger>> plainSequence(FixedPairs fixed, long n) {
        if (fixed.m() > n) {
            return new Plan<>(CountCosts.zeros(n), () -> Collections.nCopies((int) n + 1, DecimalInteger.ZERO));
        }
        return Plan.quickest(List.of(fixed.byRecurrence().sequence(n), Columns.of(fixed, n)));
    }

    private static Plan<DecimalInteger> plainTerm(FixedPairs fixed, long n) {
        long close = fixed.pair().closePairs(fixed.m(), fixed.closure().pairs(n));
        return Plan.quickest(List.of(
                fixed.byRecurrence().term(n),
                plainSequence(fixed, n).map(terms -> terms.get((int) n)),
                plainRow(fixed.graph(), fixed.closure(), n).map(row -> row.get((int) close))));
    }

    private static Burnside burnside(Words words) {
        FixedPairs fixed = fixedPairs(words);
        return new Burnside(words.shape(), fixed.graph(), fixed.pair());
    }

    private static List<DecimalInteger> row(Words words, long n, Burnside.Source source) {
        Burnside burnside = new Burnside(words.shape(), graph(words), Pair.CLOSE);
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

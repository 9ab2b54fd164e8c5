package staircase.words.walks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.PrimeField;
import staircase.algebra.UpperBound;
import staircase.words.rule.AlphabetReduction;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.ExplicitMatrix;
import staircase.words.rule.ToeplitzRule;
import staircase.work.Plan;

/**
 * A rule with its ends, as the counts see it: by its walks, its traces and its resolvent. Where the opposite rule is the
 * simpler one, as for d near k, these are found for that and carried over.
 *
 * @param simple the rule itself, or else its opposite
 */
public record Graph(Closeness close, Ends ends, Closeness simple) {
    public static Graph of(Closeness rule, Ends ends) {
        Closeness close = rule.band().isPresent()
                ? ToeplitzRule.band(rule.k(), rule.band().getAsLong())
                : rule;
        if (close instanceof ExplicitMatrix) {
            return new Graph(close, ends, close);
        }
        Closeness opposite = close.complement();
        Closeness plainest = opposite.band().isPresent()
                ? ToeplitzRule.band(rule.k(), opposite.band().getAsLong())
                : opposite;
        Ends any = Ends.any(rule.k());
        return new Graph(close, ends, held(plainest, any, 1) < held(close, any, 1) ? plainest : close);
    }

    private static long held(Closeness close, Ends ends, long steps) {
        return close.k() - close.reduction(steps).removed(ends).size();
    }

    public Graph withEnds(Ends other) {
        return new Graph(close, other, simple);
    }

    public long k() {
        return close.k();
    }

    public boolean isFlipped() {
        return !simple.equals(close);
    }

    /** The letters that are held for walks of fewer than n steps. */
    long held(long n) {
        return held(simple, ends, Math.max(0, n - 1));
    }

    /** An upper bound on the bits in any count of walks with this many steps. */
    public UpperBound bits(long steps) {
        return bits(close, steps);
    }

    public static UpperBound bits(Closeness close, long steps) {
        return new UpperBound(1
                + AlgebraCosts.log2((double) close.k())
                + steps * AlgebraCosts.log2((double) Math.max(1, close.width())));
    }

    /** A bound on the order of the recurrences: the dimension of a space that holds the last letters' vector and all its steps. */
    public double order(Closure closure) {
        boolean startsFromOnes = closure == Closure.LINEAR && ends.areFree();
        boolean onesStayLevel = startsFromOnes && simple.commonDegree().isPresent(); // B 1 and J 1 are multiples of 1
        boolean onlyJ = simple.rank() == 0 && ends.areFree(); // J has rank 1
        if (onesStayLevel || onlyJ) {
            return 1;
        } else if (simple.isIdentity()) {
            return 2; // I and J move a vector only within its plane with 1
        }
        // A step lands in the image of B or on 1, and fixed last letters add their own vector.
        double dimension = (double) Math.min(k(), simple.rank() + (ends.limitsEnd() ? 2 : 1));
        // Turning the alphabet upside down keeps such a rule, so the vectors stay symmetric.
        boolean staysSymmetric =
                startsFromOnes && simple.isSymmetric() && simple.offsets().isPresent();
        return staysSymmetric ? Math.ceil(dimension / 2) : dimension;
    }

    /** The first n coefficients of each series. */
    public Plan<Walks<List<DecimalInteger>>> walks(long n) {
        return new Plan<>(WalkCosts.walks(this, n), () -> {
            Function<PrimeField, Walks<long[]>> walks = WalkCounter.of(simple, ends, (int) n);
            List<DecimalInteger> all = ChineseRemainder.solve(bits(n), field -> {
                Walks<long[]> found =
                        isFlipped() ? ComplementWalks.walks(field, walks.apply(field)) : walks.apply(field);
                return ends.areFree()
                        ? found.all()
                        : Stream.of(found.all(), found.fromStarts(), found.toEnds(), found.between())
                                .flatMapToLong(Arrays::stream)
                                .toArray();
            });
            IntFunction<List<DecimalInteger>> part =
                    i -> ends.areFree() ? all : all.subList(i * (int) n, (i + 1) * (int) n);
            return new Walks<>(part.apply(0), part.apply(1), part.apply(2), part.apply(3));
        });
    }

    /** trace(B^j) for j = 0..n. */
    public Plan<List<DecimalInteger>> traces(long n) {
        return new Plan<>(WalkCosts.traces(this, n), () -> {
            Function<PrimeField, long[]> traces = simple.traces((int) n);
            if (!isFlipped()) {
                return ChineseRemainder.solve(bits(n), traces);
            }
            Function<PrimeField, Walks<long[]>> walks = WalkCounter.of(simple, Ends.any(k()), (int) n);
            return ChineseRemainder.solve(
                    bits(n),
                    field -> ComplementWalks.traces(
                            field, traces.apply(field), walks.apply(field).all()));
        });
    }

    /** A multiple of the period with which the counts grow: the pairs that are not counted form a graph, and this is its period. */
    public long period(Pair counted) {
        if (close.isSymmetric()) {
            return 2;
        }
        AlphabetReduction reduction = simple.reduction(k());
        Closeness small =
                reduction.smaller().apply(k() - reduction.removed(Ends.any(k())).size());
        return ((counted == Pair.JUMP) == isFlipped() ? small.complement() : small)
                .matrix()
                .period();
    }
}

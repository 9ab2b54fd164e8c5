package staircase.words.count;

import java.math.BigInteger;
import java.util.Optional;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.words.walks.WalkCosts;
import staircase.work.Plan;

/** The linear or cyclic words with exactly m pairs of one kind. Every family and shape is counted through these. */
public record FixedPairs(Graph graph, Closure closure, Pair pair, long m) implements RationalSeries {

    public boolean isCyclic() {
        return closure == Closure.CYCLIC;
    }

    /** An upper bound on log2 of the count: k^n, or the choices for m such pairs and for the other kind elsewhere. */
    public UpperBound bits(long n) {
        double letter = AlgebraCosts.log2((double) graph.k());
        double few = (m + 1.0) * (letter + AlgebraCosts.log2(n + 1.0)) + n * AlgebraCosts.log2((double) otherChoices());
        return new UpperBound(1 + Math.min(n * letter, Math.min(few, monotoneBits(n))));
    }

    /** Where the other pairs all rise or all fall, each of the m + 1 runs is fixed by how often it has each letter. */
    private double monotoneBits(long n) {
        return otherPairs().filter(ToeplitzRule::isMonotone).isPresent()
                ? (m + 1.0) * graph.k() * AlgebraCosts.log2(n + 1.0)
                : Double.POSITIVE_INFINITY;
    }

    /** The pairs that are not counted, if their offsets alone decide that. */
    private Optional<ToeplitzRule> otherPairs() {
        long k = graph.k();
        return graph.close()
                .offsets()
                .map(close -> new ToeplitzRule(k, pair == Pair.JUMP ? close : close.complement(1 - k, k - 1)));
    }

    /** At least the most letters that can follow one letter without making a counted pair. */
    public long otherChoices() {
        if (pair == Pair.JUMP) {
            return Math.max(1, graph.close().width());
        }
        long others = otherPairs().map(ToeplitzRule::width).orElse(graph.k());
        return Math.max(1, graph.isFlipped() ? graph.simple().width() : others);
    }

    /** The quickest way while the recurrence is short. */
    public Terms byRecurrence() {
        return new ByRecurrence(this, n -> bits((long) n).value());
    }

    @Override
    public Plan<RationalFunction> function() {
        return Recurrences.function(this);
    }

    @Override
    public Growth growth(RationalFunction function) {
        return Growth.of(function, graph.period(pair), BigInteger.valueOf(otherChoices()));
    }

    @Override
    public UpperBound order() {
        return new UpperBound((m + 1.0) * graph.order(closure));
    }

    @Override
    public double coefficientBits() {
        return WalkCosts.bitsPerOrder(graph) * order().value() + (m + 1.0) * AlgebraCosts.log2((double) graph.k());
    }
}

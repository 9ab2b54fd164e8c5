package staircase.words;

import java.math.BigInteger;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Bivariate;
import staircase.algebra.Growth;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.automaton.AutomatonCounts;
import staircase.words.automaton.AutomatonFormulas;
import staircase.words.count.CountCosts;
import staircase.words.count.FixedPairs;
import staircase.words.count.Recurrences;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Resolvent;
import staircase.words.walks.Resolvents;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** Generating functions in lowest terms, for linear and cyclic words, from the rule's {@link Resolvent}. */
public final class Formulas {
    private Formulas() {}

    /** F_k(x, t) or G_k(x, t). The denominator starts at 1. */
    public record TwoVariable(Bivariate numerator, Bivariate denominator) {}

    /** The generating function in x of the counts by length. */
    public static Plan<RationalFunction> oneVariable(Words words) {
        requireRational(words);
        return words.isPlain()
                ? Recurrences.function(words.fixedPairs())
                : new AutomatonFormulas(words.constraints()).function();
    }

    /** How the counts with this generating function grow. */
    @Internal
    public static Growth growth(Words words, RationalFunction function) {
        if (!words.isPlain()) {
            return new AutomatonFormulas(words.constraints()).growth(function);
        }
        FixedPairs fixed = words.fixedPairs();
        return Growth.of(function, fixed.graph().period(fixed.pair()), BigInteger.valueOf(fixed.otherChoices()));
    }

    /** The cost of finding how the counts with that generating function grow. */
    public static Cost asymptoticsCost(Words words) {
        return AlgebraCosts.asymptotes(order(words), coefficientBits(words), words.m() + 1.0)
                .repeated(words.isSymmetric() || !words.isPlain() ? 1 : 4);
    }

    /** The cost of printing that generating function. */
    public static Cost printingCost(Words words) {
        return CountCosts.printing(order(words), coefficientBits(words));
    }

    /** About the order of its recurrence. */
    public static double order(Words words) {
        return words.isPlain() ? words.fixedPairs().order() : new AutomatonCounts(words.constraints()).order();
    }

    private static double coefficientBits(Words words) {
        return words.isPlain()
                ? words.fixedPairs().coefficientBits()
                : new AutomatonCounts(words.constraints()).coefficientBits();
    }

    /**
     * With u = x (t - 1), gamma = N/D, det(I - uB) = D E and R = D(u) - x N(u): F = D(u)/R and G = (1 - u E'/E) -
     * x (dR/dx)/R. Being linear in x for fixed u, R shares no factor with a numerator, so only the bracket needs
     * reducing, and that in one variable.
     */
    public static Plan<TwoVariable> twoVariable(Words words) {
        if (!words.isPlain()) {
            return new AutomatonFormulas(words.constraints())
                    .twoVariable()
                    .map(function -> new TwoVariable(function.above(), function.below()));
        }
        requireRational(words);
        Graph graph = words.graph();
        Closure closure = words.shape().closure();
        return Resolvents.of(graph, closure).then(CountCosts.twoVariable(graph.order(closure), closure), resolvent -> {
            Bivariate r = atU(resolvent.below()).minus(atU(resolvent.above()).timesX());
            if (closure == Closure.LINEAR) {
                Bivariate nonempty = atU(resolvent.between())
                        .plus(atU(resolvent.correction()).timesX())
                        .timesX();
                return new TwoVariable(graph.ends().areFree() ? nonempty.plus(r) : nonempty, r);
            }
            RationalFunction bracket = resolvent.traces(Polynomial.ONE);
            Bivariate below = atU(bracket.denominator());
            return new TwoVariable(
                    atU(bracket.numerator()).times(r).minus(below.times(r.weightedByDegree())), below.times(r));
        });
    }

    private static Bivariate atU(Polynomial p) {
        return Bivariate.substitute(p, Polynomial.of(-1, 1));
    }

    private static void requireRational(Words words) {
        if (words.shape().upToSymmetry()) {
            throw new IllegalArgumentException("Only linear and cyclic words have a rational formula: " + words);
        }
    }
}

package staircase.words.count;

import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.walks.Pair;
import staircase.words.walks.Resolvent;
import staircase.words.walks.Resolvents;
import staircase.work.Plan;

/** Finds the generating function, and with it the recurrence, of the words with so many pairs of one kind. */
final class Recurrences {
    private Recurrences() {}

    /**
     * For m > 0 the function is the mth derivative in t of one with a single denominator, so its own denominator divides
     * the (m + 1)th power of that one at t = 0. The numerator then follows from the first terms.
     */
    static Plan<RationalFunction> function(FixedPairs fixed) {
        // With no close pair there are only jumps, and those are the close pairs of the opposite rule.
        Plan<Resolvent> others = Resolvents.of(fixed.graph(), fixed.closure())
                .then(
                        CountCosts.reduction(new FixedPairs(fixed.graph(), fixed.closure(), fixed.pair(), 0)),
                        found -> fixed.pair() == Pair.CLOSE ? found.complement() : found);
        if (fixed.m() == 0) {
            return others.map(resolvent -> staircase(fixed, resolvent));
        }
        double terms = fixed.order().value() + fixed.m() + 2;
        if (terms > 1e6) {
            return Plan.refused("A formula of order above a million is out of reach.");
        }
        return others.and(
                Columns.of(fixed, (long) terms).then(CountCosts.formulaWithPairs(fixed, terms), Polynomial::of),
                (resolvent, series) -> {
                    Polynomial base = fixed.isCyclic()
                            ? leastMultiple(
                                    resolvent.below(),
                                    staircase(fixed, resolvent).denominator())
                            : resolvent.below();
                    Polynomial denominator = base.pow((int) fixed.m() + 1);
                    return new RationalFunction(series.times(denominator, (int) terms + 1), denominator);
                });
    }

    private static Polynomial leastMultiple(Polynomial a, Polynomial b) {
        return a.times(b.dividedBy(a.commonFactor(b)));
    }

    /** The words with no jump: x between/below beside the empty word, or the traces. */
    private static RationalFunction staircase(FixedPairs fixed, Resolvent resolvent) {
        if (fixed.isCyclic()) {
            return resolvent.traces(resolvent.below());
        }
        Polynomial empty = fixed.graph().ends().areFree() ? resolvent.below() : Polynomial.ZERO;
        return new RationalFunction(empty.plus(resolvent.between().shifted(1)), resolvent.below());
    }
}

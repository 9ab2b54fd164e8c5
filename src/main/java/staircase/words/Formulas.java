package staircase.words;

import java.util.Map;
import staircase.algebra.Bivariate;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.work.Cost;
import staircase.work.Plan;

/** Generating functions in lowest terms, for linear and cyclic words. In the comments, gamma = N/D and P = D E. */
public final class Formulas {
    private Formulas() {}

    /** F_k(x, t) or G_k(x, t). The denominator starts at 1. */
    public record TwoVariable(Bivariate numerator, Bivariate denominator) {}

    /** The generating function in x of the counts by length. */
    public static Plan<RationalFunction> oneVariable(Words words) {
        requireRational(words);
        return of(words.fixed());
    }

    /** How the counts with that generating function grow. */
    public static Cost asymptoticsCost(Words words) {
        FixedPairs fixed = words.fixed();
        return Cost.ofNanos(2e6 + 1600 * Math.pow(fixed.order(), 2) + (words.m() + 1.0) * reductionNanos(fixed), 1e6);
    }

    /** The cost of printing that generating function. */
    public static Cost printingCost(Words words) {
        double characters = words.fixed().order() * (words.fixed().coefficientBits() + 200);
        return Cost.ofNanos(60 * characters, 8 * characters);
    }

    /** About the order of its recurrence. */
    public static double order(Words words) {
        return words.fixed().order();
    }

    /**
     * For m > 0 the denominator divides the (m + 1)th power of that for m = 0, because a symmetric matrix has a
     * resolvent with simple poles. The numerator then follows from the first terms.
     */
    static Plan<RationalFunction> of(FixedPairs fixed) {
        Plan<RationalFunction> none = fixed.band()
                .resolvent()
                .then(
                        Cost.ofNanos(reductionNanos(fixed.with(fixed.cyclic(), 0)), 0),
                        resolvent -> withNoPair(fixed, resolvent));
        if (fixed.m() == 0) {
            return none;
        }
        double terms = fixed.order() + fixed.m() + 2;
        if (terms > 1e6) {
            return Plan.refused("A formula of order above a million is out of reach.");
        }
        double limbs = fixed.bits((long) terms) / 64 + 4;
        Cost algebra =
                Cost.ofNanos(terms * terms * (60 + 0.02 * limbs * fixed.coefficientBits()) + reductionNanos(fixed), 0);
        return none.and(Columns.of(fixed, (long) terms), Map::entry).then(algebra, known -> {
            Polynomial denominator = known.getKey().denominator().pow((int) fixed.m() + 1);
            Polynomial series = Polynomial.of(known.getValue());
            return new RationalFunction(series.times(denominator, (int) terms + 1), denominator);
        });
    }

    private static double reductionNanos(FixedPairs fixed) {
        return 50_000 + Math.pow(fixed.order(), 2) * (100 + 0.3 * fixed.coefficientBits());
    }

    private static RationalFunction withNoPair(FixedPairs fixed, Band.Resolvent resolvent) {
        Polynomial n = resolvent.gamma().numerator();
        Polynomial d = resolvent.gamma().denominator();
        if (fixed.pair() == Pair.JUMP) {
            return fixed.cyclic()
                    ? RationalFunction.traces(resolvent.determinant())
                    : new RationalFunction(d.plus(n.shifted(1)), d);
        }
        Polynomial r = d.plus(n.shifted(1)).reflected(); // D(u) - x N(u) at u = -x
        return fixed.cyclic()
                ? RationalFunction.traces(
                        r.times(resolvent.determinant().dividedBy(d).reflected()))
                : new RationalFunction(d.reflected(), r);
    }

    /**
     * With u = x (t - 1) and R = D(u) - x N(u): F = D(u)/R and G = (1 - u E'/E) - x (dR/dx)/R. R is irreducible, being
     * linear in x for fixed u, so only the bracket needs reducing, and that in one variable.
     */
    public static Plan<TwoVariable> twoVariable(Words words) {
        requireRational(words);
        Band band = new Band(words.k(), words.d());
        boolean cyclic = words.shape() == Shape.CYCLIC;
        double order = band.order(cyclic);
        Cost cost = Cost.ofNanos(
                (cyclic ? Math.pow(order, 4) * (3 + order / 60) : 0) + order * order * (3000 + 40 * order),
                order * order * (1500 + 12 * order));
        return band.resolvent().then(cost, resolvent -> {
            Polynomial s = Polynomial.of(-1, 1);
            Polynomial d = resolvent.gamma().denominator();
            Bivariate r = Bivariate.substitute(d, s)
                    .minus(Bivariate.substitute(resolvent.gamma().numerator(), s)
                            .timesX());
            if (!cyclic) {
                return new TwoVariable(Bivariate.substitute(d, s), r);
            }
            RationalFunction bracket =
                    RationalFunction.traces(resolvent.determinant().dividedBy(d));
            Bivariate below = Bivariate.substitute(bracket.denominator(), s);
            Bivariate above = Bivariate.substitute(bracket.numerator(), s);
            return new TwoVariable(above.times(r).minus(below.times(r.weightedByDegree())), below.times(r));
        });
    }

    private static void requireRational(Words words) {
        if (words.shape().upToSymmetry()) {
            throw new IllegalArgumentException("Only linear and cyclic words have a rational formula: " + words);
        }
    }
}

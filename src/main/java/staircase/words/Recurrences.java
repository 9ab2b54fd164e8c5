package staircase.words;

import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Recurrence;
import staircase.algebra.Transform;
import staircase.work.Cost;
import staircase.work.Plan;

/** Counts from a fixed's recurrence, with their costs: the quickest way while the recurrence is short. */
final class Recurrences {
    /** The bits in one limb of a {@link Decimal}. */
    private static final double LIMB = 19.9;

    private Recurrences() {}

    static Plan<List<Decimal>> sequence(FixedPairs fixed, long n) {
        double limbs = fixed.bits(n) / LIMB / 2 + 1;
        double each = 300 + 8 * limbs + fixed.order() * (20 + limbs * multiplyNanos(fixed));
        return of(fixed).then(Cost.ofNanos((n + 1.0) * each, (n + 1.0) * (50 + 4 * limbs)), r -> r.terms((int) n));
    }

    static Plan<Decimal> term(FixedPairs fixed, long n) {
        double order = fixed.order();
        double limbs = (fixed.bits(n) + 2 * fixed.coefficientBits()) / LIMB;
        double spectrum = 8 * Transform.sizeAbove(limbs / 2 + 2);
        double startLimbs = fixed.bits((long) Math.min(3 * order, (double) n)) / LIMB + 1;
        double nanos = order * (12 * Transform.butterflies(limbs / 2) + 30 * limbs)
                + order
                        * order
                        * (limbs * (3 + multiplyNanos(fixed) + 0.2 * Math.min(startLimbs, 600))
                                + 40_000
                                + 150 * Band.log2(n + 1))
                + 3 * order * order * startLimbs * multiplyNanos(fixed);
        return of(fixed)
                .then(Cost.ofNanos(nanos, spectrum * (4 * order + 10) + limbs * (16 + 8 * order)), r -> r.term(n));
    }

    static Plan<Recurrence> of(FixedPairs fixed) {
        return Formulas.of(fixed).map(Recurrence::new);
    }

    /** The cost of {@link Recurrence#termModulo}. */
    static Cost residueCost(FixedPairs fixed, long n) {
        return Cost.ofNanos(Band.log2(n + 1) * 160 * Math.pow(fixed.order() + fixed.m() + 4, 2), 0);
    }

    /** One limb times one coefficient of the recurrence. */
    private static double multiplyNanos(FixedPairs fixed) {
        return 0.5 + 0.4 * fixed.coefficientBits() / LIMB;
    }
}

package staircase.claims.values;

import staircase.algebra.roots.Surd;
import staircase.work.Meter;

/** Charges the testing of a formula to the {@link Meter}. A step is one operation on short numbers; longer numbers count for more. */
public final class TestSteps {
    private static final int MAX_BITS = 60_000;
    private static final int MAX_ROOTS = 16;

    private TestSteps() {}

    public static Meter allowing(double steps) {
        return new Meter(ClaimCosts.steps(steps));
    }

    /** To be called before the work is done. */
    static void spend(double steps) {
        Meter.spend(ClaimCosts.steps(steps));
    }

    static void require(double steps) {
        Meter.require(ClaimCosts.steps(steps));
    }

    /** For a number of this size that is about to be made. Products and gcds take the square of its length. */
    static void spendOnBits(double bits) {
        spend(bits > MAX_BITS ? Double.POSITIVE_INFINITY : 1 + Math.pow(bits / 300, 2));
    }

    static Surd checked(Surd value) {
        spend(
                value.parts().size() > MAX_ROOTS
                        ? Double.POSITIVE_INFINITY
                        : Math.pow(value.parts().size(), 2));
        spendOnBits((double) value.bits());
        return value;
    }
}

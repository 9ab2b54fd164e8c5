package staircase.claims.values;

import staircase.algebra.roots.Surd;
import staircase.work.Deadline;

/** The steps that testing one formula may take. A step is one operation on short numbers; longer numbers count for more. */
public final class Budget {
    private static final int MAX_BITS = 60_000;
    private static final int MAX_ROOTS = 16;

    private double left;

    public Budget(double steps) {
        this.left = steps;
    }

    /** The budget is used up, or a number has grown too long. */
    public static final class Spent extends RuntimeException {
        public Spent() {
            super(null, null, false, false);
        }
    }

    /** To be called before the work is done. */
    void spend(double steps) {
        Deadline.check();
        require(steps);
        left -= steps;
    }

    void require(double steps) {
        if (steps > left) {
            throw new Spent();
        }
    }

    /** For a number of this size that is about to be made. Products and gcds take the square of its length. */
    void spendOnBits(double bits) {
        spend(bits > MAX_BITS ? Double.POSITIVE_INFINITY : 1 + Math.pow(bits / 300, 2));
    }

    Surd checked(Surd value) {
        spend(
                value.parts().size() > MAX_ROOTS
                        ? Double.POSITIVE_INFINITY
                        : Math.pow(value.parts().size(), 2));
        spendOnBits((double) value.bits());
        return value;
    }
}

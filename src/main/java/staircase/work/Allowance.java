package staircase.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the current thread may still spend on preparing a plan, by reading a paste or building an automaton. The cost of
 * such work is not known beforehand, so it starts in the queue for light work and moves to another if it outgrows that.
 */
@Internal
public final class Allowance {
    private static final ThreadLocal<@Nullable Allowance> CURRENT = new ThreadLocal<>();

    private final Cost limit;
    private Cost spent = Cost.NONE;

    private Allowance(Cost limit) {
        this.limit = limit;
    }

    /** Thrown out of a preparation that needs more than it was given. */
    public static final class Exceeded extends RuntimeException {
        private final transient Cost needed;

        private Exceeded(Cost needed) {
            super("The allowance is spent.", null, false, false);
            this.needed = needed;
        }

        /** What is enough to get past the step that was stopped. */
        public Cost needed() {
            return needed;
        }
    }

    public static <T> T within(Cost limit, Supplier<T> preparation) {
        CURRENT.set(new Allowance(limit));
        try {
            return preparation.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** Charges one step whose cost is known, and checks the deadline. */
    public static void spend(Cost step) {
        spend(step, Cost.NONE);
    }

    /** Charges a part of some work, of which at most the rest is still to come. */
    public static void spend(Cost part, Cost rest) {
        Deadline.check();
        Allowance allowance = CURRENT.get();
        if (allowance != null) {
            allowance.spent = allowance.spent.plus(part);
            if (!allowance.spent.fits(allowance.limit)) {
                throw new Exceeded(allowance.spent.plus(rest));
            }
        }
    }
}

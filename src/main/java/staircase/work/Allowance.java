package staircase.work;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the current thread may still spend on preparing a plan, by reading a paste or building an automaton. The cost of
 * such work is not known beforehand, so it starts in the queue for light work and moves to another if it outgrows that.
 */
public final class Allowance {
    private static final ThreadLocal<@Nullable Allowance> CURRENT = new ThreadLocal<>();

    private final @Nullable Allowance outer;
    private final Cost limit;
    private Cost spent = Cost.NONE;

    /** If another allowance is in force, then what this one spends is charged to that too. */
    public Allowance(Cost limit) {
        this(limit, CURRENT.get());
    }

    private Allowance(Cost limit, @Nullable Allowance outer) {
        this.limit = limit;
        this.outer = outer;
    }

    /** One whose spending is charged to no other. */
    public static Allowance apart(Cost limit) {
        return new Allowance(limit, null);
    }

    /** Thrown out of a preparation that needs more than it was given. */
    public static final class Exceeded extends RuntimeException {
        private final transient Allowance allowance;
        private final transient Cost needed;

        private Exceeded(Allowance allowance, Cost needed) {
            super("The allowance is spent.", null, false, false);
            this.allowance = allowance;
            this.needed = needed;
        }

        /** What is enough to get past the step that was stopped. */
        public Cost needed() {
            return needed;
        }
    }

    public <T> T run(Supplier<T> preparation) {
        Allowance before = CURRENT.get();
        CURRENT.set(this);
        try {
            return preparation.get();
        } finally {
            CURRENT.set(before);
        }
    }

    public Cost spent() {
        return spent;
    }

    /** The result, unless preparing it would cost more than this. */
    public <T> Optional<T> attempt(Supplier<T> preparation) {
        try {
            return Optional.of(run(preparation));
        } catch (Exceeded e) {
            if (e.allowance != this) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** The result, if all that it needs has been prepared already. */
    public static <T> Optional<T> ifFree(Supplier<T> planning) {
        return new Allowance(Cost.NONE).attempt(planning);
    }

    /** Charges one step whose cost is known, and checks the deadline. */
    public static void spend(Cost step) {
        spend(step, Cost.NONE);
    }

    /** Charges a part of some work, of which at most the rest is still to come. */
    public static void spend(Cost part, Cost rest) {
        Deadline.check();
        for (Allowance allowance = CURRENT.get(); allowance != null; allowance = allowance.outer) {
            allowance.spent = allowance.spent.plus(part);
            if (!allowance.spent.fits(allowance.limit)) {
                throw new Exceeded(allowance, allowance.spent.plus(rest));
            }
        }
    }
}

package staircase.work;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one thing that stops work while it runs. A {@link Cost} is known before most work, but not before reading a paste,
 * building an automaton or testing a formula. Those charge the thread's meter as they go, and long loops check its deadline.
 */
public final class Meter {
    private static final ThreadLocal<@Nullable Meter> CURRENT = new ThreadLocal<>();

    private final Cost limit;

    /** A reading of {@link System#nanoTime}. */
    private final OptionalLong deadline;

    /** The meter of the work that this one's is a part of, if it is charged too. */
    private final Optional<Meter> whole;

    private Cost spent = Cost.NONE;

    /** Thrown out of work that needs more than its meter allows. */
    public static final class Spent extends RuntimeException {
        private final transient Optional<Meter> meter;
        private final transient Cost needed;

        /** For work that no allowance would be enough for. */
        public Spent() {
            this(Optional.empty(), Cost.UNLIMITED);
        }

        private Spent(Optional<Meter> meter, Cost needed) {
            super("The allowance is spent.", null, false, false);
            this.meter = meter;
            this.needed = needed;
        }

        /** What is enough to get past the step that was stopped. */
        public Cost needed() {
            return needed;
        }
    }

    /** Thrown out of work whose deadline has passed. */
    public static final class TimeUp extends RuntimeException {}

    /** It keeps the deadline that is in force. */
    public Meter(Cost limit) {
        this(limit, deadlineInForce(), Optional.empty());
    }

    private Meter(Cost limit, OptionalLong deadline, Optional<Meter> whole) {
        this.whole = whole;
        this.limit = limit;
        this.deadline = deadline;
    }

    public static Meter until(Duration time) {
        return new Meter(Cost.UNLIMITED, OptionalLong.of(System.nanoTime() + time.toNanos()), Optional.empty());
    }

    /** For a part of the present work, which is charged with all that the part spends. */
    static Meter forPart(Cost limit) {
        return new Meter(limit, deadlineInForce(), Optional.ofNullable(CURRENT.get()));
    }

    private static OptionalLong deadlineInForce() {
        return Optional.ofNullable(CURRENT.get()).map(outer -> outer.deadline).orElse(OptionalLong.empty());
    }

    public <T> T run(Supplier<T> work) {
        Meter outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** The result, unless this meter runs out. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(run(work));
        } catch (Spent e) {
            if (!equals(e.meter.orElse(this))) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** The result, if all that it needs has been prepared already. */
    public static <T> Optional<T> ifFree(Supplier<T> planning) {
        return new Meter(Cost.NONE).attempt(planning);
    }

    public Cost spent() {
        return spent;
    }

    public static void check() {
        Meter meter = CURRENT.get();
        if (meter != null && meter.deadline.isPresent() && System.nanoTime() - meter.deadline.getAsLong() > 0) {
            throw new TimeUp();
        }
    }

    /** Charges a step before it is done, and checks the deadline. */
    public static void spend(Cost step) {
        spend(step, Cost.NONE);
    }

    /** The same for a part of some work, of which at most the rest is still to come. */
    public static void spend(Cost part, Cost rest) {
        check();
        Meter meter = CURRENT.get();
        if (meter != null) {
            meter.charge(part, rest);
        }
    }

    private void charge(Cost part, Cost rest) {
        spent = after(part, rest);
        whole.ifPresent(outer -> outer.charge(part, rest));
    }

    /** Stops at once if work that will be charged step by step could not be finished. */
    public static void require(Cost work) {
        Optional.ofNullable(CURRENT.get()).ifPresent(meter -> meter.after(work, Cost.NONE));
    }

    private Cost after(Cost part, Cost rest) {
        Cost total = spent.plus(part);
        if (!total.fits(limit)) {
            throw new Spent(Optional.of(this), total.plus(rest));
        }
        return total;
    }
}

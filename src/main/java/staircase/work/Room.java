package staircase.work;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What is left of the limit while one reply is planned. What was asked for always gets its room, and may take the reply past the
 * limit. Anything else is left out unless it fits.
 */
public final class Room {
    /** The most for one thing that nobody asked for, so that it does not keep the answer waiting. */
    public static final Cost EXTRA = Cost.of(2, 30e6);

    /** The most for one of several such things on a page. */
    public static final Cost SMALL_EXTRA = EXTRA.repeated(0.5);

    /** The rest of the limit is for writing the reply. */
    private static final Cost WHOLE = Cost.LIMIT.times(0.85);

    private Cost taken = Cost.NONE;

    public <T> Plan<T> needs(Plan<T> plan) {
        taken = taken.plus(plan.cost());
        return plan;
    }

    public boolean holds(Plan<?> plan) {
        return taken.plus(plan.cost()).fits(WHOLE);
    }

    public <T> Plan<Optional<T>> ifFits(Plan<T> plan) {
        return holds(plan) ? needs(plan).map(Optional::of) : Plan.ready(Optional.empty());
    }

    /** For something that nobody asked for. Planning it may build an automaton, which is stopped early if it grows large. */
    public <T> Plan<Optional<T>> extra(Supplier<Plan<T>> planning) {
        return extra(EXTRA, planning);
    }

    public <T> Plan<Optional<T>> extra(Cost most, Supplier<Plan<T>> planning) {
        return Meter.forPart(most.times(0.5))
                .attempt(planning)
                .filter(plan -> plan.cost().fits(most))
                .map(this::ifFits)
                .orElse(Plan.ready(Optional.empty()));
    }

    /** The same for something that only some words have. */
    public <T> Plan<Optional<T>> extraIf(boolean exists, Supplier<Plan<T>> planning) {
        return exists ? extra(planning) : Plan.ready(Optional.empty());
    }

    /** The work that runs each of the plans once. */
    public <T> Plan<T> plan(Supplier<T> work) {
        return new Plan<>(taken, work);
    }
}

package staircase.work;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** A computation that has not started, with its cost. Making a plan is instant, once any automaton that it needs has been built. */
public record Plan<T>(Cost cost, Supplier<T> work) {

    /** For work that does not grow with the request. It still costs a little, so that repeating it is never free. */
    public static <T> Plan<T> free(Supplier<T> work) {
        return new Plan<>(Cost.ofNanos(10_000, 0), work);
    }

    /** For a result that its preparation has already found. */
    public static <T> Plan<T> ready(T result) {
        return free(() -> result);
    }

    /** A plan that is past a fixed limit, which the sentence states. It cannot be run. */
    public static <T> Plan<T> refused(String limit) {
        return new Plan<>(new Cost(0, 0, limit), () -> {
            throw new IllegalStateException(limit);
        });
    }

    /** The quickest of the plans that fit the limit, or the first if none does. */
    public static <T> Plan<T> quickest(List<Plan<T>> plans) {
        return plans.stream()
                .filter(plan -> plan.cost.fits(Cost.LIMIT))
                .min(Comparator.comparingDouble(plan -> plan.cost.seconds()))
                .orElse(plans.get(0));
    }

    public T run() {
        return work.get();
    }

    public <R> Plan<R> map(Function<T, R> next) {
        return then(Cost.NONE, next);
    }

    public <R> Plan<R> then(Cost more, Function<T, R> next) {
        return new Plan<>(cost.plus(more), () -> next.apply(run()));
    }

    /** With the cost of what its caller will do with the result. */
    public Plan<T> plus(Cost more) {
        return new Plan<>(cost.plus(more), work);
    }

    public <U, R> Plan<R> and(Plan<U> other, BiFunction<T, U, R> combine) {
        return then(other.cost, first -> combine.apply(first, other.run()));
    }

    /** Each of these in turn, with their results in order. */
    public static <T> Plan<List<T>> all(List<Plan<T>> plans) {
        return new Plan<>(
                plans.stream().map(Plan::cost).reduce(Cost.NONE, Cost::plus),
                () -> plans.stream().map(Plan::run).toList());
    }
}

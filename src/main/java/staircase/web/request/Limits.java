package staircase.web.request;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import staircase.work.Cost;
import staircase.work.Internal;

/** Finds where a route's limit lies, by planning nearby requests. Nothing is computed. */
@Internal
public final class Limits {
    private static final List<Parameter> SIZES =
            List.of(Parameter.N, Parameter.K, Parameter.M, Parameter.D, Parameter.LIMIT);

    /** These are never searched: the largest allowed would not fit either, and each try would build an automaton. */
    private static final List<Parameter> LAYOUT_SIZES = List.of(Parameter.HEIGHT, Parameter.REACH);

    private static final Cache<String, OptionalLong> ROUND_LIMITS = Caffeine.newBuilder()
            .maximumWeight(1_000_000)
            .weigher((String key, OptionalLong limit) -> 100 + key.length())
            .executor(Runnable::run)
            .build();

    /** A request with one size lowered, to this share of its value. */
    private record Cut(Input request, double share) {}

    private Limits() {}

    /** The 422 for a request that was read but costs too much. */
    public static Problem explain(Route route, Input input, Cost cost) {
        String limit = cost.fixedLimit().isEmpty()
                ? String.format(
                        Locale.ROOT,
                        "This request is past the limit of %.0f seconds of estimated work and %.0f MB of memory.",
                        Cost.LIMIT.seconds(),
                        Cost.LIMIT.bytes() / 1e6)
                : cost.fixedLimit();
        String blamed = input.address().values().keySet().stream()
                .filter(p -> p == Parameter.CLAIM || SIZES.contains(p))
                .reduce((first, second) -> second == Parameter.CLAIM ? second : first)
                .map(Parameter::key)
                .orElse("");
        boolean advises = cost.fixedLimit().isEmpty() && input.address().hasAutomaton();
        String advice = advises ? " A lower k, m, height or reach makes these words cheaper." : "";
        return addNearest(route, input, new Problem(422, limit + advice, blamed, ""));
    }

    public static Problem addNearest(Route route, Input input, Problem problem) {
        boolean searched =
                Query.named(problem.parameter()).filter(LAYOUT_SIZES::contains).isEmpty();
        Optional<Input> nearest = searched ? nearest(route, input.clamped()) : Optional.empty();
        return nearest.map(near -> withNearest(problem, input, near)).orElse(problem);
    }

    private static Problem withNearest(Problem problem, Input input, Input near) {
        List<Parameter> changed = Arrays.stream(Parameter.values())
                .filter(p -> near.number(p).stream().anyMatch(value -> !input.says(p, value)))
                .toList();
        String changes = changed.stream()
                .map(p -> p.key() + " = " + TypedNumbers.shown(near.number(p).orElseThrow()))
                .collect(Collectors.joining(" and "));
        String sentence = problem.sentence() + " The nearest request that fits has " + changes + ".";
        return changed.isEmpty()
                ? problem
                : new Problem(
                        422, sentence, changed.get(0).key(), near.address().toString());
    }

    /** Lowers the one size that needs the smallest cut. If none is enough alone, all of them shrink first. */
    private static Optional<Input> nearest(Route route, Input input) {
        if (fits(route, input)) {
            return Optional.of(input);
        }
        Map<Parameter, Long> sizes = new LinkedHashMap<>();
        SIZES.stream()
                .filter(p -> isProbed(input, p))
                .forEach(p -> input.number(p).ifPresent(value -> sizes.put(p, value)));
        Optional<Input> single = sizes.keySet().stream()
                .flatMap(size -> cut(route, input, size).stream())
                .max(Comparator.comparingDouble(Cut::share))
                .map(Cut::request)
                .filter(near -> fits(route, near));
        if (single.isPresent() || sizes.values().stream().allMatch(value -> value <= 2)) {
            return single;
        }
        Input smaller = input;
        for (Map.Entry<Parameter, Long> size : sizes.entrySet()) {
            smaller = smaller.with(size.getKey(), Math.min(size.getValue(), Math.max(2, (long)
                    Math.sqrt((double) size.getValue()))));
        }
        return nearest(route, smaller);
    }

    /**
     * A round number up to which this size can grow with the others as they are, if any value fits. It goes up a decade at
     * a time, because a size may fit again past a stretch that does not, as d does when it reaches k.
     */
    public static OptionalLong roundLimit(Route route, Input input, Parameter size) {
        if (!isProbed(input, size)) {
            return OptionalLong.empty();
        }
        long value = input.number(size).orElseThrow();

        // The search from 2 is the same for every value of this size, so it is kept while a visitor changes that value.
        OptionalLong fromTwo = input.hasLink()
                ? ROUND_LIMITS.get(size + " " + input.address().with(size, 2), key -> roundLimit(route, input, size, 2))
                : OptionalLong.empty();
        return fromTwo.orElse(0) >= value && fromTwo.isPresent()
                ? fromTwo
                : roundLimit(route, input, size, fits(route, input) ? value : 2);
    }

    private static OptionalLong roundLimit(Route route, Input input, Parameter size, long start) {
        long fitting = start;
        if (!fits(route, input.with(size, fitting))) {
            return OptionalLong.empty();
        }
        long decade = 10;
        long top = size == Parameter.D ? input.number(Parameter.K).orElse(size.most()) : size.most();
        for (; decade <= fitting || fits(route, input.with(size, decade)); decade *= 10) {
            fitting = Math.max(fitting, decade);
            if (decade >= top) {
                return OptionalLong.of(size.most());
            }
        }
        long step = Math.max(1, decade / 100);
        long steps = lastFitting(fitting / step, decade / step, tried -> fits(route, input.with(size, tried * step)));
        return OptionalLong.of(steps * step);
    }

    /** A value of one size that fits while the next does not, if its least value fits. */
    private static Optional<Cut> cut(Route route, Input input, Parameter size) {
        long value = input.number(size).orElseThrow();
        long low = Math.min(value, Math.max(size.least(), size == Parameter.K ? 2 : 1));
        if (!fits(route, input.with(size, low))) {
            return Optional.empty();
        }
        long largest = lastFitting(low, value, tried -> fits(route, input.with(size, tried)));
        return Optional.of(new Cut(input.with(size, largest), (double) largest / value));
    }

    /** Bisection, by the geometric mean while the two ends are far apart. */
    private static long lastFitting(long fitting, long tooLarge, LongPredicate fits) {
        long low = fitting;
        long high = tooLarge;
        while (high - low > 1) {
            long middle = high / 4 > low + 1 ? (long) Math.sqrt((low + 1.0) * high) : low + (high - low) / 2;
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Any other k, d or m would be another automaton, and planning would have to build it. */
    private static boolean isProbed(Input input, Parameter size) {
        return !input.address().hasAutomaton() || size == Parameter.N || size == Parameter.LIMIT;
    }

    private static boolean fits(Route route, Input input) {
        return costWithinLimit(route, input).isPresent();
    }

    public static Optional<Cost> costWithinLimit(Route route, Input input) {
        try {
            return Optional.of(route.plan(input).body().cost()).filter(cost -> cost.fits(Cost.LIMIT));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }
}

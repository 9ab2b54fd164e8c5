package staircase.web.request;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import staircase.work.Meter;

/** How far one size can grow with the others as they are, for the note beside its field. */
public final class FieldLimit {
    private static final Cache<String, OptionalLong> FROM_TWO = Caffeine.newBuilder()
            .maximumWeight(1_000_000)
            .weigher((String key, OptionalLong limit) -> 100 + key.length())
            .executor(Runnable::run)
            .build();

    private FieldLimit() {}

    /** A round number that fits. There is none if no value fits, or if other values would need other automata. */
    public static OptionalLong of(Route route, Request request, Parameter<?> size) {
        Question question = request.question();
        long value = question.size(size);
        LongPredicate fits = tried -> Limits.fits(route, request.asking(question.resized(size, tried)));
        long most = Limits.range(size).most();
        long top = size.equals(Parameter.D) && question.has(Parameter.K) ? question.size(Parameter.K) : most;
        Supplier<OptionalLong> search = () -> {
            // The search from 2 is the same for every value of this size, so it is kept while a visitor changes that
            // value.
            OptionalLong fromTwo = question.hasLink()
                    ? FROM_TWO.get(size + " " + question.resized(size, 2), key -> roundLimit(fits, 2, top, most))
                    : OptionalLong.empty();
            return fromTwo.isPresent() && fromTwo.getAsLong() >= value
                    ? fromTwo
                    : roundLimit(fits, fits.test(value) ? value : 2, top, most);
        };
        return Meter.ifFree(search).orElse(OptionalLong.empty());
    }

    /**
     * It goes up a decade at a time, because a size may fit again past a stretch that does not, as d does when it reaches k.
     * If the top fits, so does the most.
     */
    private static OptionalLong roundLimit(LongPredicate fits, long start, long top, long most) {
        if (!fits.test(start)) {
            return OptionalLong.empty();
        }
        long fitting = start;
        long decade = 10;
        for (; decade <= fitting || fits.test(decade); decade *= 10) {
            fitting = Math.max(fitting, decade);
            if (decade >= top) {
                return OptionalLong.of(most);
            }
        }
        long step = Math.max(1, decade / 100);
        return OptionalLong.of(
                step * Limits.lastFitting(fitting / step, decade / step, steps -> fits.test(steps * step)));
    }
}

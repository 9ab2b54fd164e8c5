package staircase.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.work.Cost;
import staircase.work.Deadline;
import staircase.work.Internal;
import staircase.work.Parallel;
import staircase.work.Plan;

/**
 * Runs plans for many visitors at once. A result is taken from the cache, or shared with an identical request under
 * way, or computed in its queue under a deadline. Light work has a queue of its own, so heavy work never holds it up.
 */
public final class Workshop {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");
    private static final Cost LIGHT = Cost.of(0.1, 8e6);

    private final AdmissionQueue light = new AdmissionQueue(32, 4, 100, Duration.ofSeconds(10));
    private final AdmissionQueue heavy;
    private final Duration deadline;
    private final Cache<String, Body> cache;
    private final Map<String, Flight> flights = new HashMap<>();

    /** One computation and the number of requests that wait for it. */
    private static final class Flight {
        final CompletableFuture<Body> body = new CompletableFuture<>();
        int waiters;
    }

    /** Waiting and working together stay under the 30 s after which a PaaS router gives up. */
    public Workshop(long cacheBytes) {
        this(cacheBytes, Duration.ofSeconds(10), Duration.ofSeconds(15));
    }

    Workshop(long cacheBytes, Duration patience, Duration deadline) {
        this.heavy = new AdmissionQueue(120, 2, 40, patience);
        this.deadline = deadline;
        // Whatever is asked for, cached files leave most of the disk budget to downloads, and short replies most of the
        // heap.
        long capacity = Math.min(cacheBytes, Body.DISK_BUDGET / 4);
        double heapWeight = Math.max(1, capacity * 9.0 / Runtime.getRuntime().maxMemory());
        this.cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(capacity)
                .weigher((String key, Body body) -> (int) Math.min(
                        Integer.MAX_VALUE, (200 + 2L * key.length() + body.size()) * (body.isLong() ? 1 : heapWeight)))
                .removalListener((@Nullable String key, @Nullable Body body, RemovalCause cause) ->
                        Objects.requireNonNull(body).close())
                .build();
    }

    /**
     * The bytes that a plan's result writes, which the caller must close. Equal keys must mean equal bytes. Throws
     * {@link Busy} if there is no room or no time.
     */
    public Body produce(String key, Plan<Consumer<OutputStream>> plan) {
        if (!plan.cost().fits(Cost.LIMIT)) {
            throw new IllegalArgumentException("The plan is past the limit: " + plan.cost());
        }
        Body cached = cache.getIfPresent(key);
        if (cached != null && cached.retain()) {
            return cached;
        }
        return queueFor(plan.cost()).withThread(() -> share(key, plan));
    }

    /** Work that takes its turn and its memory like any other, but is neither shared nor kept. */
    @Internal
    public <T> T once(Cost cost, Supplier<T> work) {
        return queueFor(cost).withThread(() -> inTurn(cost, work));
    }

    private AdmissionQueue queueFor(Cost cost) {
        return cost.fits(LIGHT) ? light : heavy;
    }

    private Body share(String key, Plan<Consumer<OutputStream>> plan) {
        Flight flight;
        boolean first;
        synchronized (flights) {
            flight = flights.computeIfAbsent(key, unused -> new Flight());
            first = flight.waiters++ == 0;
        }
        try {
            if (first) { // on this thread; the future carries any failure to the other waiters
                var unused = flight.body.completeAsync(() -> compute(key, plan), Runnable::run);
            }
            Body body = Parallel.await(flight.body);
            body.retain();
            return body;
        } finally {
            synchronized (flights) {
                if (--flight.waiters == 0) {
                    flights.remove(key);
                    var unused = flight.body.thenAccept(Body::close);
                }
            }
        }
    }

    private Body compute(String key, Plan<Consumer<OutputStream>> plan) {
        Body body = inTurn(plan.cost(), () -> Body.of(plan.run()));
        body.retain();
        cache.put(key, body);
        return body;
    }

    private <T> T inTurn(Cost cost, Supplier<T> work) {
        try {
            return queueFor(cost).run(cost, () -> Deadline.within(deadline, work));
        } catch (Deadline.Passed e) {
            LOG.warn(
                    "Stopped work that was estimated at {} s; the machine is overloaded or the estimate is wrong",
                    cost.seconds());
            throw new Busy("this request was stopped after " + deadline.toSeconds() + " seconds");
        }
    }
}

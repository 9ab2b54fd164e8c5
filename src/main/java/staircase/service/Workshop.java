package staircase.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import staircase.work.Parallel;
import staircase.work.Plan;

/**
 * Runs plans for many visitors at once. A result is taken from the cache, or shared with an identical request under way,
 * or prepared and computed in a queue under a deadline.
 */
public final class Workshop {
    private final Scheduler scheduler;
    private final TemporarySpace space;
    private final Cache<String, Body> cache;
    private final Map<String, Flight> flights = new HashMap<>();

    /** Each request that waits for another's result keeps one of the server's threads. */
    private final Semaphore joiners = new Semaphore(100);

    /** One computation and the number of requests that wait for it. */
    private static final class Flight {
        final CompletableFuture<Body> body = new CompletableFuture<>();
        int waiters;
    }

    /** Waiting and working together stay under the 30 s after which a PaaS router gives up. */
    public Workshop(long cacheBytes, long temporaryBytes) {
        this(cacheBytes, temporaryBytes, Duration.ofSeconds(10), Duration.ofSeconds(15));
    }

    Workshop(long cacheBytes, long temporaryBytes, Duration patience, Duration deadline) {
        this.space = new TemporarySpace(temporaryBytes);
        this.scheduler = new Scheduler(patience, deadline);
        // Cached files leave most of the temporary space to downloads, and short replies most of the heap.
        long capacity = Math.min(cacheBytes, temporaryBytes / 4);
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
     * The bytes of a reply, which the caller must close. Its plan is made only if they are not at hand, because making it is
     * work too. Equal keys must mean equal bytes. Throws {@link Busy} if there is no room or no time.
     */
    public Body prepareAndProduce(String key, Supplier<Plan<Body>> preparation) {
        Body cached = cache.getIfPresent(key);
        return cached != null && cached.retain() ? cached : share(key, preparation);
    }

    /** Work that takes its turn and its memory like any other, but is neither shared nor kept. */
    public <T> T once(Supplier<Plan<T>> preparation) {
        return scheduler.run(preparation);
    }

    public TemporarySpace space() {
        return space;
    }

    private Body share(String key, Supplier<Plan<Body>> preparation) {
        Flight flight;
        boolean first;
        synchronized (flights) {
            flight = flights.computeIfAbsent(key, unused -> new Flight());
            first = flight.waiters++ == 0;
        }
        try {
            if (first) { // on this thread; the future carries any failure to the other waiters
                var unused = flight.body.completeAsync(() -> compute(key, preparation), Runnable::run);
            }
            Body body = first ? Parallel.await(flight.body) : join(flight);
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

    private Body join(Flight flight) {
        if (!joiners.tryAcquire()) {
            throw new Busy("its queue is full");
        }
        try {
            return Parallel.await(flight.body);
        } finally {
            joiners.release();
        }
    }

    private Body compute(String key, Supplier<Plan<Body>> preparation) {
        Body body = scheduler.run(preparation);
        body.retain();
        cache.put(key, body);
        return body;
    }
}

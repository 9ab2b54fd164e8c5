package staircase.work;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent steps between the calling thread and one helper. Unlike a parallel stream, it passes on the
 * deadline, and a small job never waits for a helper that is busy with a large one.
 */
public final class Parallel {
    /** A job gets one helper only, because the memory estimates allow for two threads. */
    private static final ExecutorService HELPERS =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), task -> {
                Thread thread = new Thread(task, "helper");
                thread.setDaemon(true);
                return thread;
            });

    private Parallel() {}

    /** The results of steps 0..count-1, in order. */
    public static <T> List<T> map(int count, IntFunction<T> step) {
        if (count == 1) {
            return List.of(step.apply(0));
        }
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        runOnTwoThreads(() -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    Meter.check();
                    results.set(i, step.apply(i));
                }
            } finally {
                next.set(count); // after a failure, the other thread stops too
            }
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void runOnTwoThreads(Runnable share) {
        // An offer that no helper has taken by the end is withdrawn: it then holds no memory and is not awaited.
        Meter sameDeadline = new Meter(Cost.UNLIMITED);
        AtomicReference<@Nullable Runnable> offer = new AtomicReference<>(() -> sameDeadline.run(() -> {
            share.run();
            return true;
        }));
        CompletableFuture<?> helper = CompletableFuture.runAsync(
                () -> Optional.ofNullable(offer.getAndSet(null)).ifPresent(Runnable::run), HELPERS);
        try {
            share.run();
        } finally {
            if (offer.getAndSet(null) == null) {
                await(helper);
            }
        }
    }

    /** The result of another thread's work, or the exception that it threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

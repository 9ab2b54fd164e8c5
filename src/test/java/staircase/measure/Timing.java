package staircase.measure;

import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import staircase.Http;

/** Clocks and medians for the measurements. */
final class Timing {
    private Timing() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(int runs, Runnable work) {
        return percentile(
                IntStream.range(0, runs).mapToObj(run -> seconds(work)).toList(), 50);
    }

    static double percentile(Collection<Double> values, int percent) {
        return values.stream()
                .sorted()
                .skip((values.size() - 1L) * percent / 100)
                .findFirst()
                .orElseThrow();
    }

    /** Runs the step for 0..threads-1 at once, and waits for all. */
    static void together(int threads, IntConsumer step) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture.allOf(IntStream.range(0, threads)
                            .mapToObj(i -> CompletableFuture.runAsync(() -> step.accept(i), pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    static Http.Reply require(Http.Reply reply, int status) {
        if (reply.status() != status) {
            throw new IllegalStateException("Expected " + status + ", got " + reply.status() + ": " + reply.text());
        }
        return reply;
    }
}

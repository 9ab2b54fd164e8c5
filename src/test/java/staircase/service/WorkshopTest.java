package staircase.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import staircase.export.Output;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;

class WorkshopTest {
    private static final Cost HEAVY = Cost.of(1, 1e6);

    private final ExecutorService visitors = Executors.newCachedThreadPool();
    private final Workshop workshop =
            new Workshop(1_000_000, TemporarySpace.DEFAULT_BYTES, Duration.ofSeconds(10), Duration.ofSeconds(30));
    private final AtomicInteger runs = new AtomicInteger();
    private final Semaphore started = new Semaphore(0);
    private final CompletableFuture<Void> gate = new CompletableFuture<>();

    @AfterEach
    void release() {
        gate.complete(null);
        visitors.shutdownNow();
    }

    private Plan<Consumer<OutputStream>> plan(Cost cost, int bytes, boolean held) {
        return new Plan<>(cost, () -> {
            runs.incrementAndGet();
            started.release();
            if (held) {
                gate.join();
            }
            return out -> new Output(out).text("7".repeat(bytes));
        });
    }

    private static Body produce(Workshop from, String key, Plan<Consumer<OutputStream>> plan) {
        return from.prepareAndProduce(key, () -> plan.map(writer -> Body.of(from.space(), Map.of(), writer)));
    }

    private static int read(Workshop from, String key, Plan<Consumer<OutputStream>> plan) {
        try (Body body = produce(from, key, plan)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            body.sendTo(out, sent -> true);
            return out.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once the request is running or waiting. */
    private CompletableFuture<Integer> begin(Workshop from, String key, Plan<Consumer<OutputStream>> plan) {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        CompletableFuture<Integer> result = CompletableFuture.supplyAsync(
                () -> {
                    thread.complete(Thread.currentThread());
                    return read(from, key, plan);
                },
                visitors);
        while (!result.isDone()
                && !Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)
                        .contains(thread.join().getState())) {
            Thread.onSpinWait();
        }
        return result;
    }

    @Test
    void identicalRequestsInFlightAreComputedOnce() {
        int tooLongToCache = 3_000_000;
        List<CompletableFuture<Integer>> class30 = IntStream.range(0, 30)
                .mapToObj(i -> begin(workshop, "same", plan(HEAVY, tooLongToCache, true)))
                .toList();
        gate.complete(null);
        class30.forEach(result -> assertEquals(tooLongToCache, result.join()));
        assertEquals(1, runs.get());
    }

    @Test
    void aFullQueueTurnsHeavyWorkAwayButNotLightWork() {
        List<CompletableFuture<Integer>> queue = IntStream.range(0, 16)
                .mapToObj(i -> begin(workshop, "job" + i, plan(HEAVY, 1, true)))
                .toList();
        assertEquals(2, runs.get());
        assertThrows(Busy.class, () -> read(workshop, "one more", plan(HEAVY, 1, false)));
        assertEquals(5, read(workshop, "small", plan(Cost.NONE, 5, false)));
        gate.complete(null);
        queue.forEach(result -> assertEquals(1, result.join()));
        assertEquals(1, read(workshop, "one more", plan(HEAVY, 1, false)));
    }

    @Test
    void theMemoryBudgetRunsLargeJobsOneAtATime() throws InterruptedException {
        Workshop impatient =
                new Workshop(0, TemporarySpace.DEFAULT_BYTES, Duration.ofMillis(200), Duration.ofSeconds(30));
        Cost large = Cost.of(0.11, 80e6);
        CompletableFuture<Integer> first = begin(impatient, "first", plan(large, 1, true));
        started.acquire();
        assertTrue(assertThrows(Busy.class, () -> read(impatient, "second", plan(large, 1, false)))
                .getMessage()
                .contains("waited too long"));
        gate.complete(null);
        assertEquals(1, first.join());
    }

    @Test
    void theCacheIsBoundedByBytes() {
        for (int round = 0; round < 2; round++) {
            assertEquals(300_000, read(workshop, "kept", plan(Cost.NONE, 300_000, false)));
        }
        assertEquals(1, runs.get());
        for (int i = 0; i < 20; i++) {
            assertEquals(300_000, read(workshop, "key" + i % 10, plan(Cost.NONE, 300_000, false)));
        }
        assertTrue(runs.get() >= 1 + 10 + 7, "three of these fit at most");
    }

    @Test
    void theDeadlineStopsRealWorkOnBothThreads() {
        Workshop hurried = new Workshop(0, TemporarySpace.DEFAULT_BYTES, Duration.ofSeconds(10), Duration.ofMillis(20));
        Words words = new Words(10, 1, Shape.CYCLIC, Family.HERTZSPRUNG);
        for (Plan<?> plan : List.of(
                Counts.row(words, 5000),
                Engine.of(words).triangle(300),
                Engine.of(words.withK(900)).function(),
                Engine.of(words.withK(400)).termModulo(1L << 59, 97))) {
            Busy stopped = assertThrows(Busy.class, () -> read(hurried, "slow", plan.map(result -> out -> {})));
            assertTrue(stopped.getMessage().contains("stopped"));
            assertFalse(Thread.getAllStackTraces().values().stream()
                    .flatMap(Arrays::stream)
                    .anyMatch(frame -> frame.getClassName().startsWith("staircase.algebra")));
        }
    }

    @Test
    void aHugeCacheLeavesRoomForDownloads() {
        Workshop roomy = new Workshop(2_000_000_000L, 100_000_000);
        byte[] piece = new byte[1 << 20];
        for (int i = 0; i < 12; i++) { // more than the whole temporary space
            try (Body body = produce(
                    roomy,
                    "reply " + i,
                    Plan.free(() -> out -> IntStream.range(0, 10).forEach(j -> new Output(out).bytes(piece))))) {
                assertEquals(10 << 20, body.size());
            }
        }
    }

    @Test
    void aReplyThatFindsNoTemporarySpaceIsRefusedAndTakesNone() throws IOException {
        Workshop small = new Workshop(0, 2_000_000);
        assertThrows(
                Busy.class,
                () -> produce(small, "large", Plan.free(() -> out -> new Output(out).bytes(new byte[2_000_001]))));
        try (Body body = produce(small, "fits", Plan.free(() -> out -> new Output(out).bytes(new byte[2_000_000])))) {
            body.sendTo(OutputStream.nullOutputStream(), sent -> true);
            assertThrows(
                    IOException.class, () -> body.sendTo(OutputStream.nullOutputStream(), sent -> sent < 1_000_000));
        }
    }

    /** A preparation that costs so much, and a plan that costs so much more. */
    private Supplier<Plan<Body>> job(Cost preparing, Cost running, AtomicInteger prepared, boolean held) {
        return () -> {
            Meter.spend(preparing);
            prepared.incrementAndGet();
            started.release();
            if (held) {
                gate.join();
            }
            return new Plan<>(running, () -> Body.of(workshop.space(), Map.of(), out -> new Output(out).text("7")));
        };
    }

    @Test
    void aLargePreparationWaitsItsTurnAndASmallOneDoesNotWaitBehindIt() throws InterruptedException {
        Workshop impatient =
                new Workshop(0, TemporarySpace.DEFAULT_BYTES, Duration.ofMillis(300), Duration.ofSeconds(30));
        AtomicInteger large = new AtomicInteger();
        CompletableFuture<Body> first = CompletableFuture.supplyAsync(
                () -> impatient.prepareAndProduce("first", job(HEAVY, Cost.NONE, large, true)), visitors);
        started.acquire();
        assertThrows(Busy.class, () -> impatient.prepareAndProduce("second", job(HEAVY, Cost.NONE, large, false)));
        assertEquals(1, large.get());
        assertEquals(
                1,
                impatient
                        .prepareAndProduce("small", job(Cost.of(0.1, 1e6), Cost.NONE, runs, false))
                        .size());
        gate.complete(null);
        assertEquals(1, first.join().size());
    }

    @Test
    void aPlanIsPreparedOnceAndACachedReplyNotAtAll() {
        for (int round = 0; round < 2; round++) {
            workshop.prepareAndProduce("same", job(Cost.of(0.01, 1e6), HEAVY, runs, false))
                    .close();
        }
        assertEquals(1, runs.get());
    }
}

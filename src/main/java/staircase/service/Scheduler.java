package staircase.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;

/**
 * Gives each job its turn, its memory and its deadline. Light, medium and heavy work have a queue each, so that a small
 * job never waits behind a large one. A job's cost is known only once it has been prepared, so every job starts as light
 * work, and moves on when its preparation or its plan proves to be too large for the queue that it is in.
 */
final class Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");

    /** The part of a queue's time that a preparation may take there, since it is lost if the job must move on. */
    private static final double FOR_PREPARING = 0.3;

    private final AdmissionQueue heavy;
    private final List<AdmissionQueue> queues;
    private final Duration deadline;

    /** The kilobytes that prepared plans may hold while they wait. A plan that finds no room is prepared again. */
    private final Semaphore waitingRoom = new Semaphore(16_000);

    /** A job with the least queue that may take it, and its cost as far as that is known. */
    private record Job<T>(Supplier<Plan<T>> preparation, int firstQueue, Cost expected, int heldKilobytes) {}

    /** What a turn gives: the result, or else the job that must wait for another turn. */
    private record Turn<T>(Optional<T> result, Job<T> next) {}

    Scheduler(Duration patience, Duration deadline) {
        this.heavy = new AdmissionQueue(Cost.UNLIMITED, 120, 2, 40, patience);
        this.queues = List.of(
                new AdmissionQueue(Cost.of(0.1, 8e6), 32, 4, 100, patience),
                new AdmissionQueue(Cost.of(0.8, 16e6), 32, 2, 40, patience),
                heavy);
        this.deadline = deadline;
    }

    /** Throws {@link Busy} if there is no room or no time. */
    <T> T run(Supplier<Plan<T>> preparation) {
        long since = System.nanoTime();
        Turn<T> turn = new Turn<>(Optional.empty(), new Job<>(preparation, 0, Cost.NONE, 0));
        while (turn.result.isEmpty()) {
            Job<T> job = turn.next;
            AdmissionQueue queue = queueFor(job.firstQueue, job.expected);
            try {
                turn = queue.run(
                        job.expected, since, () -> Meter.until(deadline).run(() -> take(job, queue)));
            } catch (Meter.TimeUp e) {
                LOG.warn(
                        "Stopped work that was estimated at {} s; the machine is overloaded or the estimate is wrong",
                        job.expected.seconds());
                throw new Busy("this request was stopped after " + deadline.toSeconds() + " seconds");
            } finally {
                waitingRoom.release(job.heldKilobytes);
            }
        }
        return turn.result.get();
    }

    private AdmissionQueue queueFor(int first, Cost cost) {
        return queues.stream()
                .skip(first)
                .filter(queue -> cost.fits(queue.largest()))
                .findFirst()
                .orElse(heavy);
    }

    private <T> Turn<T> take(Job<T> job, AdmissionQueue queue) {
        int following = queues.indexOf(queue) + 1;
        Meter meter = new Meter(queue.largest().repeated(FOR_PREPARING));
        Plan<T> plan;
        try {
            plan = meter.run(job.preparation);
        } catch (Meter.Spent e) {
            // In the heavy queue, a job whose plan is not known yet must reserve all the memory that any plan could
            // need.
            Cost needed = e.needed();
            Cost expected = queueFor(following, needed) == heavy
                    ? Cost.of(Math.min(needed.seconds() + 1, Cost.LIMIT.seconds()), Cost.UNLIMITED.bytes())
                    : needed;
            return new Turn<>(Optional.empty(), new Job<>(job.preparation, following, expected, 0));
        }
        Cost whole = meter.spent().plus(plan.cost());
        if (queue == heavy || whole.fits(queue.largest())) {
            return new Turn<>(Optional.of(plan.run()), job);
        }
        int held = (int) Math.ceil(meter.spent().bytes() / 1000);
        return new Turn<>(
                Optional.empty(),
                waitingRoom.tryAcquire(held)
                        ? new Job<>(() -> plan, following, whole, held)
                        : new Job<>(job.preparation, following, whole, 0));
    }
}

package staircase.service;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import staircase.work.Cost;

/** A first-come, first-served queue of bounded length in front of a memory budget. */
final class AdmissionQueue {
    private static final double MEGABYTE = 1e6;

    private final Cost largest;
    private final int budget;
    private final Semaphore megabytes;
    private final int leastShare;
    private final int places;
    private final Duration patience;
    private int admitted;
    private double secondsAhead;

    /** Each job takes at least 1/slots of the budget, so the budget also bounds how many run at once. */
    AdmissionQueue(Cost largest, int budgetMegabytes, int slots, int places, Duration patience) {
        this.largest = largest;
        this.budget = budgetMegabytes;
        this.megabytes = new Semaphore(budgetMegabytes, true);
        this.leastShare = budgetMegabytes / slots;
        this.places = places;
        this.patience = patience;
    }

    /** The most that one job here may cost. */
    Cost largest() {
        return largest;
    }

    /** Waits until the patience is over that began at this reading of {@link System#nanoTime}. */
    <T> T run(Cost cost, long since, Supplier<T> work) {
        int share = (int) Math.max(leastShare, Math.min(budget, Math.ceil(cost.bytes() / MEGABYTE)));
        enter(cost);
        try {
            if (!megabytes.tryAcquire(share, patience.toNanos() - (System.nanoTime() - since), TimeUnit.NANOSECONDS)) {
                throw new Busy("this request waited too long for its turn");
            }
            try {
                return work.get();
            } finally {
                megabytes.release(share);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Busy("it is stopping");
        } finally {
            leave(cost);
        }
    }

    /** A job whose turn would not come in time is turned away now, not after the wait. */
    private synchronized void enter(Cost cost) {
        if (admitted >= places || secondsAhead > 1.5 * patience.toMillis() / 1000) {
            throw new Busy("its queue is full");
        }
        admitted++;
        secondsAhead += cost.seconds();
    }

    private synchronized void leave(Cost cost) {
        admitted--;
        secondsAhead -= cost.seconds();
    }
}

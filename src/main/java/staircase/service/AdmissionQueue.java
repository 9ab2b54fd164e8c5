package staircase.service;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import staircase.work.Cost;

/** A first-come, first-served queue of bounded length in front of a memory budget. */
final class AdmissionQueue {
    private static final double MEGABYTE = 1e6;

    private final Semaphore megabytes;
    private final int leastShare;
    private final int places;
    private final Duration patience;

    /** Each request that waits here, for its own work or for another's, keeps one of the server's threads. */
    private final Semaphore threads = new Semaphore(100);

    private int admitted;
    private double secondsAhead;

    /** Each job takes at least 1/slots of the budget, so the budget also bounds how many run at once. */
    AdmissionQueue(int budgetMegabytes, int slots, int places, Duration patience) {
        this.megabytes = new Semaphore(budgetMegabytes, true);
        this.leastShare = budgetMegabytes / slots;
        this.places = places;
        this.patience = patience;
    }

    <T> T withThread(Supplier<T> waiting) {
        if (!threads.tryAcquire()) {
            throw new Busy("its queue is full");
        }
        try {
            return waiting.get();
        } finally {
            threads.release();
        }
    }

    <T> T run(Cost cost, Supplier<T> work) {
        int share = Math.max(leastShare, (int) Math.ceil(cost.bytes() / MEGABYTE));
        enter(cost);
        try {
            if (!megabytes.tryAcquire(share, patience.toMillis(), TimeUnit.MILLISECONDS)) {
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

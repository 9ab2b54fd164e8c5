package staircase.web.http;

import java.time.Duration;

/** How slow a transfer may be, in either direction: a time of grace, and a second more for each SLOWEST bytes. */
record Pace(long start) {
    private static final Duration GRACE = Duration.ofSeconds(30);
    private static final long SLOWEST = 32 * 1024;

    static Pace fromNow() {
        return new Pace(System.nanoTime());
    }

    boolean isKept(long bytes) {
        return System.nanoTime() - start < GRACE.plusSeconds(bytes / SLOWEST).toNanos();
    }
}

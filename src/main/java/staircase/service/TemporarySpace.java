package staircase.service;

import java.util.concurrent.atomic.AtomicLong;

/** The bytes that all temporary files may take together. On some hosts they count as memory. */
public final class TemporarySpace {
    public static final long DEFAULT_BYTES = 1_000_000_000;

    private final long capacity;
    private final AtomicLong used = new AtomicLong();

    public TemporarySpace(long capacity) {
        this.capacity = capacity;
    }

    /** Throws {@link Busy} if there is no room. The bytes must be released even then. */
    void take(long bytes) {
        if (used.addAndGet(bytes) > capacity) {
            throw new Busy("its space for large downloads and uploads is full");
        }
    }

    void release(long bytes) {
        used.addAndGet(-bytes);
    }
}

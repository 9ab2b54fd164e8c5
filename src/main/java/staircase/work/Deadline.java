package staircase.work;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time by which the current thread's computation must end. Long loops call {@link #check}. */
public final class Deadline {
    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

    private final long nanoTime;

    private Deadline(long nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Thrown out of a computation whose time is up. */
    public static final class Passed extends RuntimeException {
        private Passed() {
            super("The deadline has passed.");
        }
    }

    public static <T> T within(Duration time, Supplier<T> work) {
        CURRENT.set(new Deadline(System.nanoTime() + time.toNanos()));
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    public static void check() {
        Deadline deadline = CURRENT.get();
        if (deadline != null && System.nanoTime() - deadline.nanoTime > 0) {
            throw new Passed();
        }
    }

    /** The same work for another thread, under this thread's deadline. */
    static Runnable shared(Runnable work) {
        Deadline deadline = CURRENT.get();
        return () -> {
            CURRENT.set(deadline);
            try {
                work.run();
            } finally {
                CURRENT.remove();
            }
        };
    }
}

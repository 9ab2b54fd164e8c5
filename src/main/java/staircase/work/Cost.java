package staircase.work;

/**
 * What a computation is expected to take: an estimate, made before it starts.
 *
 * @param seconds time on two cores of the machine in docs/performance.md
 * @param bytes heap at its peak
 * @param fixedLimit a limit other than time and memory that the request passes, as a sentence; or empty
 */
public record Cost(double seconds, double bytes, String fixedLimit) {
    public static final Cost NONE = of(0, 0);

    public static final Cost UNLIMITED = of(Double.MAX_VALUE, Double.MAX_VALUE);

    /** The most that one request may cost. Half of 10 s, so that a cold or shared machine still makes it. */
    public static final Cost LIMIT = of(5, 90e6);

    public static Cost of(double seconds, double bytes) {
        return new Cost(seconds, bytes, "");
    }

    public static Cost ofNanos(double nanos, double bytes) {
        return of(nanos / 1e9, bytes);
    }

    public Cost plus(Cost other) {
        return new Cost(
                seconds + other.seconds, bytes + other.bytes, fixedLimit.isEmpty() ? other.fixedLimit : fixedLimit);
    }

    /** This work and then the other, which reuses its memory. */
    public Cost andThen(Cost other) {
        return new Cost(seconds + other.seconds, Math.max(bytes, other.bytes), plus(other).fixedLimit);
    }

    public Cost times(double factor) {
        return new Cost(seconds * factor, bytes * factor, fixedLimit);
    }

    /** The same work several times over, each run reusing the memory of the last. */
    public Cost repeated(double runs) {
        return new Cost(seconds * runs, bytes, fixedLimit);
    }

    public boolean fits(Cost limit) {
        return fixedLimit.isEmpty() && seconds <= limit.seconds && bytes <= limit.bytes;
    }
}

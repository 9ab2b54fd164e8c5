package staircase.algebra;

/**
 * A number that is proved to be at least some size, such as the bits of a count or the order of a recurrence. A result may
 * rest on one. A guess is a plain double, and may go only into the estimate of a cost.
 */
public record UpperBound(double value) {
    /** The bits in a count of at most k^n. */
    public static UpperBound bitsOfPower(long k, double n) {
        return new UpperBound(1 + n * AlgebraCosts.log2((double) k));
    }

    public UpperBound plus(UpperBound other) {
        return new UpperBound(value + other.value);
    }
}

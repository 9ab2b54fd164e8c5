package staircase.work;

/**
 * The unit costs. Every estimate counts operations and multiplies by these, and they stand nowhere else.
 *
 * <p>To refit them, run {@code LimitSurvey} (docs/performance.md): it times the largest request of each kind, which
 * should take about {@link Cost#LIMIT}. Raising one refuses requests that were served, so lower them only.
 */
public enum Unit {
    /** One butterfly of a number-theoretic transform. */
    BUTTERFLY(2.6),

    /** A multiplication and an addition modulo a prime. */
    MODULAR_STEP(1.75),

    /** A multiplication and an addition of two decimal limbs. */
    LIMB_PRODUCT(0.4),

    /** One decimal limb carried or copied. */
    LIMB_PASS(4),

    /** One operation on a short big integer, which is mostly its allocation. */
    BIG_OPERATION(50),

    /** Within an operation on big integers, 64 bits times 64 bits. */
    WORD_PRODUCT(2),

    /** One byte of a reply printed, compressed and spooled. */
    BYTE_SENT(8),

    /** Setting up any job: a plan, a field's tables, a hand-over between threads. */
    TASK(10_000);

    private final double nanos;

    Unit(double nanos) {
        this.nanos = nanos;
    }

    public Cost times(double count) {
        return Cost.ofNanos(nanos * count, 0);
    }

    /** Products of two big integers with so many bits. */
    public static Cost bigProducts(double count, double bits, double otherBits) {
        return BIG_OPERATION.times(count).plus(WORD_PRODUCT.times(count * (bits / 64) * (otherBits / 64)));
    }

    /** The heap for so many arrays or big integers of this length. */
    public static Cost heap(double count, double bytesEach) {
        return Cost.of(0, count * bytesEach);
    }
}

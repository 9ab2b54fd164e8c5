package staircase.claims;

import java.math.BigInteger;
import staircase.algebra.Element;
import staircase.work.Cost;

/**
 * An upper bound on a rational function, found by evaluating its formula in bounds instead of values. It stops
 * ((1+x)^1000)^1000 before any work, and adds up what the real evaluation will cost.
 */
final class Size implements Element<Size> {
    /** The time so far, shared by every size that derives from one {@link #variable}. */
    private final double[] nanos;

    private final int above;
    private final int below;

    /** log2 of the sum of the coefficients' sizes, above and below. */
    private final double aboveBits;

    private final double belowBits;

    private Size(double[] nanos, int above, int below, double aboveBits, double belowBits) {
        if (Math.max(above, below) > ClaimLimits.MAX_DEGREE
                || Math.max(aboveBits, belowBits) > ClaimLimits.MAX_DIGITS / Math.log10(2)) {
            throw new ArithmeticException("multiplied out, this could pass degree " + ClaimLimits.MAX_DEGREE
                    + " or numbers of " + ClaimLimits.MAX_DIGITS + " digits, which are the limits.");
        }
        this.nanos = nanos;
        this.above = above;
        this.below = below;
        this.aboveBits = aboveBits;
        this.belowBits = belowBits;
    }

    static Size variable() {
        return new Size(new double[1], 1, 0, 0, 0);
    }

    int degree() {
        return Math.max(above, below);
    }

    double bits() {
        return Math.max(aboveBits, belowBits);
    }

    Cost cost() {
        return Cost.ofNanos(nanos[0], 10 * (degree() + 1) * (bits() + 500));
    }

    /** The time to put a fraction of this degree and these bits in lowest terms. */
    static double reductionNanos(double degree, double bits) {
        return (degree + 3) * (degree + 3) * (100 + bits / 2 + bits * bits / 4000);
    }

    private Size counted(double work) {
        nanos[0] += 200 * (degree() + 5) + work + (below > 0 || belowBits > 0 ? reductionNanos(degree(), bits()) : 0);
        return this;
    }

    @Override
    public Size constant(BigInteger value) {
        return new Size(nanos, 0, 0, value.abs().compareTo(BigInteger.ONE) <= 0 ? 0 : value.bitLength(), 0);
    }

    @Override
    public Size plus(Size other) {
        double left = aboveBits + other.belowBits;
        double right = other.aboveBits + belowBits;
        double bits = Math.max(left, right) + Math.log1p(Math.pow(2, -Math.abs(left - right))) / Math.log(2);
        return new Size(
                        nanos,
                        Math.max(above + other.below, other.above + below),
                        below + other.below,
                        bits,
                        belowBits + other.belowBits)
                .counted(0);
    }

    @Override
    public Size negate() {
        return counted(0);
    }

    @Override
    public Size times(Size other) {
        // A power of the variable has one coefficient, and no bits.
        double work = (bits() == 0 ? 1 : degree() + 1.0) * (other.degree() + 1) * (40 + bits() * other.bits() / 2000);
        return new Size(
                        nanos,
                        above + other.above,
                        below + other.below,
                        aboveBits + other.aboveBits,
                        belowBits + other.belowBits)
                .counted(work);
    }

    @Override
    public Size reciprocal() {
        return new Size(nanos, below, above, belowBits, aboveBits).counted(0);
    }
}

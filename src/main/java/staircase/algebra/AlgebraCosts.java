package staircase.algebra;

import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.BUTTERFLY;
import static staircase.work.Unit.LIMB_PASS;
import static staircase.work.Unit.LIMB_PRODUCT;
import static staircase.work.Unit.MODULAR_STEP;
import static staircase.work.Unit.TASK;
import static staircase.work.Unit.heap;

import staircase.work.Cost;

/** The estimates for this package's algorithms. Sizes are doubles, because a request may be far too large to run. */
public final class AlgebraCosts {
    /** The bits in one limb of a {@link DecimalInteger}. */
    public static final double LIMB_BITS = 19.9;

    /** The bytes of an object beside its contents. */
    public static final double OBJECT = 50;

    /** Every prime of a field exceeds 2 to this power. */
    static final double PRIME_BITS = 57.9;

    /** Up to this many powers of x, a projection surely multiplies term by term. */
    private static final int TERM_BY_TERM = 32;

    /** The highest degree that is factored. */
    static final int MAX_FACTORED = 100;

    /** The share of its one-core time that work takes on two. */
    private static final double ON_TWO_CORES = 0.6;

    private AlgebraCosts() {}

    public static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    /** The size of a transform of at least this length. */
    public static double transformSize(double length) {
        return Math.scalb(2.0, Math.getExponent(Math.max(1, length - 1)));
    }

    /** With two levels more for copying and scaling. */
    static double butterflies(double length) {
        double size = transformSize(length);
        return size / 2 * (Math.getExponent(size) + 2);
    }

    public static Cost transforms(double count, double length) {
        return BUTTERFLY.times(count * butterflies(length));
    }

    /** {@link ChineseRemainder#solve} for so many numbers of these bits, with this work for each prime. */
    public static Cost remainders(double bits, double count, Cost eachPrime) {
        double primes = primesFor(bits);
        double limbs = 3 * primes;
        Cost residues = eachPrime.plus(TASK.times(2)).repeated(Math.max(1, ON_TWO_CORES * primes));
        Cost joining = LIMB_PRODUCT
                .times(limbs * limbs / 2)
                .plus(LIMB_PASS.times(5 * limbs))
                .plus(BIG_OPERATION.times(6))
                .repeated(count);
        Cost cofactors = LIMB_PRODUCT.times(Math.pow(limbs, 3) / 10).plus(heap(3 * primes, 4 * limbs));
        return residues.plus(joining).plus(cofactors).plus(heap(count, 8 * primes + 4 * limbs + OBJECT));
    }

    /** {@link PowerProjection} for one prime: each round doubles the points, and multiplies at every point. */
    public static Cost projection(double n, double degree) {
        double steps = 0;
        for (double rest = n, points = 2; rest >= 1; rest = Math.floor(rest / 2), points *= 2) {
            double powers = Math.min(rest, degree) + 1;
            double doubling = 4 * powers * (butterflies(points / 2) + 20);
            steps += doubling + points * (powers <= TERM_BY_TERM ? powers * powers : 3 * butterflies(2 * powers));
        }
        return BUTTERFLY.times(steps);
    }

    /** Putting a fraction of this degree and these bits in lowest terms: Euclid's algorithm for each prime. */
    public static Cost reduction(double degree, double bits) {
        double pairs = degree * degree;
        return TASK.times(5)
                .plus(BIG_OPERATION.times(2 * pairs))
                .plus(MODULAR_STEP.times(10 * pairs * primesFor(bits) - 10 * pairs));
    }

    /** {@link Recurrence#terms}. The terms have half their final length on average. */
    public static Cost terms(double count, double bits, double order, double coefficientBits) {
        double limbs = bits / LIMB_BITS / 2 + 1;
        Cost each = BIG_OPERATION
                .times(6 + order / 3)
                .plus(LIMB_PASS.times(2 * limbs))
                .plus(timesCoefficient(order * limbs, coefficientBits));
        return each.repeated(count).plus(heap(count, OBJECT + 4 * limbs));
    }

    /** {@link Recurrence#term}, where the terms that it starts from have {@code startBits}. */
    public static Cost term(double n, double bits, double order, double coefficientBits, double startBits) {
        double limbs = (bits + 2 * coefficientBits) / LIMB_BITS;
        double startLimbs = startBits / LIMB_BITS + 1;
        double pairs = order * order;
        Cost squaring = transforms(4.5 * order, limbs / 2)
                .plus(LIMB_PASS.times(7 * order * limbs))
                .plus(MODULAR_STEP.times(1.5 * pairs * limbs));
        Cost reducing = timesCoefficient(pairs * (limbs + 3 * startLimbs), coefficientBits)
                .plus(BIG_OPERATION.times(3 * pairs * log2(n + 1)));
        Cost last = LIMB_PRODUCT
                .times(pairs * limbs * Math.min(startLimbs, 600) / 2)
                .plus(TASK.times(4 * pairs));
        return squaring.plus(reducing)
                .plus(last)
                .plus(heap(4 * order + 10, 8 * transformSize(limbs / 2 + 2)))
                .plus(heap(4 + 2 * order, 4 * limbs));
    }

    /** {@link Recurrence#termModulo}: two products of polynomials for each bit of n. */
    public static Cost residue(double n, double order) {
        return BIG_OPERATION.times(3 * order * order * log2(n + 1));
    }

    /** {@link Asymptote}: some dozens of exact evaluations, and a gcd for each order of the pole. */
    public static Cost asymptotes(double order, double bits, double multiplicity) {
        return TASK.times(200)
                .plus(BIG_OPERATION.times(32 * order * order))
                .plus(reduction(order, bits).repeated(multiplicity))
                .plus(heap(1, 1e6));
    }

    /** {@link Factor#of}, which grows as the cube of the degree up to its cap. */
    public static Cost factoring(double degree) {
        double cube = Math.pow(Math.min(degree, MAX_FACTORED), 3);
        return BIG_OPERATION.times(8 * cube).plus(heap(cube, 2));
    }

    /** So many limbs, each times a whole coefficient and added. */
    private static Cost timesCoefficient(double limbs, double coefficientBits) {
        return LIMB_PRODUCT.times(limbs * (1.25 + coefficientBits / LIMB_BITS));
    }

    /** The primes needed for numbers of this many bits; two spare bits keep every number below a quarter of their product. */
    static double primesFor(double bits) {
        return Math.ceil((bits + 2) / PRIME_BITS);
    }
}

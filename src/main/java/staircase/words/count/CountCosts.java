package staircase.words.count;

import static staircase.algebra.AlgebraCosts.remainders;
import static staircase.algebra.AlgebraCosts.transformSize;
import static staircase.algebra.AlgebraCosts.transforms;
import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.BYTE_SENT;
import static staircase.work.Unit.MODULAR_STEP;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.algebra.AlgebraCosts;
import staircase.words.rule.RuleCosts;
import staircase.words.walks.Closure;
import staircase.work.Cost;

/** The estimates for counts and formulas: operations counted, times their {@link Unit} costs. */
public final class CountCosts {
    private CountCosts() {}

    static Cost reduction(FixedPairs fixed) {
        return AlgebraCosts.reduction(fixed.order().value(), fixed.coefficientBits());
    }

    /** The first terms times a power of the denominator, and a gcd. */
    static Cost formulaWithPairs(FixedPairs fixed, double terms) {
        return bigProducts(terms * terms, fixed.bits((long) terms).value() / 2 + 128, fixed.coefficientBits())
                .plus(reduction(fixed));
    }

    /** Expanding in t; for cyclic words, also multiplying two polynomials in x and t. */
    public static Cost twoVariable(double order, Closure closure) {
        Cost expanding = BIG_OPERATION.times(order * order * (60 + order * 0.8));
        Cost multiplying = closure == Closure.CYCLIC ? bigProducts(Math.pow(order, 4) / 17, order, 560) : Cost.NONE;
        return expanding.plus(multiplying).plus(heap(order * order, 1500 + 12 * order));
    }

    public static Cost printing(double order, double coefficientBits) {
        double characters = order * (coefficientBits + 200);
        return BYTE_SENT.times(7 * characters).plus(heap(characters, 8));
    }

    public static Cost residue(FixedPairs fixed, long n) {
        return AlgebraCosts.residue((double) n, fixed.order().value() + fixed.m() + 4);
    }

    /** A vector for each number of counted pairs; a cyclic word needs them for each first letter. */
    static Cost residueBySteps(FixedPairs fixed, long n) {
        double letters = (double) fixed.graph().k();
        return RuleCosts.steps(letters, fixed.graph().close().runs() + 1, (double) n)
                .plus(BIG_OPERATION.times(2.0 * n))
                .times(fixed.m() + 1.0)
                .repeated(fixed.isCyclic() ? letters : 1);
    }

    /** A reciprocal, seven transforms a column, a convolution of the columns, and the walks' residues. */
    static Cost columns(FixedPairs fixed, long n) {
        double columns = (fixed.m() + 1.0) * (fixed.graph().ends().areFree() ? 1 : 1.5);
        double size = transformSize(2.0 * n + 1);
        Cost each = transforms(8 + 7 * columns, 2.0 * n + 1)
                .plus(MODULAR_STEP.times(
                        columns * columns * size + n * fixed.graph().bits(n).value() / 18));
        return remainders(fixed.bits(n).value(), n + 1.0, each).plus(heap(size, 50 * columns + 200));
    }

    /** Projecting fractions of this degree, and shifting from s to t. */
    public static Cost row(double bits, long n, double degree, int projections) {
        Cost each = AlgebraCosts.projection((double) n, degree)
                .repeated(projections)
                .plus(transforms(4, 2.0 * n + 2))
                .plus(MODULAR_STEP.times(degree * Math.min(degree, (double) n) / 9));
        return remainders(bits, n + 1.0, each).plus(heap((double) n, 700));
    }

    /** A product for each power of gamma, and a shift for each row. */
    static Cost triangle(double bits, long n) {
        return remainders(bits, (n + 1.0) * (n + 2.0) / 2, transforms(6.0 * n, 2.0 * n + 1))
                .plus(heap((double) n * n, 32));
    }

    public static Cost zeros(long n) {
        return BIG_OPERATION.times(2.0 * n).plus(heap((double) n, 20));
    }
}

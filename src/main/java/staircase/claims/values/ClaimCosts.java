package staircase.claims.values;

import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.TASK;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.algebra.AlgebraCosts;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/** The estimates for judging claims. */
public final class ClaimCosts {
    /** A closed form's size is known only once it is multiplied out, so it is given this much. */
    public static final Cost CLOSED_FORM = TASK.times(2000).plus(heap(1, 4e6));

    /** The operations on big integers in one step of a test. */
    private static final double STEP = 8;

    private ClaimCosts() {}

    /** One step of a formula whose value has so many coefficients. */
    static Cost step(double coefficients) {
        return BIG_OPERATION.times(20 + coefficients / 2);
    }

    /** Putting a fraction in lowest terms, where its coefficients may be long beside its degree. */
    static Cost reduction(double degree, double bits) {
        return AlgebraCosts.reduction(degree + 3, bits).plus(bigProducts((degree + 3) * (degree + 3) / 2, bits, bits));
    }

    /** Subtracting a claimed function from the truth, trying the shifts, and searching from a start. */
    public static Cost function(CountedSequence sequence, double order, FormulaBound claim, int start) {
        double all = claim.degree() + order + 2;
        double termBits = sequence.bits((long) (all + start));
        double searchBits = start * (claim.bits() + 10) + termBits;
        Cost comparing = reduction(all, claim.bits() + 2 * order)
                .repeated(2)
                .plus(reduction(order + claim.degree() / 4.0, claim.bits() + order)
                        .repeated(ClaimLimits.MAX_SHIFT));
        Cost searching = bigProducts(start * all, searchBits, claim.bits() + 2 * order + 64)
                .plus(bigProducts(64, searchBits, searchBits))
                .plus(bigProducts((all + start) * order, termBits, 2 * order + 64));
        return claim.cost().plus(comparing).plus(searching).plus(heap(all + start, searchBits / 6));
    }

    /** Multiplying a claimed function of x and t crosswise with the true one, whose terms fill a triangle. */
    public static Cost rows(double order, FormulaBound claim, int start) {
        double reach = claim.degree() + start + 2.0;
        double terms = claim.above().terms()
                + claim.below().terms() * (1 + start * (reach + order) / (order * order))
                + reach * reach / 2;
        return claim.cost()
                .plus(bigProducts(terms * order * order / 2, claim.bits(), 3 * order))
                .plus(heap(3 * Math.pow(reach + order, 2), claim.bits() / 8 + 100));
    }

    /** The terms up to an index past the order, each put into an equation with so many terms of its own. */
    public static Cost equation(
            CountedSequence sequence, double order, boolean inT, int last, double terms, double bits) {
        double length = last + 2 * order + ClaimLimits.MAX_SHIFT + 2;
        double termBits = sequence.bits((long) length);
        double productsEach = inT ? length * order / 8 : 1;
        return bigProducts(length * (order + 2 * terms) * productsEach, termBits / 2, bits + order + 64)
                .plus(bigProducts(length, termBits, termBits))
                .plus(heap(length * (inT ? length / 2 : 1), termBits / 3 + 200));
    }

    /** For each power of n: an inverse, whose numbers are as long as a resultant, and a sum for each root. */
    static Cost rootSum(FormulaBound roots, FormulaBound factor, int degreeInN) {
        double degree = roots.degree();
        double bits = factor.below().inX() == 0 ? factor.bits() : degree * (roots.bits() + factor.bits());
        return roots.cost()
                .plus(factor.cost()
                        .plus(bigProducts(4 * degree * degree, bits, bits / 4))
                        .repeated(degreeInN + 1.0))
                .plus(heap(8 * degree, bits));
    }

    /** Expanding a function as far as this power. */
    public static Cost series(FormulaBound claim, int terms) {
        double bits = claim.above().bits() + terms * claim.below().bits();
        return claim.cost()
                .plus(AlgebraCosts.terms(
                        terms, bits, claim.below().inX(), claim.below().bits()));
    }

    static Cost steps(double steps) {
        return BIG_OPERATION.times(STEP * steps);
    }

    /** Testing a formula in so many steps. */
    public static Cost testing(double steps) {
        return steps(steps).plus(heap(1, 2e6));
    }

    /** The steps that take as long as this work. */
    public static double stepsWorth(Cost cost) {
        return cost.seconds() / BIG_OPERATION.times(STEP).seconds();
    }
}

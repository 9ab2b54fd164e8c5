package staircase.claims;

import staircase.words.Family;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;

/** The estimates for judging claims. */
final class ClaimCosts {
    private ClaimCosts() {}

    static double productNanos(double products, double bits, double otherBits) {
        return products * (40 + bits * otherBits / 2000);
    }

    static double passNanos(double coefficients) {
        return 1000 + 30 * coefficients;
    }

    /** Putting a fraction of this degree and these bits in lowest terms. */
    static double reductionNanos(double degree, double bits) {
        return (degree + 3) * (degree + 3) * (100 + bits / 2 + bits * bits / 4000);
    }

    /** Subtracting a claimed function from the truth, searching from a start, and trying the shifts. */
    static Cost function(Words words, FormulaBound size, int start) {
        double order = Formulas.order(words);
        double all = size.degree() + order + 2;
        double termBits = words.bits((long) (all + start));
        double searchBits = start * (size.bits() + 10) + termBits;
        double nanos = 3 * reductionNanos(all, size.bits() + 2 * order)
                + 2.0 * ClaimLimits.MAX_SHIFT * reductionNanos(order + size.degree() / 4.0, size.bits() + order)
                + productNanos(start * all, searchBits, size.bits() + 2 * order + 64)
                + productNanos(70, searchBits, searchBits)
                + productNanos((all + start) * order, termBits, 2 * order + 100);
        return size.cost().plus(Cost.ofNanos(nanos, (all + start) * searchBits / 6));
    }

    /** Multiplying a claimed function of x and t crosswise with the true one. */
    static Cost rows(Words words, FormulaBound size, int start) {
        double order = Formulas.order(words.withFamily(Family.STAIRCASE, 0));
        double terms = size.above().terms()
                + size.below().terms() * (1 + start * (start + size.degree() + order) / (order * order));
        double places = Math.pow(size.degree() + order + start + 2, 2);
        double rows = Math.pow(size.degree() + start + 2.0, 2) * order * order / 4;
        return size.cost()
                .plus(Cost.ofNanos(
                        productNanos(terms * order * order / 2 + rows, size.bits(), 3 * order),
                        3 * places * (size.bits() / 8 + 100)));
    }

    /** The terms up to an index past the order, each put into an equation with so many terms of its own. */
    static Cost equation(Words words, boolean inT, int last, double terms, double bits) {
        double order = Formulas.order(inT ? words.withFamily(Family.STAIRCASE, 0) : words);
        double length = last + 2 * order + ClaimLimits.MAX_SHIFT + 2;
        double termBits = words.bits((long) length);
        double width = inT ? length * order / 4 : 1;
        double nanos = productNanos(length * (order + 8 * terms) * width, termBits, bits + 2 * order + 64)
                + productNanos(4 * length, termBits, termBits);
        return Cost.ofNanos(nanos, length * (inT ? length / 2 : 1) * (termBits / 3 + 200));
    }

    /** Expanding a function as far as this power. */
    static Cost series(FormulaBound size, int terms) {
        double bits = size.above().bits() + terms * size.below().bits();
        return size.cost()
                .plus(Cost.ofNanos(
                        productNanos(terms * (size.below().inX() + 1.0), 4 * bits, size.bits() + 64),
                        terms * bits / 6));
    }
}

package staircase.claims.values;

import java.math.BigInteger;
import java.util.Map;
import staircase.algebra.Element;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.NotChecked;
import staircase.work.Cost;
import staircase.work.Unit;

/**
 * An upper bound on a rational function, found by evaluating its formula in bounds instead of values. It stops
 * ((1+x)^1000)^1000 before any work, and adds up the work that the real evaluation will take.
 */
public record FormulaBound(FormulaBound.Bound above, FormulaBound.Bound below, FormulaBound.Work work)
        implements Element<FormulaBound> {
    /** A polynomial's degrees in x and t, and log2 of the sum of its coefficients' sizes. */
    record Bound(int inX, int inT, double bits) {
        static final Bound ONE = new Bound(0, 0, 0);

        Bound {
            if (Math.max(inX, inT) > ClaimLimits.MAX_DEGREE || bits > ClaimLimits.MAX_DIGITS / Math.log10(2)) {
                throw new NotChecked("multiplied out, it could pass degree " + ClaimLimits.MAX_DEGREE
                        + " or numbers of " + ClaimLimits.MAX_DIGITS + " digits, which are the limits.");
            }
        }

        Bound times(Bound other) {
            return new Bound(inX + other.inX, inT + other.inT, bits + other.bits);
        }

        Bound plus(Bound other) {
            double sum =
                    Math.max(bits, other.bits) + Math.log1p(Math.pow(2, -Math.abs(bits - other.bits))) / Math.log(2);
            return new Bound(Math.max(inX, other.inX), Math.max(inT, other.inT), sum);
        }

        double places() {
            return (inX + 1.0) * (inT + 1);
        }

        /** A power of a variable has one coefficient, and no bits. In two variables about half the places are 0. */
        double terms() {
            return bits == 0 ? 1 : places() / (inX > 0 && inT > 0 ? 2 : 1);
        }
    }

    /** The time so far, shared by all the sizes of one formula. Fractions in x alone are reduced at each step. */
    static final class Work {
        private final boolean reduces;
        private Cost cost = Cost.NONE;

        private Work(boolean reduces) {
            this.reduces = reduces;
        }
    }

    public static FormulaBound of(Expr formula) {
        Work work = new Work(!Exprs.mentions(formula, "t"));
        FormulaBound x = new FormulaBound(new Bound(1, 0, 0), Bound.ONE, work);
        return new ClaimEvaluator<>(x, Map.of("x", x, "t", new FormulaBound(new Bound(0, 1, 0), Bound.ONE, work)))
                .value(formula);
    }

    public int degree() {
        return Math.max(above.inX, below.inX);
    }

    double bits() {
        return Math.max(above.bits, below.bits);
    }

    public Cost cost() {
        return work.cost.plus(Unit.heap(3 * (above.places() + below.places()), bits() + 500));
    }

    private Bound multiplied(Bound a, Bound b) {
        work.cost = work.cost.plus(Unit.bigProducts(a.terms() * b.terms(), a.bits, b.bits));
        return a.times(b);
    }

    private FormulaBound counted() {
        work.cost = work.cost.plus(ClaimCosts.step(above.places() + below.places()));
        if (work.reduces && !below.equals(Bound.ONE)) {
            work.cost = work.cost.plus(ClaimCosts.reduction(degree(), bits()));
        }
        return this;
    }

    @Override
    public FormulaBound constant(BigInteger value) {
        return new FormulaBound(
                new Bound(0, 0, value.abs().compareTo(BigInteger.ONE) <= 0 ? 0 : value.bitLength()), Bound.ONE, work);
    }

    @Override
    public FormulaBound plus(FormulaBound other) {
        Bound sum = multiplied(above, other.below).plus(multiplied(other.above, below));
        return new FormulaBound(sum, multiplied(below, other.below), work).counted();
    }

    @Override
    public FormulaBound negate() {
        return counted();
    }

    @Override
    public FormulaBound times(FormulaBound other) {
        return new FormulaBound(multiplied(above, other.above), multiplied(below, other.below), work).counted();
    }

    @Override
    public FormulaBound reciprocal() {
        return new FormulaBound(below, above, work).counted();
    }
}

package staircase.claims;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import staircase.algebra.Element;
import staircase.algebra.Fraction;

/** A constant plus multiples of a(n + j), by j. */
record LinearForm(Map<Integer, Fraction> factors, Fraction offset) implements Element<LinearForm> {
    static LinearForm term(int shift) {
        return new LinearForm(Map.of(shift, Fraction.of(1)), Fraction.ZERO);
    }

    @Override
    public LinearForm constant(BigInteger value) {
        return new LinearForm(Map.of(), Fraction.of(value));
    }

    @Override
    public LinearForm plus(LinearForm other) {
        Map<Integer, Fraction> sum = new HashMap<>(factors);
        other.factors.forEach((shift, factor) -> sum.merge(shift, factor, Fraction::plus));
        sum.values().removeIf(Fraction::isZero);
        return new LinearForm(sum, offset.plus(other.offset));
    }

    @Override
    public LinearForm negate() {
        return times(constant(-1));
    }

    @Override
    public LinearForm times(LinearForm other) {
        if (!other.factors.isEmpty()) {
            requireConstant();
            return other.times(this);
        }
        Map<Integer, Fraction> product = new HashMap<>(factors);
        product.replaceAll((shift, factor) -> factor.times(other.offset));
        product.values().removeIf(Fraction::isZero);
        return new LinearForm(product, offset.times(other.offset));
    }

    @Override
    public LinearForm reciprocal() {
        requireConstant();
        return new LinearForm(Map.of(), offset.reciprocal());
    }

    private void requireConstant() {
        if (!factors.isEmpty()) {
            throw new ArithmeticException(
                    "the recurrence must be linear: terms may be multiplied and divided by numbers only.");
        }
    }
}

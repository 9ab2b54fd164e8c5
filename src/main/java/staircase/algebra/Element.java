package staircase.algebra;

import java.math.BigInteger;

/** An immutable value that can be added, multiplied and divided, so that a formula can be evaluated in its kind. */
public interface Element<E extends Element<E>> {
    /** An integer as a value of the same kind as this one. */
    E constant(BigInteger value);

    default E constant(long value) {
        return constant(BigInteger.valueOf(value));
    }

    E plus(E other);

    E negate();

    E times(E other);

    E reciprocal();

    default E minus(E other) {
        return plus(other.negate());
    }

    default E over(E other) {
        return times(other.reciprocal());
    }

    default E pow(int exponent) {
        if (exponent < 0) {
            return reciprocal().pow(-exponent);
        }
        E power = constant(1);
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.times(power);
            power = (exponent & bit) == 0 ? power : times(power);
        }
        return power;
    }
}

package staircase.algebra.roots;

import java.math.BigInteger;
import staircase.algebra.Element;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.RingsAdapter;

/**
 * A value at every root r of a monic polynomial at once: a polynomial in r with rational coefficients, reduced by it.
 *
 * @param value of lower degree than the modulus, over a whole number
 */
public record AtRoots(RationalFunction value, Polynomial modulus) implements Element<AtRoots> {
    public AtRoots {
        if (value.numerator().degree() >= modulus.degree()) {
            value = new RationalFunction(value.numerator().remainder(modulus), value.denominator());
        }
    }

    static AtRoots of(Polynomial p, Polynomial modulus) {
        return new AtRoots(RationalFunction.of(p), modulus);
    }

    /** r itself. */
    public static AtRoots root(Polynomial modulus) {
        return of(Polynomial.of(0, 1), modulus);
    }

    @Override
    public AtRoots constant(BigInteger number) {
        return new AtRoots(value.constant(number), modulus);
    }

    @Override
    public AtRoots plus(AtRoots other) {
        return new AtRoots(value.plus(other.value), modulus);
    }

    @Override
    public AtRoots negate() {
        return new AtRoots(value.negate(), modulus);
    }

    @Override
    public AtRoots times(AtRoots other) {
        Polynomial product = value.numerator().times(other.value.numerator()).remainder(modulus);
        return new AtRoots(
                new RationalFunction(product, value.denominator().times(other.value.denominator())), modulus);
    }

    /** Throws {@link ArithmeticException} if the value is 0 at some root. */
    @Override
    public AtRoots reciprocal() {
        if (value.numerator().degree() <= 0) {
            return new AtRoots(value.reciprocal(), modulus);
        }
        return new AtRoots(
                RingsAdapter.inverse(value.numerator(), modulus).times(RationalFunction.of(value.denominator())),
                modulus);
    }

    /** The sum over the roots. That of f is the coefficient of r^(degree - 1) in f times the modulus's derivative (Euler). */
    public Fraction sum() {
        Polynomial weighted = value.numerator().times(modulus.derivative()).remainder(modulus);
        return new Fraction(
                weighted.coefficient(modulus.degree() - 1), value.denominator().coefficient(0));
    }

    /** The value at one root. */
    public Surd at(Surd root) {
        Surd sum = Surd.ZERO;
        for (int i = value.numerator().degree(); i >= 0; i--) {
            sum = sum.times(root).plus(sum.constant(value.numerator().coefficient(i)));
        }
        return sum.over(sum.constant(value.denominator().coefficient(0)));
    }
}

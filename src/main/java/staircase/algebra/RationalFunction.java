package staircase.algebra;

import java.math.BigInteger;

/** A quotient of integer polynomials in lowest terms. The denominator's lowest coefficient is positive. */
public record RationalFunction(Polynomial numerator, Polynomial denominator) implements Element<RationalFunction> {
    public static final RationalFunction X = of(Polynomial.of(0, 1));

    public RationalFunction {
        if (denominator.isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        if (!denominator.equals(Polynomial.ONE)) {
            Polynomial common = RingsAdapter.gcd(numerator, denominator);
            common = common.lowest().signum() == denominator.lowest().signum() ? common : common.negate();
            numerator = numerator.dividedBy(common);
            denominator = denominator.dividedBy(common);
        }
    }

    public static RationalFunction of(Polynomial polynomial) {
        return new RationalFunction(polynomial, Polynomial.ONE);
    }

    public static RationalFunction of(Fraction value) {
        return X.constant(value.numerator()).over(X.constant(value.denominator()));
    }

    /** 1 - x Q'/Q. For Q = det(I - xM) its coefficients are 1 and then the traces of the powers of M. */
    public static RationalFunction traces(Polynomial q) {
        return new RationalFunction(q.minus(q.derivative().shifted(1)), q);
    }

    @Override
    public RationalFunction constant(BigInteger value) {
        return of(Polynomial.ONE.times(value));
    }

    @Override
    public RationalFunction plus(RationalFunction other) {
        if (denominator.equals(other.denominator)) {
            return new RationalFunction(numerator.plus(other.numerator), denominator);
        }
        return new RationalFunction(
                numerator.times(other.denominator).plus(other.numerator.times(denominator)),
                denominator.times(other.denominator));
    }

    @Override
    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    @Override
    public RationalFunction times(RationalFunction other) {
        return new RationalFunction(numerator.times(other.numerator), denominator.times(other.denominator));
    }

    @Override
    public RationalFunction reciprocal() {
        return new RationalFunction(denominator, numerator);
    }

    /** Whether this is a polynomial, with rational coefficients or whole ones. */
    public boolean isPolynomial() {
        return denominator.degree() == 0;
    }

    public Fraction at(Fraction x) {
        return numerator.at(x).over(denominator.at(x));
    }
}

package staircase.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import staircase.work.Meter;

/** An immutable polynomial in one variable, with integer coefficients. The zero polynomial has degree -1. */
public final class Polynomial {
    public static final Polynomial ZERO = of();
    public static final Polynomial ONE = of(1);

    private final BigInteger[] coefficients;

    private Polynomial(BigInteger[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        this.coefficients = Arrays.copyOf(coefficients, length);
    }

    /** From its coefficients, the constant first. */
    public static Polynomial of(long... coefficients) {
        return of(coefficients.length, i -> BigInteger.valueOf(coefficients[i]));
    }

    public static Polynomial of(List<DecimalInteger> coefficients) {
        return of(coefficients.size(), i -> coefficients.get(i).toBigInteger());
    }

    public static Polynomial of(int length, IntFunction<BigInteger> coefficient) {
        BigInteger[] coefficients = new BigInteger[Math.max(0, length)];
        Arrays.setAll(coefficients, coefficient);
        return new Polynomial(coefficients);
    }

    /** det(I - xM) from the traces of the powers of M, by Newton's identities: j P_j = -(sum of trace_i P_(j-i)). */
    public static Polynomial withPowerSums(Polynomial traces, int degree) {
        List<BigInteger> p = new ArrayList<>(List.of(BigInteger.ONE));
        for (int j = 1; j <= degree; j++) {
            Meter.check();
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= j; i++) {
                sum = sum.subtract(traces.coefficient(i).multiply(p.get(j - i)));
            }
            p.add(sum.divide(BigInteger.valueOf(j)));
        }
        return of(p.size(), p::get);
    }

    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    public BigInteger coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
    }

    public Polynomial plus(Polynomial other) {
        return of(Math.max(degree(), other.degree()) + 1, i -> coefficient(i).add(other.coefficient(i)));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return map(BigInteger::negate);
    }

    public Polynomial times(BigInteger factor) {
        return map(factor::multiply);
    }

    public Polynomial times(Polynomial other) {
        return times(other, degree() + other.degree() + 1);
    }

    /** The first {@code length} coefficients of the product. */
    public Polynomial times(Polynomial other, int length) {
        BigInteger[] product = new BigInteger[Math.max(0, length)];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i <= degree(); i++) {
            Meter.check();
            for (int j = 0; j <= other.degree() && i + j < length && coefficients[i].signum() != 0; j++) {
                product[i + j] = product[i + j].add(coefficients[i].multiply(other.coefficients[j]));
            }
        }
        return new Polynomial(product);
    }

    public Polynomial pow(int exponent) {
        Polynomial power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.times(this);
        }
        return power;
    }

    /** The quotient by a divisor that leaves no remainder. */
    public Polynomial dividedBy(Polynomial divisor) {
        return quotient(divisor).orElseThrow(() -> new ArithmeticException("The division leaves a remainder."));
    }

    /** The quotient, if there is no remainder. */
    Optional<Polynomial> quotient(Polynomial divisor) {
        BigInteger[] rest = coefficients.clone();
        BigInteger[] quotient = new BigInteger[Math.max(0, degree() - divisor.degree() + 1)];
        for (int i = quotient.length - 1; i >= 0; i--) {
            Meter.check();
            quotient[i] = rest[i + divisor.degree()].divide(divisor.coefficient(divisor.degree()));
            for (int j = 0; j <= divisor.degree(); j++) {
                rest[i + j] = rest[i + j].subtract(quotient[i].multiply(divisor.coefficients[j]));
            }
        }
        return new Polynomial(rest).isZero() ? Optional.of(new Polynomial(quotient)) : Optional.empty();
    }

    /** The remainder by a monic divisor. */
    public Polynomial remainder(Polynomial monic) {
        BigInteger[] rest = coefficients.clone();
        for (int i = degree() - monic.degree(); i >= 0; i--) {
            Meter.check();
            BigInteger factor = rest[i + monic.degree()];
            for (int j = 0; j <= monic.degree(); j++) {
                rest[i + j] = rest[i + j].subtract(factor.multiply(monic.coefficients[j]));
            }
        }
        return new Polynomial(rest);
    }

    /** The greatest common divisor, with a positive lowest coefficient. */
    public Polynomial commonFactor(Polynomial other) {
        Polynomial common = RingsAdapter.gcd(this, other);
        return common.lowest().signum() < 0 ? common.negate() : common;
    }

    /** x^places p(x). */
    public Polynomial shifted(int places) {
        return of(coefficients.length + places, i -> coefficient(i - places));
    }

    /** p(-x). */
    public Polynomial reflected() {
        return of(coefficients.length, i -> i % 2 == 0 ? coefficients[i] : coefficients[i].negate());
    }

    /** x^degree p(1/x). */
    public Polynomial reversed() {
        return of(coefficients.length, i -> coefficients[degree() - i]);
    }

    public Polynomial derivative() {
        return of(degree(), i -> coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L)));
    }

    Polynomial map(UnaryOperator<BigInteger> change) {
        return of(coefficients.length, i -> change.apply(coefficients[i]));
    }

    public Fraction at(Fraction x) {
        Meter.check();
        BigInteger value = BigInteger.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int i = degree(); i >= 0; i--) { // Horner's rule over one denominator, so that one gcd is enough
            scale = scale.multiply(x.denominator());
            value = value.multiply(x.numerator()).add(coefficients[i].multiply(scale));
        }
        return new Fraction(value, scale);
    }

    /** The value at x / 2^bits, times 2^(bits degree), which makes it whole. */
    BigInteger scaledAt(BigInteger x, int bits) {
        Meter.check();
        BigInteger value = BigInteger.ZERO;
        for (int i = degree(); i >= 0; i--) {
            value = value.multiply(x).add(coefficients[i].shiftLeft(bits * (degree() - i)));
        }
        return value;
    }

    /** The lowest power that has a coefficient, or 0. */
    public int lowestPower() {
        return degree() - reversed().degree();
    }

    /** The lowest nonzero coefficient, or 0. */
    BigInteger lowest() {
        return coefficient(lowestPower());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients);
    }
}

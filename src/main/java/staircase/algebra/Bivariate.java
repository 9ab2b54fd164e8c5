package staircase.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable polynomial in x and t: for each power of x, a polynomial in t. */
public record Bivariate(List<Polynomial> coefficients) {
    public Bivariate {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).isZero()) {
            length--;
        }
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    private static Bivariate of(int length, IntFunction<Polynomial> coefficient) {
        return new Bivariate(IntStream.range(0, length).mapToObj(coefficient).toList());
    }

    /** p(x s), where s is a polynomial in t. */
    public static Bivariate substitute(Polynomial p, Polynomial s) {
        List<Polynomial> powers =
                Stream.iterate(Polynomial.ONE, s::times).limit(p.degree() + 1L).toList();
        return of(powers.size(), i -> powers.get(i).times(p.coefficient(i)));
    }

    /** The degree in x. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** How many of the first powers of x are missing. */
    public int lowestPower() {
        return (int) coefficients.stream().takeWhile(Polynomial::isZero).count();
    }

    public Polynomial coefficient(int power) {
        return power >= 0 && power <= degree() ? coefficients.get(power) : Polynomial.ZERO;
    }

    public Bivariate plus(Bivariate other) {
        return of(Math.max(degree(), other.degree()) + 1, i -> coefficient(i).plus(other.coefficient(i)));
    }

    public Bivariate minus(Bivariate other) {
        return of(Math.max(degree(), other.degree()) + 1, i -> coefficient(i).minus(other.coefficient(i)));
    }

    public Bivariate times(Bivariate other) {
        Polynomial[] product = new Polynomial[Math.max(0, degree() + other.degree() + 1)];
        Arrays.fill(product, Polynomial.ZERO);
        for (int i = 0; i <= degree(); i++) {
            for (int j = 0; j <= other.degree() && !coefficient(i).isZero(); j++) {
                product[i + j] = product[i + j].plus(coefficient(i).times(other.coefficient(j)));
            }
        }
        return new Bivariate(List.of(product));
    }

    public Bivariate timesX() {
        return of(degree() + 2, i -> coefficient(i - 1));
    }

    /** x times the derivative in x. */
    public Bivariate weightedByDegree() {
        return of(degree() + 1, i -> coefficient(i).times(BigInteger.valueOf(i)));
    }

    /** det(I - xM) from the traces of the powers of M, by Newton's identities: j P_j = -(the sum of trace_i P_(j-i)). */
    public static Bivariate withPowerSums(Bivariate traces, int degree) {
        List<Polynomial> p = new ArrayList<>(List.of(Polynomial.ONE));
        for (int j = 1; j <= degree; j++) {
            int power = j;
            p.add(IntStream.rangeClosed(1, j)
                    .mapToObj(i -> traces.coefficient(i).times(p.get(power - i)))
                    .reduce(Polynomial.ZERO, Polynomial::minus)
                    .dividedBy(Polynomial.of(j)));
        }
        return new Bivariate(p);
    }
}

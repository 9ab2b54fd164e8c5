package staircase.algebra.roots;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import staircase.algebra.Divisors;
import staircase.algebra.Element;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;

/**
 * A sum of rational multiples of roots of unity, in which the cosine of any rational multiple of pi is exact. One
 * number has many such sums; only {@link #reduced} ones of the same order can be compared.
 *
 * @param terms for each j from 0 to order - 1, the nonzero factor of z^j, where z = exp(2 pi i / order)
 */
public record Cyclotomic(int order, SortedMap<Integer, Fraction> terms) implements Element<Cyclotomic> {
    public Cyclotomic {
        terms = new TreeMap<>(terms);
        terms.values().removeIf(Fraction::isZero);
        terms = Collections.unmodifiableSortedMap(terms);
    }

    public static Cyclotomic of(Fraction value) {
        return term(value, 0, 1);
    }

    private static Cyclotomic term(Fraction factor, long power, int order) {
        return new Cyclotomic(order, new TreeMap<>(Map.of(Math.floorMod(power, order), factor)));
    }

    /** cos(p pi / q) = (z^p + z^-p) / 2, where z has order 2q. */
    public static Cyclotomic cos(long p, int q) {
        Fraction half = Fraction.of(2).reciprocal();
        return term(half, p, 2 * q).plus(term(half, -p, 2 * q));
    }

    /** cot(p pi / q) = i (w + 1) / (w - 1) with w = exp(2 pi i p / q), and 1 / (w - 1) is the sum of j w^j / q over j below q. */
    public static Cyclotomic cot(long p, int q) {
        if (p % q == 0) {
            throw new ArithmeticException("Division by zero");
        }
        SortedMap<Integer, Fraction> inverse = new TreeMap<>();
        for (int j = 1; j < q; j++) {
            inverse.merge(Math.floorMod(p * j, q), Fraction.of(j).over(Fraction.of(q)), Fraction::plus);
        }
        Fraction one = Fraction.of(1);
        return term(one, 1, 4).times(term(one, p, q).plus(of(one))).times(new Cyclotomic(q, inverse));
    }

    /** The least order in which both can be written. */
    public long commonOrder(Cyclotomic other) {
        return Fraction.lcm(BigInteger.valueOf(order), BigInteger.valueOf(other.order))
                .longValueExact();
    }

    @Override
    public Cyclotomic constant(BigInteger value) {
        return of(Fraction.of(value));
    }

    @Override
    public Cyclotomic plus(Cyclotomic other) {
        int common = Math.toIntExact(commonOrder(other));
        SortedMap<Integer, Fraction> sum = new TreeMap<>();
        for (Cyclotomic part : List.of(this, other)) {
            part.terms.forEach((j, factor) -> sum.merge(j * (common / part.order), factor, Fraction::plus));
        }
        return new Cyclotomic(common, sum);
    }

    @Override
    public Cyclotomic negate() {
        return times(constant(-1));
    }

    @Override
    public Cyclotomic times(Cyclotomic other) {
        int common = Math.toIntExact(commonOrder(other));
        SortedMap<Integer, Fraction> product = new TreeMap<>();
        terms.forEach((i, left) -> other.terms.forEach((j, right) -> product.merge(
                (i * (common / order) + j * (common / other.order)) % common, left.times(right), Fraction::plus)));
        return new Cyclotomic(common, product);
    }

    @Override
    public Cyclotomic reciprocal() {
        return from(atRoots().reciprocal());
    }

    /** The same number with the lowest powers of z, which are linearly independent. */
    public Cyclotomic reduced() {
        return from(atRoots());
    }

    private AtRoots atRoots() {
        BigInteger below = terms.values().stream().map(Fraction::denominator).reduce(BigInteger.ONE, Fraction::lcm);
        Polynomial above = Polynomial.of(
                order,
                j -> terms.getOrDefault(j, Fraction.ZERO)
                        .times(Fraction.of(below))
                        .numerator());
        return new AtRoots(new RationalFunction(above, Polynomial.ONE.times(below)), minimalPolynomial());
    }

    private Cyclotomic from(AtRoots number) {
        Polynomial above = number.value().numerator();
        SortedMap<Integer, Fraction> powers = new TreeMap<>();
        for (int j = 0; j <= above.degree(); j++) {
            powers.put(
                    j,
                    new Fraction(
                            above.coefficient(j), number.value().denominator().coefficient(0)));
        }
        return new Cyclotomic(order, powers);
    }

    /** The cyclotomic polynomial: the product of (x^d - 1)^moebius(order / d) over the divisors d of the order. */
    private Polynomial minimalPolynomial() {
        LongFunction<Polynomial> factors = sign -> Divisors.of(order).stream()
                .filter(d -> Divisors.moebius(order / d) == sign)
                .map(d -> Polynomial.ONE.shifted(d.intValue()).minus(Polynomial.ONE))
                .reduce(Polynomial.ONE, Polynomial::times);
        return factors.apply(1).dividedBy(factors.apply(-1));
    }
}

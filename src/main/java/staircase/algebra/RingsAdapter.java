package staircase.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.work.Deadline;

/**
 * The only class that touches the Rings library, whose values are mutable, whose BigInteger is its own, and whose
 * calls cannot be stopped: callers bound the degrees.
 */
final class RingsAdapter {
    private RingsAdapter() {}

    static Polynomial gcd(Polynomial a, Polynomial b) {
        Deadline.check();
        return fromRings(UnivariateGCD.PolynomialGCD(toRings(a), toRings(b)));
    }

    /** The irreducible factors, each up to its sign, with their multiplicities. */
    static Map<Polynomial, Integer> factor(Polynomial p) {
        var factors = UnivariateFactorization.FactorInZ(toRings(p));
        Map<Polynomial, Integer> found = new HashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            found.put(fromRings(factors.get(i)), factors.getExponent(i));
        }
        return found;
    }

    static List<Symbolic> variables(int count) {
        var ring = Rings.MultivariateRingZ(count);
        return IntStream.range(0, count)
                .<Symbolic>mapToObj(i -> new Quotient(ring, new Rational<>(ring, ring.variable(i))))
                .toList();
    }

    private static UnivariatePolynomial<BigInteger> toRings(Polynomial p) {
        BigInteger[] coefficients = new BigInteger[Math.max(1, p.degree() + 1)];
        Arrays.setAll(coefficients, i -> new BigInteger(p.coefficient(i)));
        return UnivariatePolynomial.create(Rings.Z, coefficients);
    }

    private static Polynomial fromRings(UnivariatePolynomial<BigInteger> p) {
        return Polynomial.of(
                p.degree() + 1, i -> new java.math.BigInteger(p.get(i).toByteArray()));
    }

    private record Quotient(
            MultivariateRing<MultivariatePolynomial<BigInteger>> ring,
            Rational<MultivariatePolynomial<BigInteger>> value)
            implements Symbolic {
        private Symbolic with(Rational<MultivariatePolynomial<BigInteger>> result) {
            Deadline.check();
            return new Quotient(ring, result);
        }

        @Override
        public Symbolic constant(java.math.BigInteger number) {
            return with(new Rational<>(ring, ring.valueOfBigInteger(new BigInteger(number))));
        }

        @Override
        public Symbolic plus(Symbolic other) {
            return with(value.add(((Quotient) other).value));
        }

        @Override
        public Symbolic negate() {
            return with(value.negate());
        }

        @Override
        public Symbolic times(Symbolic other) {
            return with(value.multiply(((Quotient) other).value));
        }

        @Override
        public Symbolic reciprocal() {
            return with(value.reciprocal());
        }

        @Override
        public boolean isZero() {
            return value.isZero();
        }

        @Override
        public Map<Integer, Symbolic> byPowersOf(int variable) {
            var below = split(value.denominator(), variable);
            if (below.size() != 1) {
                throw new ArithmeticException("The variable divides by more than a power of itself.");
            }
            var divisor = below.entrySet().iterator().next();
            Map<Integer, Symbolic> parts = new TreeMap<>();
            split(value.numerator(), variable)
                    .forEach((power, part) ->
                            parts.put(power - divisor.getKey(), with(new Rational<>(ring, part, divisor.getValue()))));
            return parts;
        }

        private Map<Integer, MultivariatePolynomial<BigInteger>> split(
                MultivariatePolynomial<BigInteger> p, int variable) {
            Map<Integer, MultivariatePolynomial<BigInteger>> parts = new TreeMap<>();
            for (Monomial<BigInteger> term : p) {
                parts.computeIfAbsent(term.exponents[variable], power -> p.createZero())
                        .add(term.setZero(variable));
            }
            return parts;
        }
    }
}

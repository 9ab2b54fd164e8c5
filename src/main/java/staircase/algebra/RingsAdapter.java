package staircase.algebra;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.Util;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import cc.redberry.rings.primes.SmallPrimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.work.Meter;

/**
 * The only class that touches the Rings library, whose values are mutable, whose BigInteger is its own, and whose
 * calls cannot be stopped: callers bound the degrees.
 */
public final class RingsAdapter {
    private static final int FIRST_PRIME = 1009;
    private static final int PRIMES_TRIED = 8;

    private RingsAdapter() {}

    static Polynomial gcd(Polynomial a, Polynomial b) {
        Meter.check();
        return fromRings(UnivariateGCD.PolynomialGCD(toRings(a), toRings(b)));
    }

    /** The polynomial with rational coefficients that, times this one, leaves 1 modulo the modulus. */
    public static RationalFunction inverse(Polynomial p, Polynomial modulus) {
        Meter.check();
        var bezout = UnivariateGCD.PolynomialExtendedGCD(
                toRings(p).mapCoefficients(Rings.Q, Rings.Q::mkNumerator),
                toRings(modulus).mapCoefficients(Rings.Q, Rings.Q::mkNumerator));
        if (!bezout[0].isConstant()) {
            throw new ArithmeticException("Division by zero");
        }
        var whole = Util.toCommonDenominator(bezout[1].clone().divideExact(bezout[0].cc()));
        return new RationalFunction(
                fromRings(whole._1), Polynomial.ONE.times(new java.math.BigInteger(whole._2.toByteArray())));
    }

    /** Monic polynomials whose product is a given one modulo a prime power, each irreducible modulo the prime. */
    record Lifted(java.math.BigInteger modulus, List<Polynomial> factors) {}

    /**
     * Factors a monic squarefree polynomial modulo whichever of a few primes gives the fewest factors, and lifts them
     * to a modulus above 2^bits.
     */
    static Lifted factorModuloPrimePower(Polynomial p, int bits) {
        var whole = toRings(p);
        List<UnivariatePolynomialZp64> fewest = List.of();
        for (int prime = FIRST_PRIME, tried = 0;
                tried < PRIMES_TRIED && fewest.size() != 1;
                prime = SmallPrimes.nextPrime(prime + 1)) {
            Meter.check();
            var image = UnivariatePolynomial.asOverZp64(whole.clone().setRing(new IntegersZp(prime)));
            if (UnivariateSquareFreeFactorization.isSquareFree(image)) {
                var factors = UnivariateFactorization.FactorInGF(image).factors;
                fewest = tried++ == 0 || factors.size() < fewest.size() ? factors : fewest;
            }
        }
        if (fewest.size() == 1) {
            return new Lifted(java.math.BigInteger.ONE.shiftLeft(bits), List.of(p));
        }
        var lifted = HenselLifting.liftFactorization(
                BigInteger.valueOf(fewest.get(0).modulus()), BigInteger.ONE.shiftLeft(bits), whole, fewest);
        return new Lifted(
                new java.math.BigInteger(lifted.get(0).ring.cardinality().toByteArray()),
                lifted.stream().map(factor -> fromRings(factor.clone().monic())).toList());
    }

    /** A numerator and a denominator in x and t in lowest terms. The denominator starts at 1, as it did before. */
    public static List<Bivariate> withoutCommonFactor(Bivariate above, Bivariate below) {
        Meter.check();
        var common = MultivariateGCD.PolynomialGCD(toRings(above), toRings(below));
        var divisor = common.cc().signum() < 0 ? common.negate() : common;
        return Stream.of(above, below)
                .map(part -> fromRings(Rings.MultivariateRingZ(2).divideExact(toRings(part), divisor)))
                .toList();
    }

    private static MultivariatePolynomial<BigInteger> toRings(Bivariate p) {
        var sum = Rings.MultivariateRingZ(2).getZero();
        for (int i = 0; i <= p.degree(); i++) {
            for (int j = 0; j <= p.coefficient(i).degree(); j++) {
                sum.add(new Monomial<>(
                        new int[] {i, j}, new BigInteger(p.coefficient(i).coefficient(j))));
            }
        }
        return sum;
    }

    private static Bivariate fromRings(MultivariatePolynomial<BigInteger> p) {
        List<Polynomial> byPowerOfX = new ArrayList<>(Collections.nCopies(p.degree(0) + 1, Polynomial.ZERO));
        for (Monomial<BigInteger> term : p) {
            Polynomial inT = Polynomial.ONE
                    .times(new java.math.BigInteger(term.coefficient.toByteArray()))
                    .shifted(term.exponents[1]);
            byPowerOfX.set(term.exponents[0], byPowerOfX.get(term.exponents[0]).plus(inT));
        }
        return new Bivariate(byPowerOfX);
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
            Meter.check();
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

package staircase.algebra.roots;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import staircase.algebra.Element;
import staircase.algebra.Fraction;
import staircase.work.Meter;

/**
 * A sum of rational multiples of square roots, such as 1/2 + sqrt(5)/2. Each root is of a squarefree integer and is
 * the principal one, so sqrt(-3) is i sqrt(3). Such roots are linearly independent: equal numbers have equal parts.
 *
 * @param parts the nonzero factor of each root, by its radicand; 1 stands for the rational part
 */
public record Surd(SortedMap<BigInteger, Fraction> parts) implements Element<Surd> {
    public static final Surd ZERO = of(Fraction.ZERO);
    public static final Surd ONE = of(Fraction.of(1));

    /** A radicand is split by trial up to its cube root. */
    public static final int MAX_RADICAND_BITS = 62;

    public Surd {
        parts = new TreeMap<>(parts);
        parts.values().removeIf(Fraction::isZero);
        parts = Collections.unmodifiableSortedMap(parts);
    }

    public static Surd of(Fraction value) {
        return new Surd(new TreeMap<>(Map.of(BigInteger.ONE, value)));
    }

    /** sqrt(p/q) = sqrt(pq)/q, where pq has at most {@link #MAX_RADICAND_BITS} bits. */
    public static Surd sqrt(Fraction value) {
        long rest = value.numerator().multiply(value.denominator()).abs().longValueExact();
        long outside = 1;
        long inside = value.numerator().signum();
        for (long prime = 2; prime * prime * prime <= rest; prime++) {
            for (; rest % (prime * prime) == 0; rest /= prime * prime) {
                outside *= prime;
            }
            if (rest % prime == 0) {
                inside *= prime;
                rest /= prime;
            }
        }
        // At most two prime factors are left, so the rest is a square or is squarefree.
        long root = BigInteger.valueOf(rest).sqrt().longValue();
        boolean square = root * root == rest;
        Fraction factor = new Fraction(BigInteger.valueOf(square ? outside * root : outside), value.denominator());
        return new Surd(new TreeMap<>(Map.of(BigInteger.valueOf(square ? inside : inside * rest), factor)));
    }

    public boolean isZero() {
        return parts.isEmpty();
    }

    public Optional<Fraction> rational() {
        return parts.keySet().stream().allMatch(BigInteger.ONE::equals)
                ? Optional.of(parts.getOrDefault(BigInteger.ONE, Fraction.ZERO))
                : Optional.empty();
    }

    /** The bits that it takes to write this number. */
    public long bits() {
        return parts.entrySet().stream()
                .mapToLong(part -> (long) part.getKey().bitLength()
                        + part.getValue().numerator().bitLength()
                        + part.getValue().denominator().bitLength())
                .sum();
    }

    @Override
    public Surd constant(BigInteger value) {
        return of(Fraction.of(value));
    }

    @Override
    public Surd plus(Surd other) {
        SortedMap<BigInteger, Fraction> sum = new TreeMap<>(parts);
        other.parts.forEach((radicand, factor) -> sum.merge(radicand, factor, Fraction::plus));
        return new Surd(sum);
    }

    @Override
    public Surd negate() {
        return flipped(radicand -> true);
    }

    /** With g = gcd(a, b), sqrt(a) sqrt(b) = g sqrt(ab/g^2), and its negative if both a and b are below 0. */
    @Override
    public Surd times(Surd other) {
        Meter.check();
        SortedMap<BigInteger, Fraction> product = new TreeMap<>();
        parts.forEach((a, left) -> other.parts.forEach((b, right) -> {
            BigInteger common = a.signum() < 0 && b.signum() < 0 ? a.gcd(b).negate() : a.gcd(b);
            product.merge(
                    a.divide(common).multiply(b.divide(common)),
                    left.times(right).times(Fraction.of(common)),
                    Fraction::plus);
        }));
        return new Surd(product);
    }

    /** Each multiplication by a conjugate removes one root from the denominator. */
    @Override
    public Surd reciprocal() {
        return rational().map(value -> of(value.reciprocal())).orElseGet(() -> {
            Surd conjugate = conjugate();
            return conjugate.times(times(conjugate).reciprocal());
        });
    }

    /** The sign of one root changed: of i, or of a number that divides each radicand or is prime to it. */
    private Surd conjugate() {
        if (parts.firstKey().signum() < 0) {
            return flipped(radicand -> radicand.signum() < 0);
        }
        BigInteger divisor = parts.keySet().stream()
                .reduce(parts.lastKey(), (found, next) -> found.gcd(next).bitLength() > 1 ? found.gcd(next) : found);
        return flipped(radicand -> radicand.mod(divisor).signum() == 0);
    }

    private Surd flipped(Predicate<BigInteger> which) {
        SortedMap<BigInteger, Fraction> flipped = new TreeMap<>(parts);
        flipped.replaceAll((radicand, factor) -> which.test(radicand) ? factor.negate() : factor);
        return new Surd(flipped);
    }

    public boolean isReal() {
        return parts.keySet().stream().allMatch(radicand -> radicand.signum() > 0);
    }

    /**
     * For a real number. Each part times 2^bits is found to within 1, and more bits are taken until the sum's interval
     * holds no integer. That happens, since a number with a root in it is not rational.
     */
    public BigInteger floor() {
        Optional<Fraction> rational = rational();
        if (rational.isPresent()) {
            return floorOf(rational.get().numerator(), rational.get().denominator());
        }
        for (int bits = 16; ; bits *= 2) {
            Meter.check();
            BigInteger sum = BigInteger.ZERO;
            for (Map.Entry<BigInteger, Fraction> part : parts.entrySet()) {
                BigInteger above = part.getValue().numerator();
                BigInteger size = above.pow(2)
                        .multiply(part.getKey())
                        .shiftLeft(2 * bits)
                        .sqrt()
                        .divide(part.getValue().denominator());
                sum = sum.add(above.signum() < 0 ? size.negate() : size);
            }
            BigInteger error = BigInteger.valueOf(parts.size());
            BigInteger low = sum.subtract(error).shiftRight(bits);
            if (low.equals(sum.add(error).shiftRight(bits))) {
                return low;
            }
        }
    }

    private static BigInteger floorOf(BigInteger above, BigInteger below) {
        return above.subtract(above.mod(below)).divide(below);
    }
}

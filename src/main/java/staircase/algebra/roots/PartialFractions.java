package staircase.algebra.roots;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.algebra.Factor;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;

/**
 * The coefficients of a rational series as a sum of p(n) r^n, over the reciprocals r of its poles.
 *
 * <p>With H(z) = f(1/z)/z, the part at r is the residue of z^n H(z). At a pole of order e, with H(r + h) = (c_0 + c_1 h
 * + ...)/h^e, that is the sum of c_(e-1-j) binomial(n, j) r^(n-j).
 *
 * @param validFrom the least n from which the parts add up to the coefficient
 */
public record PartialFractions(List<Part> parts, int validFrom) {
    /** Past this degree for each order of the pole, dividing by a polynomial in r gives far longer numbers than leaving the quotient as it is. */
    private static final int DIVIDED_UP_TO = 6;

    /**
     * The part at the roots of one monic polynomial: p(n) is the sum of factors[j] n^j, over the divisor.
     *
     * @param divisor 1, unless the quotient is the shorter form
     */
    public record Part(Polynomial roots, List<AtRoots> factors, AtRoots divisor) {
        /** The roots themselves, the larger first, if square roots are enough to write them. */
        public List<Surd> explicitRoots() {
            Surd half = Surd.of(new Fraction(roots.coefficient(1).negate(), BigInteger.TWO));
            BigInteger discriminant =
                    roots.coefficient(1).pow(2).subtract(roots.coefficient(0).shiftLeft(2));
            if (roots.degree() == 1) {
                return List.of(half.constant(roots.coefficient(0).negate()));
            } else if (roots.degree() > 2 || discriminant.bitLength() > Surd.MAX_RADICAND_BITS) {
                return List.of();
            }
            Surd spread = Surd.sqrt(Fraction.of(discriminant)).over(half.constant(2));
            return List.of(half.plus(spread), half.minus(spread));
        }

        /** Whether a root lies within the last of the 30 digits of this positive number. */
        boolean hasRootAt(BigDecimal rate) {
            BigDecimal margin = rate.movePointLeft(29);
            return sign(rate.subtract(margin)) != sign(rate.add(margin));
        }

        private int sign(BigDecimal at) {
            BigDecimal scaled = at.setScale(Math.max(0, at.scale()));
            Fraction exact = new Fraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
            return roots.at(exact).numerator().signum();
        }
    }

    /** The growth a(n) ~ constant n^power rate^n, as far as square roots can write it. */
    public record Leading(Optional<Surd> rate, Optional<Surd> constant) {
        public static final Leading UNKNOWN = new Leading(Optional.empty(), Optional.empty());
    }

    /** With no factors at hand, the denominator is taken whole. That needs simple poles, and else there is nothing. */
    public static Optional<PartialFractions> of(RationalFunction function, Optional<List<Factor>> factors) {
        Polynomial whole = function.denominator();
        if (factors.isEmpty() && whole.commonFactor(whole.derivative()).degree() > 0) {
            return Optional.empty();
        }
        int surplus = function.numerator().degree() + 1 - whole.degree();
        Polynomial above = function.numerator().reversed().shifted(Math.max(0, -surplus));
        Polynomial below = whole.reversed().shifted(Math.max(0, surplus));
        List<Part> parts = factors.orElse(List.of(new Factor(whole, 1))).stream()
                .map(factor -> part(above, below, factor.base().reversed(), factor.exponent()))
                .toList();
        return Optional.of(new PartialFractions(parts, Math.max(0, surplus)));
    }

    private static Part part(Polynomial above, Polynomial below, Polynomial roots, int order) {
        List<AtRoots> top = taylor(above, roots, order);
        List<AtRoots> bottom = taylor(below, roots, 2 * order).subList(order, 2 * order);
        boolean divides = roots.degree() <= DIVIDED_UP_TO * order;
        AtRoots first = bottom.get(0);
        if (order == 1 && !divides) {
            RationalFunction ratio = top.get(0).value().over(first.value());
            return new Part(
                    roots, List.of(AtRoots.of(ratio.numerator(), roots)), AtRoots.of(ratio.denominator(), roots));
        }
        // The quotient of the two series in h. Where nothing is divided, its coefficient i is kept times first^(i+1).
        AtRoots inverse = divides ? first.reciprocal() : first.constant(1);
        AtRoots scale = divides ? first.constant(1) : first;
        List<AtRoots> scaled = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            AtRoots rest = top.get(i).times(scale.pow(i));
            for (int j = 1; j <= i; j++) {
                rest = rest.minus(bottom.get(j).times(scaled.get(i - j)).times(scale.pow(j - 1)));
            }
            scaled.add(rest.times(inverse));
        }
        List<AtRoots> c = IntStream.range(0, order)
                .mapToObj(i -> scaled.get(i).times(scale.pow(order - 1 - i)))
                .toList();
        return new Part(roots, byPowersOfN(c, AtRoots.root(roots)), scale.pow(order));
    }

    /** The first coefficients in h of p(r + h). */
    private static List<AtRoots> taylor(Polynomial p, Polynomial roots, int count) {
        List<AtRoots> coefficients = new ArrayList<>();
        Polynomial derived = p;
        for (int j = 1; j <= count; j++) {
            coefficients.add(AtRoots.of(derived, roots));
            derived = derived.derivative().dividedBy(Polynomial.of(j));
        }
        return coefficients;
    }

    /** The sum of c_(e-1-j) binomial(n, j)/r^j. */
    private static List<AtRoots> byPowersOfN(List<AtRoots> c, AtRoots r) {
        List<AtRoots> factors = new ArrayList<>(Collections.nCopies(c.size(), r.constant(0)));
        Polynomial falling = Polynomial.ONE;
        AtRoots scale = r.constant(1);
        AtRoots down = c.size() > 1 ? r.reciprocal() : r;
        for (int j = 0; j < c.size(); j++) {
            AtRoots term = c.get(c.size() - 1 - j).times(scale);
            for (int power = 0; power <= j; power++) {
                factors.set(power, factors.get(power).plus(term.times(r.constant(falling.coefficient(power)))));
            }
            falling = falling.times(Polynomial.of(-j, 1));
            scale = scale.times(down).over(r.constant(j + 1L));
        }
        return List.copyOf(factors);
    }

    /** Whether square roots are enough for every part. */
    public boolean isInRadicals() {
        return parts.stream().noneMatch(part -> part.explicitRoots().isEmpty());
    }

    /** For the positive rate that is given to 30 digits. Nothing is exact unless a single part has that root. */
    public Leading leading(BigDecimal rate) {
        List<Part> found = parts.stream().filter(part -> part.hasRootAt(rate)).toList();
        if (found.size() != 1) {
            return Leading.UNKNOWN;
        }
        Part part = found.get(0);
        AtRoots top = part.factors.get(part.factors.size() - 1);
        Optional<Surd> root = part.explicitRoots().stream().findFirst();
        boolean rational = top.value().numerator().degree() <= 0
                && part.divisor.value().numerator().degree() == 0;
        return new Leading(
                root,
                root.or(() -> Optional.of(Surd.ONE).filter(any -> rational))
                        .map(r -> top.at(r).over(part.divisor.at(r))));
    }
}

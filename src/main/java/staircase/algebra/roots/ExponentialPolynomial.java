package staircase.algebra.roots;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import staircase.algebra.Element;

/**
 * A sum of terms c n^j b^n, for n from 0 on. It obeys the linear recurrence whose roots are the bases b, each once
 * more than its highest j.
 *
 * @param terms the nonzero c of each term
 */
public record ExponentialPolynomial(Map<Term, Surd> terms) implements Element<ExponentialPolynomial> {
    public static final ExponentialPolynomial N = new ExponentialPolynomial(Map.of(new Term(1, Surd.ONE), Surd.ONE));

    private static final Term CONSTANT = new Term(0, Surd.ONE);

    /** n^power base^n. */
    public record Term(int power, Surd base) {}

    public ExponentialPolynomial {
        terms = new HashMap<>(terms);
        terms.values().removeIf(Surd::isZero);
        terms = Map.copyOf(terms);
    }

    public static ExponentialPolynomial of(Surd value) {
        return geometric(value, Surd.ONE);
    }

    /** factor base^n. */
    public static ExponentialPolynomial geometric(Surd factor, Surd base) {
        return new ExponentialPolynomial(Map.of(new Term(0, base), factor));
    }

    /** The value, if it does not depend on n. */
    public Optional<Surd> asConstant() {
        return terms.keySet().stream().allMatch(CONSTANT::equals)
                ? Optional.of(terms.getOrDefault(CONSTANT, Surd.ZERO))
                : Optional.empty();
    }

    /** The order of its recurrence. */
    public int order() {
        Map<Surd, Integer> roots = new HashMap<>();
        terms.keySet().forEach(term -> roots.merge(term.base, term.power + 1, Math::max));
        return roots.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The bits that it takes to write it. */
    public long bits() {
        return terms.entrySet().stream()
                .mapToLong(term -> term.getKey().base.bits() + term.getValue().bits())
                .sum();
    }

    public Surd at(int n) {
        Surd sum = Surd.ZERO;
        for (Map.Entry<Term, Surd> term : terms.entrySet()) {
            Surd polynomial =
                    term.getValue().times(sum.constant(BigInteger.valueOf(n).pow(term.getKey().power)));
            sum = sum.plus(polynomial.times(term.getKey().base.pow(n)));
        }
        return sum;
    }

    @Override
    public ExponentialPolynomial constant(BigInteger value) {
        return of(Surd.ONE.constant(value));
    }

    @Override
    public ExponentialPolynomial plus(ExponentialPolynomial other) {
        Map<Term, Surd> sum = new HashMap<>(terms);
        other.terms.forEach((term, factor) -> sum.merge(term, factor, Surd::plus));
        return new ExponentialPolynomial(sum);
    }

    @Override
    public ExponentialPolynomial negate() {
        return times(constant(-1));
    }

    @Override
    public ExponentialPolynomial times(ExponentialPolynomial other) {
        Map<Term, Surd> product = new HashMap<>();
        terms.forEach((a, left) -> other.terms.forEach((b, right) ->
                product.merge(new Term(a.power + b.power, a.base.times(b.base)), left.times(right), Surd::plus)));
        return new ExponentialPolynomial(product);
    }

    /** Whether this is c b^n, with c perhaps 0. Nothing else has a reciprocal of this kind. */
    public boolean isGeometric() {
        return terms.size() <= 1 && terms.keySet().stream().allMatch(term -> term.power == 0);
    }

    @Override
    public ExponentialPolynomial reciprocal() {
        if (!isGeometric()) {
            throw new IllegalStateException("Only c b^n has a reciprocal.");
        }
        Term term = terms.keySet().stream().findAny().orElse(CONSTANT);
        return geometric(terms.getOrDefault(term, Surd.ZERO).reciprocal(), term.base.reciprocal());
    }
}

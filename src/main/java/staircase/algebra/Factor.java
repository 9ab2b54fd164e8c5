package staircase.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An irreducible factor over the integers, with its multiplicity. */
public record Factor(Polynomial base, int exponent) {
    /** Factoring cannot be interrupted, and its time grows erratically with the degree. */
    public static final int MAX_DEGREE = 64;

    /** The factors of a polynomial that starts at 1, each starting at 1, by degree; nothing past the cap. */
    public static Optional<List<Factor>> of(Polynomial p) {
        if (p.degree() > MAX_DEGREE) {
            return Optional.empty();
        }
        List<Factor> factors = RingsAdapter.factor(p).entrySet().stream()
                .filter(factor -> factor.getKey().degree() > 0)
                .map(factor -> new Factor(factor.getKey().times(factor.getKey().coefficient(0)), factor.getValue()))
                .sorted(Comparator.comparingInt((Factor factor) -> factor.base.degree())
                        .thenComparing(factor -> factor.base.coefficient(1).abs())
                        .thenComparing(factor -> factor.base.toString()))
                .toList();
        Polynomial product =
                factors.stream().map(f -> f.base.pow(f.exponent)).reduce(Polynomial.ONE, Polynomial::times);
        if (!product.equals(p)) {
            throw new IllegalStateException("The factors do not multiply back to " + p);
        }
        return Optional.of(factors);
    }
}

package staircase.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** An irreducible factor over the integers, with its multiplicity. */
public record Factor(Polynomial base, int exponent) {
    public static final int MAX_DEGREE = AlgebraCosts.MAX_FACTORED;

    /**
     * The factors of a polynomial that starts at 1, each starting at 1, by degree. There are none to give past the
     * degree cap, or if the search for them runs too long.
     */
    public static Optional<List<Factor>> of(Polynomial p) {
        if (p.degree() > MAX_DEGREE) {
            return Optional.empty();
        }
        Polynomial monic = p.reversed();
        return Zassenhaus.factor(monic.dividedBy(RingsAdapter.gcd(monic, monic.derivative())))
                .map(bases -> {
                    List<Factor> factors = bases.stream()
                            .map(base -> new Factor(base.reversed(), multiplicity(base, monic)))
                            .sorted(Comparator.comparingInt((Factor factor) -> factor.base.degree())
                                    .thenComparing(
                                            factor -> factor.base.coefficient(1).abs())
                                    .thenComparing(factor -> factor.base.toString()))
                            .toList();
                    if (!factors.stream()
                            .map(f -> f.base.pow(f.exponent))
                            .reduce(Polynomial.ONE, Polynomial::times)
                            .equals(p)) {
                        throw new IllegalStateException("The factors do not multiply back to " + p);
                    }
                    return factors;
                });
    }

    private static int multiplicity(Polynomial base, Polynomial p) {
        return p.quotient(base).map(rest -> 1 + multiplicity(base, rest)).orElse(0);
    }
}

package staircase.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An irreducible factor over the integers, with its multiplicity. */
public record Factor(Polynomial base, int exponent) {
    public static final int MAX_DEGREE = AlgebraCosts.MAX_FACTORED;

    private static final Comparator<Polynomial> SIMPLEST = Comparator.comparingInt(Polynomial::degree)
            .thenComparing(base -> base.coefficient(1).abs())
            .thenComparing(Polynomial::toString);

    /**
     * The factors of a polynomial that starts at 1, each starting at 1, by degree. There are none to give past the
     * degree cap, or if the search for them runs too long.
     */
    public static Optional<List<Factor>> of(Polynomial p) {
        if (p.degree() > MAX_DEGREE) {
            return Optional.empty();
        }
        Polynomial monic = p.reversed();
        Polynomial squarefree = monic.dividedBy(RingsAdapter.gcd(monic, monic.derivative()));
        return Zassenhaus.factor(squarefree).map(bases -> withExponents(bases, p));
    }

    private static List<Factor> withExponents(List<Polynomial> monicBases, Polynomial p) {
        List<Factor> factors = monicBases.stream()
                .map(Polynomial::reversed)
                .sorted(SIMPLEST)
                .map(base -> new Factor(base, multiplicity(base, p)))
                .toList();
        Stream<Polynomial> powers = factors.stream().map(factor -> factor.base.pow(factor.exponent));
        if (!powers.reduce(Polynomial.ONE, Polynomial::times).equals(p)) {
            throw new IllegalStateException("The factors do not multiply back to " + p);
        }
        return factors;
    }

    private static int multiplicity(Polynomial base, Polynomial p) {
        return p.quotient(base).map(rest -> 1 + multiplicity(base, rest)).orElse(0);
    }
}

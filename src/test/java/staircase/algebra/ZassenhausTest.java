package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ZassenhausTest {
    @Test
    void splitsOneLessAPowerIntoMonicCyclotomicPolynomials() {
        List<Polynomial> factors = Zassenhaus.factor(Polynomial.ONE.minus(Polynomial.ONE.shifted(12)))
                .orElseThrow();
        assertEquals(6, factors.size());
        assertEquals(
                Set.of(
                        Polynomial.of(-1, 1),
                        Polynomial.of(1, 1),
                        Polynomial.of(1, 1, 1),
                        Polynomial.of(1, 0, 1),
                        Polynomial.of(1, -1, 1),
                        Polynomial.of(1, 0, -1, 0, 1)),
                Set.copyOf(factors));
    }

    @Test
    void aConstantHasNoFactorAndALinearPolynomialHasOne() {
        assertEquals(Optional.of(List.of()), Zassenhaus.factor(Polynomial.of(-1)));
        assertEquals(Optional.of(List.of(Polynomial.of(-3, 1))), Zassenhaus.factor(Polynomial.of(3, -1)));
    }
}

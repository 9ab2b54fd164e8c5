package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Factoring by {@link Zassenhaus}, and the {@link DominantPole} of what it factors. */
class FactorTest {
    /** Irreducible, and each but the first splits modulo many primes. */
    private static final List<Polynomial> IRREDUCIBLE = List.of(
            Polynomial.of(1, -2),
            Polynomial.of(1, -1, -1),
            Polynomial.of(1, 0, 0, 0, 1),
            Polynomial.of(1, 0, -10, 0, 1),
            Polynomial.of(1, -3, 0, 1));

    @Test
    void everyProductIsSplitIntoItsOwnFactors() {
        for (int chosen = 1; chosen < 1 << IRREDUCIBLE.size(); chosen++) {
            int mask = chosen;
            Set<Factor> factors = IntStream.range(0, IRREDUCIBLE.size())
                    .filter(i -> (mask >> i & 1) == 1)
                    .mapToObj(i -> new Factor(IRREDUCIBLE.get(i), 1 + (mask + i) % 2))
                    .collect(Collectors.toSet());
            Polynomial product = factors.stream()
                    .map(factor -> factor.base().pow(factor.exponent()))
                    .reduce(Polynomial.ONE, Polynomial::times);
            assertEquals(factors, Set.copyOf(Factor.of(product).orElseThrow()));
        }
    }

    @Test
    void zassenhausJoinsTheModularFactorsOfAnIrreduciblePolynomial() {
        assertEquals(
                1,
                Zassenhaus.factor(Polynomial.of(1, 0, -10, 0, 1)).orElseThrow().size());
    }

    @Test
    void theDominantPoleHasItsRateAndItsOrders() {
        Polynomial below = Polynomial.of(1, -3)
                .pow(2)
                .times(Polynomial.of(1, 3))
                .times(Polynomial.of(1, -2).pow(3));
        DominantPole pole = DominantPole.of(new RationalFunction(Polynomial.ONE, below), BigInteger.TEN);
        assertEquals(3, pole.rate().doubleValue(), 1e-12);
        assertEquals(List.of(2, 1), List.of(pole.order(), pole.oppositeOrder()));
        assertEquals(13.5, pole.constant(2).doubleValue(), 1e-12); // 1/((1 + 1)(1 - 2/3)^3)
    }
}

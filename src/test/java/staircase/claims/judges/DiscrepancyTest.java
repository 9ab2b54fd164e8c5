package staircase.claims.judges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.claims.proof.Failure;

class DiscrepancyTest {
    private static final RationalFunction POWERS_OF_TWO = new RationalFunction(Polynomial.ONE, Polynomial.of(1, -2));

    @Test
    void aPolynomialVanishesAfterItsDegreeAndNoOtherSeriesDoes() {
        assertEquals(OptionalInt.of(3), new Discrepancy(RationalFunction.of(Polynomial.of(1, 0, 5))).vanishesFrom());
        assertEquals(OptionalInt.empty(), new Discrepancy(POWERS_OF_TWO).vanishesFrom());
    }

    /** x^3/(2 - x^2) is x^3/2 + x^5/4 + x^7/8 + ... */
    @Test
    void theFirstWrongCoefficientIsExactEvenIfItIsAFraction() {
        Discrepancy error = new Discrepancy(new RationalFunction(Polynomial.of(0, 0, 0, 1), Polynomial.of(2, 0, -1)));
        Failure first = error.first(4, POWERS_OF_TWO);
        assertEquals(List.of(5L, "32", "129/4"), List.of(first.index(), first.countText(), first.claimedText()));
    }
}

package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.Shape;
import staircase.words.Words;

class RecurrenceTest {
    private static Recurrence of(Polynomial numerator, Polynomial denominator) {
        return new Recurrence(new RationalFunction(numerator, denominator));
    }

    @Test
    void zeroPolynomialImproperAndRepeatedRoots() {
        assertEquals(
                Oracles.decimals(0, 0, 0),
                of(Polynomial.ZERO, Polynomial.of(1, -1)).terms(2));
        Recurrence polynomial = of(Polynomial.of(1, 2), Polynomial.ONE);
        assertEquals(Oracles.decimals(1, 2, 0), polynomial.terms(2));
        assertEquals(2, polynomial.validFrom());
        assertEquals(DecimalInteger.ZERO, polynomial.term(1_000_000));
        Recurrence improper = of(Polynomial.of(1, 2, -1), Polynomial.of(1, -1));
        assertEquals(Oracles.decimals(1, 3, 2, 2), improper.terms(3));
        assertEquals(3, improper.validFrom());
        assertEquals(
                DecimalInteger.of(1_000_000_000_001L),
                of(Polynomial.ONE, Polynomial.of(1, -1).pow(2)).term(1_000_000_000_000L));
    }

    /** The eigenvalue 1 + 2 cos(j pi / (k + 1)) has conjugates for each order of its angle: one factor an order. */
    @Test
    void cyclicStaircaseDenominatorsHaveOneFactorForEachOrder() {
        for (int k : new int[] {7, 34, 59, 68, 89, 99}) {
            long orders = IntStream.rangeClosed(4, 2 * k + 2)
                    .filter(order -> (2 * k + 2) % order == 0)
                    .count(); // 3 gives 0
            Polynomial q = Engine.of(new Words(k, 1, Shape.CYCLIC, Family.STAIRCASE))
                    .function()
                    .run()
                    .denominator();
            assertEquals(orders, Factor.of(q).orElseThrow().size(), "k=" + k);
        }
    }

    @Test
    void factorsStartAtOneAndStopAtTheCap() {
        assertEquals(
                List.of(new Factor(Polynomial.of(1, -2), 2), new Factor(Polynomial.of(1, -3, 0, 1), 1)),
                Factor.of(Polynomial.of(1, -2).pow(2).times(Polynomial.of(1, -3, 0, 1)))
                        .orElseThrow());
        assertEquals(Optional.of(List.of()), Factor.of(Polynomial.ONE));
        assertTrue(Factor.of(Polynomial.of(1, -1).pow(Factor.MAX_DEGREE)).isPresent());
        assertTrue(Factor.of(Polynomial.of(1, -1).pow(Factor.MAX_DEGREE + 1)).isEmpty());
    }

    /** A long list is found in two parts. Order 16 is the least that keeps its recent terms side by side. */
    @Test
    void aLongListTimesTheDenominatorIsTheNumerator() {
        Polynomial improper = Polynomial.of(3, 0, -5, 1, 0, 0, 0, 2);
        for (Polynomial below :
                List.of(Polynomial.of(1, -2, 0, 3), Polynomial.of(1, -1).minus(Polynomial.ONE.shifted(16)))) {
            int n = 1100 + 41 * below.degree() * below.degree();
            List<DecimalInteger> terms = of(improper, below).terms(n);
            assertEquals(n + 1, terms.size());
            assertEquals(improper, below.times(Polynomial.of(terms), n + 1));
        }
    }
}

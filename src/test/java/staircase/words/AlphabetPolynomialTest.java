package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.walks.Closure;

class AlphabetPolynomialTest {
    @Test
    void ringsWithNoEqualNeighboursGiveTheChromaticPolynomialOfACycle() {
        Polynomial others = Polynomial.of(-1, 1);
        AlphabetPolynomial found = AlphabetPolynomial.of(new Words(2, 0, Shape.CYCLIC, Family.HERTZSPRUNG), 5)
                .run();
        assertEquals(new AlphabetPolynomial(RationalFunction.of(others.pow(5).minus(others)), 1), found);
    }

    @Test
    void eachEntryOfARowHoldsFromItsLeastAlphabetAndNotJustBefore() {
        List<AlphabetPolynomial> row = AlphabetPolynomial.row(new Words(2, 2, Shape.LINEAR, Family.ALL), 3)
                .run();
        assertEquals(3, row.size());
        for (int m = 0; m < row.size(); m++) {
            AlphabetPolynomial entry = row.get(m);
            for (int k = (int) Math.max(1, entry.validFrom() - 1); k <= 9; k++) {
                SmallRule rule = SmallRule.band(k, 2);
                Fraction count = Fraction.of(
                        rule.row(rule.words(3), Closure.LINEAR).get(m).toBigInteger());
                assertEquals(
                        k >= entry.validFrom(),
                        count.equals(entry.polynomial().at(Fraction.of(k))),
                        "m=" + m + " k=" + k);
            }
        }
    }
}

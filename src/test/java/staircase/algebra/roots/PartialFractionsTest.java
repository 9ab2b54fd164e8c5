package staircase.algebra.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Factor;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;

class PartialFractionsTest {
    @Test
    void thePartsAddUpToTheCoefficients() {
        Random random = new Random(18);
        for (int i = 0; i < 60; i++) {
            // The last three have a factor that is too long to divide by, once, twice and three times.
            Polynomial below = Polynomial.of(1, random.nextInt(7) - 3, 1 + random.nextInt(3))
                    .pow(1 + i % 2)
                    .times(
                            i < 57
                                    ? Polynomial.of(1, -2, 0, i % 3)
                                    : Polynomial.of(1, -1)
                                            .minus(Polynomial.ONE.shifted(19))
                                            .pow(i - 56));
            RationalFunction function = new RationalFunction(
                    Polynomial.of(random.longs(1 + i % 9, -5, 6).toArray()), below);
            PartialFractions fractions = PartialFractions.of(function, Factor.of(function.denominator()))
                    .orElseThrow();
            List<DecimalInteger> terms = new Recurrence(function).terms(14);
            for (int n = fractions.validFrom(); n <= 14; n++) {
                assertEquals(Fraction.of(terms.get(n).toBigInteger()), at(fractions, n), function + " at " + n);
            }
        }
    }

    private static Fraction at(PartialFractions fractions, int n) {
        Fraction sum = Fraction.ZERO;
        for (PartialFractions.Part part : fractions.parts()) {
            AtRoots r = AtRoots.root(part.roots());
            for (int j = 0; j < part.factors().size(); j++) {
                sum = sum.plus(part.factors()
                        .get(j)
                        .times(r.constant(n).pow(j))
                        .times(r.pow(n))
                        .over(part.divisor())
                        .sum());
            }
        }
        return sum;
    }
}

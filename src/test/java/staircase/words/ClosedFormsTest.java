package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import staircase.algebra.Asymptote;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.algebra.Recurrence;

class ClosedFormsTest {
    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "CYCLIC"})
    void momentsInNMatchTheRows(Shape shape) {
        for (int k = 1; k <= 8; k++) {
            for (int d = 0; d <= k; d++) {
                Words words = new Words(k, d, shape, Family.ALL);
                Moments moments = Moments.of(words);
                for (int n = moments.validFrom(); n <= 5; n++) {
                    Distribution.Summary row = Counts.row(words, n).run().summary();
                    assertEquals(row.mean(), moments.mean().at(Fraction.of(n)));
                    assertEquals(row.variance(), moments.variance().at(Fraction.of(n)), words + " n=" + n);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePolynomialInKHoldsFromItsLeastKAndNoEarlier(Shape shape) {
        for (Words words : Oracles.families(1, 2, shape)) {
            for (int n : new int[] {0, 1, 2, 5}) {
                AlphabetPolynomial found = AlphabetPolynomial.of(words, n).run();
                List<List<DecimalInteger>> array =
                        Engine.of(words.withK(18)).array(n).run();
                for (int k = (int) Math.max(1, found.validFrom() - 1); k <= 18; k++) {
                    Fraction count = Fraction.of(array.get(k - 1).get(n).toBigInteger());
                    assertEquals(
                            k >= found.validFrom(),
                            count.equals(found.polynomial().at(Fraction.of(k))),
                            words + " " + k);
                }
            }
        }
    }

    /** For m = 0 the error falls geometrically, so all 30 digits can be compared with a late term. */
    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "CYCLIC"})
    void asymptoticsMatchLateTerms(Shape shape) {
        for (int k = 1; k <= 7; k++) {
            for (int d = 0; d <= 2; d++) {
                for (Words words : Oracles.families(k, d, shape).stream()
                        .filter(w -> w.m() < 3)
                        .toList()) {
                    Recurrence recurrence =
                            new Recurrence(Engine.of(words).function().run());
                    for (Asymptote asymptote : Engine.of(words)
                            .series()
                            .growth(recurrence.function())
                            .asymptotes()) {
                        for (int n :
                                List.of(4000 + asymptote.residue(), 4000 + asymptote.residue() + asymptote.period())) {
                            assertClose(
                                    asymptote,
                                    n,
                                    new BigDecimal(recurrence.term(n).toBigInteger()),
                                    words);
                        }
                    }
                }
            }
        }
    }

    private static void assertClose(Asymptote asymptote, int n, BigDecimal count, Words words) {
        MathContext digits = new MathContext(60);
        BigDecimal estimate = asymptote
                .constant()
                .multiply(BigDecimal.valueOf(n).pow(asymptote.power()))
                .multiply(asymptote.rate().pow(n, digits));
        BigDecimal allowed = count.multiply(new BigDecimal(words.m() == 0 ? "4e-26" : "0.05")); // n times 1e-29
        assertTrue(estimate.subtract(count).abs().compareTo(allowed) <= 0, words + " " + asymptote);
    }

    @Test
    void growthRatesHaveThirtyDigits() {
        assertEquals("2.41421356237309504880168872421", rate(new Words(3, 1, Shape.LINEAR, Family.STAIRCASE)));
        assertEquals("1.61803398874989484820458683437", rate(new Words(4, 1, Shape.CYCLIC, Family.HERTZSPRUNG)));
        assertEquals("1", rate(new Words(3, 1, Shape.LINEAR, Family.HERTZSPRUNG)));
        assertEquals("none", rate(new Words(2, 1, Shape.LINEAR, Family.HERTZSPRUNG)));
    }

    private static String rate(Words words) {
        return Engine.of(words)
                .series()
                .growth(Engine.of(words).function().run())
                .rate()
                .map(BigDecimal::toPlainString)
                .orElse("none");
    }
}

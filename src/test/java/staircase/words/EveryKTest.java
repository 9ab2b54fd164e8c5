package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.Recurrence;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.words.rule.Ends;

/** The formulas in k against direct counts, on both sides of their least k, under seeded rules. */
class EveryKTest {
    private static Stream<Words> words(long seed, Shape... shapes) {
        RandomRules rules = new RandomRules(seed);
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> rules.next(3, shapes[i % shapes.length]))
                .filter(Words::extendsToEveryK);
    }

    private static Fraction at(Expr formula, long n, long k) {
        return Evaluator.evaluate(formula, Fraction.ZERO, Map.of("n", Fraction.of(n), "k", Fraction.of(k)));
    }

    @Test
    void eachPolynomialOfARowHoldsFromItsLeastKAndNotJustBefore() {
        int n = 4;
        int late = 0;
        for (Words words : words(29, Shape.values()).limit(40).toList()) {
            List<AlphabetPolynomial> row = AlphabetPolynomial.row(words, n).run();
            for (int m = 0; m < row.size(); m++) {
                long least = row.get(m).validFrom();
                late += least > 1 ? 1 : 0;
                for (long k : new long[] {least - 1, least, least + 1, least + 2, 97, 1000}) {
                    if (k >= 1) {
                        Fraction count = Fraction.of(Counts.row(words.withK(k), n)
                                .run()
                                .counts()
                                .get(m)
                                .toBigInteger());
                        assertEquals(
                                k >= least,
                                row.get(m).polynomial().at(Fraction.of(k)).equals(count),
                                words + " m = " + m + " k = " + k);
                    }
                }
            }
        }
        assertTrue(late > 60, "only " + late);
    }

    @Test
    void theMomentsHoldFromTheirLeastKAndNotJustBefore() {
        for (Words words : words(30, Shape.LINEAR, Shape.CYCLIC)
                .filter(one -> MomentsInK.exist(Engine.of(one)))
                .limit(40)
                .toList()) {
            MomentsInK inK = MomentsInK.of(words).run();
            assertLeastK(words, inK.mean(), Distribution.Summary::mean);
            assertLeastK(words, inK.variance(), Distribution.Summary::variance);
        }
    }

    private static void assertLeastK(
            Words words, MomentsInK.Moment moment, Function<Distribution.Summary, Fraction> counted) {
        for (long k = Math.max(1, moment.fromK() - 1); k < moment.fromK() + 4; k++) {
            long letters = k;
            boolean holds = LongStream.rangeClosed(moment.fromN(), moment.fromN() + 3)
                    .allMatch(n -> counted.apply(
                                    Counts.row(words.withK(letters), n).run().summary())
                            .equals(at(moment.formula(), n, letters)));
            assertEquals(k >= moment.fromK(), holds, words + " k = " + k);
        }
    }

    @Test
    void theLawIsBinomialOrConstantExactlyWhenTheRowIs() {
        RandomRules rules = new RandomRules(31);
        Map<LimitLaw, Integer> seen = new EnumMap<>(LimitLaw.class);
        int n = 9;
        for (int i = 0; i < 300; i++) {
            Words words = rules.next(2 + i % 4, Shape.LINEAR);
            Ends ends = words.lettering().on(words.k());
            if (!ends.limitsStart() || !ends.limitsEnd()) {
                Polynomial row = Polynomial.of(Counts.row(words, n).run().counts());
                Polynomial pair = Polynomial.of(Counts.row(words, 2).run().counts());
                BigInteger single = Counts.term(words, 1).run().toBigInteger();
                boolean independent = row.times(single.pow(n - 2)).equals(pair.pow(n - 1));
                LimitLaw expected = row.lowestPower() == row.degree()
                        ? LimitLaw.CONSTANT
                        : independent ? LimitLaw.BINOMIAL : LimitLaw.NORMAL;
                assertEquals(expected, LimitLaw.of(words).run(), words.toString());
                seen.merge(expected, 1, Integer::sum);
            }
        }
        assertTrue(seen.size() == 3 && Collections.min(seen.values()) > 5, seen.toString());
    }

    @Test
    void gammaCountsStaircaseWords() {
        RandomRules rules = new RandomRules(32);
        for (int i = 0; i < 100; i++) {
            Words words = rules.next(1 + i % 9, Shape.LINEAR);
            assertEquals(
                    Counts.sequence(words.withFamily(Family.STAIRCASE, 0), 20)
                            .run()
                            .subList(1, 21),
                    new Recurrence(Gamma.of(words, words.lettering().on(words.k()))
                                    .run())
                            .terms(19),
                    words.toString());
        }
    }
}

package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import staircase.Sample;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.algebra.UpperBound;
import staircase.words.count.Columns;
import staircase.words.count.FixedPairs;
import staircase.words.count.Rows;
import staircase.words.count.Steps;
import staircase.words.rule.Closeness;
import staircase.words.rule.ExplicitMatrix;
import staircase.words.rule.HankelRule;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;

/** Each algorithm on its own against the transfer matrix, whether or not it would be chosen at that size. */
@Tag("sampled")
class FastPathTest {
    /** Lengths on both sides of each change in a transform's size. */
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33};

    @ParameterizedTest
    @CsvSource({
        "1,0", "2,0", "2,1", "3,1", "5,1", "6,1", "7,0", "7,2", "8,3", "8,6", "9,8", "14,1", "15,1", "16,2", "17,10"
    })
    void everyRouteAgreesForABand(int k, int d) {
        everyRouteAgrees(new Words(k, d, Shape.LINEAR, Family.ALL), LENGTHS);
        everyRouteAgrees(new Words(k, d, Shape.CYCLIC, Family.ALL), LENGTHS);
    }

    /** Short words on many letters are counted on a shrunken alphabet. */
    @Test
    void everyRouteAgreesForAnyRule() {
        RandomRules rules = new RandomRules(11);
        for (int i = 0; i < Sample.of(260); i++) {
            everyRouteAgrees(
                    rules.next(1 + i % 13, i % 3 == 0 ? Shape.CYCLIC : Shape.LINEAR),
                    new int[] {0, 1, 2, 3, i % 5 == 0 ? 20 : 9});
        }
    }

    private static void everyRouteAgrees(Words all, int[] lengths) {
        int last = lengths[lengths.length - 1];
        Graph graph = PairFormulas.graph(all);
        Closure closure = all.shape().closure();
        List<Polynomial> rows = Oracles.transferMatrix(all, last);
        assertEquals(rows, Oracles.series(Engine.of(all).functionOfRows().run(), last), all.toString());
        for (int n : lengths) {
            assertEquals(
                    rows.subList(0, n + 1),
                    Rows.triangle(graph, closure, n).run().stream()
                            .map(Polynomial::of)
                            .toList(),
                    all + " " + n);
            assertEquals(
                    rows.get(n),
                    Polynomial.of(Rows.fromSeries(graph, closure, n).run()),
                    all + " " + n);
            assertEquals(
                    rows.get(n),
                    Polynomial.of(Rows.fromRational(graph, closure, n).run()),
                    all + " " + n);
        }
        Moments moments = Moments.of(all);
        for (int n = moments.validFrom(); n <= 6; n++) {
            Distribution.Summary summary = Counts.row(all, n).run().summary();
            assertEquals(
                    List.of(summary.mean(), summary.variance()),
                    List.of(
                            moments.mean().at(Fraction.of(n)),
                            moments.variance().at(Fraction.of(n))),
                    all + " " + n);
        }
        for (Pair pair : Pair.values()) {
            for (int m : new int[] {0, 1, 3}) {
                FixedPairs fixed = new FixedPairs(graph, closure, pair, m);
                List<DecimalInteger> expected = IntStream.rangeClosed(0, last)
                        .mapToObj(n ->
                                DecimalInteger.of(rows.get(n).coefficient((int) pair.closePairs(m, closure.pairs(n)))))
                        .toList();
                Recurrence recurrence = new Recurrence(fixed.function().run());
                assertTrue(recurrence.order() <= fixed.order().value(), fixed.toString());
                int beyond = 2 * (int) fixed.order().value() + 10;
                assertEquals(Columns.of(fixed, beyond).run(), recurrence.terms(beyond), fixed.toString());
                for (int n : lengths) {
                    assertEquals(
                            expected.subList(0, n + 1), Columns.of(fixed, n).run(), fixed + " " + n);
                    assertEquals(expected.get(n), recurrence.term(n), fixed + " " + n);
                    BigInteger modulus = BigInteger.TEN.pow(18);
                    assertEquals(expected.get(n).mod(modulus), recurrence.termModulo(n, modulus));
                }
                assertEquals(
                        expected.get(last).mod(BigInteger.valueOf(1001)).longValue(),
                        Steps.residue(fixed, last, 1001).run(),
                        fixed.toString());
            }
        }
    }

    /** Sums that leave many equal rows, or many small components, or neither. */
    @ParameterizedTest
    @CsvSource({"2,41", "2,60", "30,30", "25,45", "70,80"})
    void theTracesOfSumsAgreeWithThoseOfTheirMatrix(int from, int to) {
        Closeness sums = new HankelRule(40, IntegerSet.range(from - 2, to - 2));
        Closeness listed =
                ExplicitMatrix.of(LongStream.range(0, 40).mapToObj(sums::after).toList());
        assertEquals(
                ChineseRemainder.solve(new UpperBound(300), listed.traces(50)),
                ChineseRemainder.solve(new UpperBound(300), sums.traces(50)));
    }

    @Test
    void thePolynomialInKHoldsForAnyRuleFromItsLeastK() {
        RandomRules rules = new RandomRules(3);
        for (int i = 0; i < 60; i++) {
            Words words =
                    rules.next(4, i % 2 == 0 ? Shape.LINEAR : Shape.LYNDON).withFamily(Family.CLOSE, i % 3);
            if (words.rule().size().isEmpty()) {
                AlphabetPolynomial found = AlphabetPolynomial.of(words, 4).run();
                for (long k : new long[] {found.validFrom(), found.validFrom() + 1, 150, 151}) {
                    assertEquals(
                            Fraction.of(Counts.term(words.withK(k), 4).run().toBigInteger()),
                            found.polynomial().at(Fraction.of(k)),
                            words + " " + k);
                }
            }
        }
    }

    @Test
    void rationalGammasOnBothSidesOfTermByTerm() {
        // Gamma has about k / 2 + 1 powers. With all of them kept in a round, the change is at 55.
        for (int k = 104; k <= 110; k += 2) {
            Graph band = band(k, 1);
            List<DecimalInteger> row =
                    Rows.fromRational(band, Closure.LINEAR, 120).run();
            for (int m : new int[] {0, 1, 5}) {
                assertEquals(
                        Columns.of(new FixedPairs(band, Closure.LINEAR, Pair.CLOSE, m), 120)
                                .run()
                                .get(120),
                        row.get(m));
            }
            assertEquals(row, Rows.fromSeries(band, Closure.LINEAR, 120).run());
        }
        assertEquals(
                Oracles.transferMatrix(9, 2, false, 90).get(90),
                Polynomial.of(Rows.fromSeries(band(9, 2), Closure.LINEAR, 90).run()));
    }

    @Test
    void alphabetsOnBothSidesOfTheHeldLetters() {
        for (int d = 1; d <= 3; d++) {
            for (int k = 1; k <= 7 * d + 2; k++) {
                for (Shape shape : List.of(Shape.LINEAR, Shape.CYCLIC)) {
                    List<Polynomial> rows = Oracles.transferMatrix(k, d, shape == Shape.CYCLIC, 6);
                    for (int n = 0; n <= 6; n++) {
                        assertEquals(
                                rows.get(n),
                                Polynomial.of(Rows.fromSeries(band(k, d), shape.closure(), n)
                                        .run()));
                    }
                }
            }
        }
    }

    @Test
    void routesAgreeAtSeededSizesPastTheOracle() {
        Random random = new Random(20260101);
        for (int i = 0; i < 30; i++) {
            Graph band = band(2 + random.nextInt(30), random.nextInt(5));
            int n = 60 + random.nextInt(220);
            FixedPairs fixed = new FixedPairs(
                    band,
                    random.nextBoolean() ? Closure.CYCLIC : Closure.LINEAR,
                    random.nextBoolean() ? Pair.CLOSE : Pair.JUMP,
                    random.nextInt(3));
            List<DecimalInteger> row = Rows.fromSeries(band, fixed.closure(), n).run();
            assertEquals(row, Rows.fromRational(band, fixed.closure(), n).run());
            assertEquals(
                    BigInteger.valueOf(band.k()).pow(n), DecimalInteger.sum(row).toBigInteger());
            List<DecimalInteger> sequence = fixed.byRecurrence().sequence(n).run();
            assertEquals(sequence, Columns.of(fixed, n).run());
            assertEquals(sequence.get(n), row.get((int) fixed.pair().closePairs(fixed.m(), row.size() - 1)));
            assertEquals(sequence.get(n), fixed.byRecurrence().term(n).run());
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void longTermsAgreeWithSequencesAndResidues(Shape shape) {
        for (Words words :
                List.of(new Words(10, 1, shape, Family.HERTZSPRUNG), new Words(7, 2, shape, Family.JUMPS, 2))) {
            List<DecimalInteger> sequence = Counts.sequence(words, 7560).run();
            for (int n : new int[] {1001, 3500, 7559, 7560}) {
                assertEquals(sequence.get(n), Counts.term(words, n).run());
            }
            long modulus = 999_999_999_999_999_990L;
            assertEquals(
                    Counts.term(words, 110_880).run().mod(BigInteger.valueOf(modulus)),
                    Engine.of(words).termModulo(110_880, modulus).run());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBillionLettersFollowThePolynomial(Shape shape) {
        Words words = new Words(1_000_000_000, 3, shape, Family.ALL);
        List<DecimalInteger> row = Counts.row(words, 6).run().counts();
        for (int m = 0; m < row.size(); m++) {
            RationalFunction polynomial = AlphabetPolynomial.of(words.withFamily(Family.CLOSE, m), 6)
                    .run()
                    .polynomial();
            assertEquals(
                    polynomial.at(Fraction.of(words.k())),
                    Fraction.of(row.get(m).toBigInteger()));
        }
    }

    private static Graph band(int k, int d) {
        return PairFormulas.graph(new Words(k, d, Shape.LINEAR, Family.ALL));
    }
}

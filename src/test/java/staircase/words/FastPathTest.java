package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;

/** Each algorithm on its own against the transfer matrix, whether or not it would be chosen at that size. */
class FastPathTest {
    /** Lengths on both sides of each change in a transform's size. */
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33};

    @ParameterizedTest
    @CsvSource({
        "1,0", "2,0", "2,1", "3,1", "5,1", "6,1", "7,0", "7,2", "8,3", "8,6", "9,8", "14,1", "15,1", "16,2", "17,10"
    })
    void everyRouteAgrees(int k, int d) {
        Band band = new Band(k, d);
        for (boolean cyclic : new boolean[] {false, true}) {
            Shape shape = cyclic ? Shape.CYCLIC : Shape.LINEAR;
            List<Polynomial> rows = Oracles.transferMatrix(k, d, cyclic, 33);
            Words all = new Words(k, d, shape, Family.ALL);
            assertEquals(rows, Oracles.series(Formulas.twoVariable(all).run(), 33));
            for (int n : LENGTHS) {
                assertEquals(
                        rows.subList(0, n + 1),
                        Rows.triangle(band, cyclic, n).run().stream()
                                .map(Polynomial::of)
                                .toList());
                assertEquals(
                        rows.get(n),
                        Polynomial.of(Rows.fromSeries(band, cyclic, n).run()),
                        "n=" + n);
                assertEquals(
                        rows.get(n),
                        Polynomial.of(Rows.fromRational(band, cyclic, n).run()),
                        "n=" + n);
            }
            for (Pair pair : Pair.values()) {
                for (int m : new int[] {0, 1, 3}) {
                    FixedPairs fixed = new FixedPairs(band, cyclic, pair, m);
                    List<Decimal> expected = IntStream.rangeClosed(0, 33)
                            .mapToObj(n ->
                                    Decimal.of(rows.get(n).coefficient((int) pair.closePairs(m, shape.pairs(n)))))
                            .toList();
                    Recurrence recurrence = Recurrences.of(fixed).run();
                    assertEquals(expected, recurrence.terms(33), fixed.toString());
                    for (int n : LENGTHS) {
                        assertEquals(
                                expected.subList(0, n + 1), Columns.of(fixed, n).run(), fixed + " " + n);
                        assertEquals(expected.get(n), recurrence.term(n), fixed + " " + n);
                        BigInteger modulus = BigInteger.TEN.pow(18);
                        assertEquals(expected.get(n).mod(modulus), recurrence.termModulo(n, modulus));
                    }
                }
            }
        }
    }

    @Test
    void rationalGammasOnBothSidesOfTermByTerm() {
        for (int k = 58; k <= 68; k++) { // gamma has about k / 2 + 1 powers, and the change is at 32
            Polynomial expected =
                    Oracles.transferMatrix(k, 1 + k % 3, false, 40).get(40);
            assertEquals(
                    expected,
                    Polynomial.of(
                            Rows.fromRational(new Band(k, 1 + k % 3), false, 40).run()));
        }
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
                                Polynomial.of(Rows.fromSeries(new Band(k, d), shape == Shape.CYCLIC, n)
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
            Band band = new Band(2 + random.nextInt(30), random.nextInt(5));
            int n = 60 + random.nextInt(220);
            FixedPairs fixed = new FixedPairs(
                    band, random.nextBoolean(), random.nextBoolean() ? Pair.CLOSE : Pair.JUMP, random.nextInt(3));
            List<Decimal> row = Rows.fromSeries(band, fixed.cyclic(), n).run();
            assertEquals(row, Rows.fromRational(band, fixed.cyclic(), n).run());
            assertEquals(BigInteger.valueOf(band.k()).pow(n), Decimal.sum(row).toBigInteger());
            List<Decimal> sequence = Recurrences.sequence(fixed, n).run();
            assertEquals(sequence, Columns.of(fixed, n).run());
            assertEquals(sequence.get(n), row.get((int) fixed.pair().closePairs(fixed.m(), row.size() - 1)));
            assertEquals(sequence.get(n), Recurrences.term(fixed, n).run());
        }
    }

    @ParameterizedTest
    @EnumSource
    void longTermsAgreeWithSequencesAndResidues(Shape shape) {
        for (Words words :
                List.of(new Words(10, 1, shape, Family.HERTZSPRUNG), new Words(7, 2, shape, Family.JUMPS, 2))) {
            List<Decimal> sequence = Counts.sequence(words, 7560).run();
            for (int n : new int[] {1001, 3500, 7559, 7560}) {
                assertEquals(sequence.get(n), Counts.term(words, n).run());
            }
            long modulus = 999_999_999_999_999_990L;
            assertEquals(
                    Counts.term(words, 110_880).run().mod(BigInteger.valueOf(modulus)),
                    Counts.termModulo(words, 110_880, modulus).run());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBillionLettersFollowThePolynomial(Shape shape) {
        Words words = new Words(1_000_000_000, 3, shape, Family.ALL);
        List<Decimal> row = Counts.row(words, 6).run().counts();
        for (int m = 0; m < row.size(); m++) {
            RationalFunction polynomial = AlphabetPolynomial.of(words.withFamily(Family.CLOSE, m), 6)
                    .run()
                    .polynomial();
            assertEquals(
                    polynomial.at(Fraction.of(words.k())),
                    Fraction.of(row.get(m).toBigInteger()));
        }
    }
}

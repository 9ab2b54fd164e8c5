package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;

/** Values from the paper, and from the OEIS and its contributors. */
class PublishedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A126362 | 8 | 1 | LINEAR   | STAIRCASE   | 1 8 22 62 176 502
            A124698 | 5 | 1 | CYCLIC   | STAIRCASE   | 1 5 13 29 73 185 481
            A003945 | 3 | 0 | LINEAR   | HERTZSPRUNG | 1 3 6 12 24 48
            A000029 | 2 | 1 | BRACELET | STAIRCASE   | 1 2 3 4 6 8 13 18 30
            A001867 | 3 | 2 | NECKLACE | STAIRCASE   | 1 3 6 11 24 51 130 315
            """)
    void oeisSequences(String entry, int k, int d, Shape shape, Family family, String terms) {
        List<String> expected = List.of(terms.split(" ", -1));
        List<DecimalInteger> found = Counts.sequence(new Words(k, d, shape, family), expected.size() - 1)
                .run();
        assertEquals(expected, found.stream().map(DecimalInteger::toString).toList(), entry);
    }

    @Test
    void kingsAreA002464() {
        assertEquals("479306", Kings.row(10).run().counts().get(0).toString());
        assertEquals(
                "3484423186862152966838", Kings.row(23).run().counts().get(0).toString());
        BigInteger factorial = IntStream.rangeClosed(1, 500)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
        assertEquals(
                Kings.row(500).run().counts().get(0), Kings.solutions(500).run().get(500));
        assertEquals(factorial, Kings.row(500).run().total().toBigInteger());
    }

    @Test
    void tableOneOfThePaper() {
        List<RationalFunction> printed = List.of(
                RationalFunction.of(Polynomial.ONE),
                new RationalFunction(
                        Polynomial.of(-1, 0, -1), Polynomial.of(-1, 1).times(Polynomial.of(1, 1))),
                new RationalFunction(
                        Polynomial.of(1, 0, 3, 0, -3), Polynomial.of(-1, -1, 1).times(Polynomial.of(-1, 1, 1))),
                new RationalFunction(Polynomial.of(1, 0, 6, 4, -12), Polynomial.of(1, 0, -6, -2, 4)));
        for (int k = 2; k <= 5; k++) {
            assertEquals(
                    printed.get(k - 2),
                    Engine.of(new Words(k, 1, Shape.CYCLIC, Family.HERTZSPRUNG))
                            .function()
                            .run());
        }
    }

    @Test
    void rowsForFiveLetters() {
        Words linear = new Words(5, 1, Shape.LINEAR, Family.ALL);
        assertEquals(
                Oracles.decimals(456, 2236, 4574, 4902, 2750, 707),
                Counts.row(linear, 6).run().counts());
        assertEquals(
                Oracles.decimals(300, 936, 4368, 3324, 4860, 1356, 481),
                Counts.row(linear.withShape(Shape.CYCLIC), 6).run().counts());
    }

    @Test
    void theStaircaseRecurrenceForEightLettersStartsAtFive() {
        Recurrence recurrence = new Recurrence(Engine.of(new Words(8, 1, Shape.LINEAR, Family.STAIRCASE))
                .function()
                .run());
        assertEquals("[5, -6, -1, 2]", recurrence.signature().toString());
        assertEquals(5, recurrence.validFrom());
    }
}

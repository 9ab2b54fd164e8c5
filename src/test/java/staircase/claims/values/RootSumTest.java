package staircase.claims.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.paste.model.NotChecked;

class RootSumTest {
    private static RootSum of(String text) {
        return RootSum.of(RootSum.Split.of(Formulas.parse(text)).sums().get(0));
    }

    @Test
    void thePowerSumsOfTheRootsOfThePlasticCubicAreThePerrinNumbers() {
        // A001608.
        assertEquals(
                LongStream.of(3, 0, 2, 3, 2, 5, 5, 7, 10, 12, 17)
                        .mapToObj(Fraction::of)
                        .toList(),
                IntStream.rangeClosed(0, 10)
                        .mapToObj(of("RootSum(r^3-r-1, r^n)").values())
                        .toList());
    }

    @Test
    void aTermKeepsItsSignItsPowersOfNAndItsDenominator() {
        RootSum sum = of("1 - RootSum(r^2-5*r+6, (n^2+r)*r^n/(r+1))");
        IntFunction<Fraction> values = sum.values();
        assertEquals(6, sum.order());
        for (int n = 0; n <= 8; n++) {
            Fraction expected = Fraction.ZERO;
            for (long r = 2; r <= 3; r++) {
                expected = expected.minus(Fraction.of((long) n * n + r)
                        .times(Fraction.of(r).pow(n))
                        .over(Fraction.of(r + 1)));
            }
            assertEquals(expected, values.apply(n));
        }
    }

    @Test
    void otherShapesAreNotChecked() {
        for (String text : List.of(
                "RootSum(2*r^2-1, r^n)", "RootSum(r^2-r, r^n)", "RootSum(r^2-2, r^n/n)", "n*RootSum(r^2-2, r^n)")) {
            assertThrows(NotChecked.class, () -> of(text), text);
        }
    }
}

package staircase.algebra.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;

class SurdTest {
    private static Surd root(long radicand) {
        return Surd.sqrt(Fraction.of(radicand));
    }

    @Test
    void aRootSquaresToItsRadicand() {
        for (long radicand : new long[] {0, 1, -1, 8, -12, 49, 1_000_003L * 1_000_003 * 6, 999_983L * 1_000_003}) {
            assertEquals(Surd.of(Fraction.of(radicand)), root(radicand).pow(2));
        }
        assertEquals(root(2).times(Surd.ONE.constant(1_000_003)), root(2 * 1_000_003L * 1_000_003));
        assertEquals(root(6).negate(), root(-2).times(root(-3)));
    }

    @Test
    void aNumberTimesItsReciprocalIsOne() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            Surd value = random.ints(4, -15, 31).mapToObj(SurdTest::root).reduce(Surd.ONE, Surd::plus);
            assertEquals(Surd.ONE, value.times(value.reciprocal()), value.toString());
        }
    }

    @Test
    void equalBasesShareOneRootOfTheRecurrence() {
        ExponentialPolynomial two = ExponentialPolynomial.geometric(Surd.ONE, root(2));
        ExponentialPolynomial form =
                two.times(two).times(ExponentialPolynomial.N).plus(ExponentialPolynomial.geometric(Surd.ONE, root(4)));
        assertEquals(2, form.order());
        assertEquals(Surd.of(Fraction.of(6 * 32)), form.at(5));
    }
}

package staircase.algebra.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import staircase.algebra.Element;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;

class AtRootsTest {
    /** The roots are 1, 2 and -3. */
    private final AtRoots r = AtRoots.root(Polynomial.of(6, -7, 0, 1));

    private static <E extends Element<E>> E formula(E x, int n) {
        return x.pow(n).over(x.times(x).plus(x.constant(1)));
    }

    @Test
    void theSumAndEachValueAreThoseAtTheRootsOneByOne() {
        for (int n = -3; n <= 6; n++) {
            Fraction sum = Fraction.ZERO;
            for (long root : new long[] {1, 2, -3}) {
                Fraction value = formula(Fraction.of(root), n);
                assertEquals(Surd.of(value), formula(r, n).at(Surd.ONE.constant(root)));
                sum = sum.plus(value);
            }
            assertEquals(sum, formula(r, n).sum());
        }
    }

    @Test
    void aValueThatVanishesAtOneRootHasNoReciprocal() {
        assertThrows(ArithmeticException.class, () -> r.minus(r.constant(2)).reciprocal());
    }
}

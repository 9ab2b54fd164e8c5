package staircase.algebra.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;

class ExponentialPolynomialTest {
    private static ExponentialPolynomial powersOf(Surd base) {
        return ExponentialPolynomial.geometric(Surd.ONE, base);
    }

    @Test
    void binetsFormulaGivesTheFibonacciNumbersAndTheirSquares() {
        Surd root = Surd.sqrt(Fraction.of(5));
        Surd phi = Surd.ONE.plus(root).over(root.constant(2));
        ExponentialPolynomial fibonacci =
                powersOf(phi).minus(powersOf(Surd.ONE.minus(phi))).over(ExponentialPolynomial.of(root));
        assertEquals(root.constant(55), fibonacci.at(10));
        assertEquals(root.constant(55 * 55), fibonacci.pow(2).at(10));
        assertEquals(List.of(2, 3), List.of(fibonacci.order(), fibonacci.pow(2).order()));
    }

    @Test
    void aPowerOfNRepeatsItsRootAndHasNoReciprocal() {
        ExponentialPolynomial doubling = powersOf(Surd.ONE.constant(2));
        ExponentialPolynomial term = ExponentialPolynomial.N.pow(2).times(doubling);
        assertEquals(Surd.ONE.constant(72), term.at(3));
        assertEquals(3, term.plus(doubling).order());
        assertEquals(Optional.empty(), term.asConstant());
        assertEquals(Optional.of(Surd.ONE), doubling.over(doubling).asConstant());
        assertThrows(IllegalStateException.class, term::reciprocal);
    }
}

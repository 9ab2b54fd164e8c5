package staircase.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;

class DerivationTest {
    @Test
    void threeLettersGiveTheValuesThatTheMatrixDoes() {
        // B has the eigenvalues 1 and 1 +- sqrt(2), and its walks are 3, 7, 17, ...
        Derivation derivation = Derivation.of(3).run();
        Polynomial pell = Polynomial.of(1, -2, -1);
        assertEquals(RationalFunction.of(pell.times(Polynomial.of(1, -1))), derivation.determinant());
        assertEquals(new RationalFunction(Polynomial.of(3, 1), pell), derivation.gamma());
        // The alphas solve 2x a_i - a_(i-1) - a_(i+1) = 2x - 2, with a_0 = a_4 = 0.
        RationalFunction outer = new RationalFunction(Polynomial.of(1, 1, -2), Polynomial.of(1, 0, -2));
        RationalFunction middle = new RationalFunction(Polynomial.of(2, 0, -2), Polynomial.of(1, 0, -2));
        assertEquals(List.of(outer, middle, outer), derivation.alphas());
    }
}

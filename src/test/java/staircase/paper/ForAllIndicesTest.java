package staircase.paper;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import staircase.expression.Parser;

class ForAllIndicesTest {
    private static boolean proves(String left, String right) {
        return ForAllIndices.proves(Parser.parse(left), Parser.parse(right), id -> Parser.parse("k*U(k)"));
    }

    @Test
    void provesTheTextbookIdentities() {
        assertTrue(proves("U(k+1)", "2*x*U(k)-U(k-1)"));
        assertTrue(proves("T(k)^2-(x^2-1)*U(k-1)^2", "1"));
        assertTrue(proves("T(m,T(k))", "T(m*k)"));
        assertTrue(proves("sum(i,1,k,U(2*i-1))", "U(k)*U(k-1)"));
        assertTrue(proves("sum(i,1,k,x)", "k*x"));
    }

    @Test
    void refutesWhatHoldsOnlyForSmallIndices() {
        assertFalse(proves("U(k)", "U(k)+k*(k-1)*(k-2)"));
        assertFalse(proves("sum(i,1,k,U(2*i-1))", "U(2*k-1)"));
    }

    @Test
    void aReferenceShiftsKBothInAndOutsideTheIndices() {
        assertTrue(proves("q1(k-2)", "(k-2)*U(k-2)"));
        assertThrows(IllegalArgumentException.class, () -> proves("q1(2*k)", "0"));
    }
}

package staircase.claims.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import staircase.algebra.Fraction;
import staircase.expression.Evaluator;
import staircase.expression.Expr;

class FiniteSumsTest {
    private static Fraction writtenOutAt(String formula, long n) {
        // This evaluator knows no calls, so none may be left.
        return Evaluator.evaluate(
                FiniteSums.writtenOut(Formulas.parse(formula)), Fraction.ZERO, Map.of("n", Fraction.of(n)));
    }

    @Test
    void sumsAndProductsWithFixedBoundsAreWrittenOut() {
        for (long n = 1; n <= 5; n++) {
            assertEquals(Fraction.of(n + 1).pow(4), writtenOutAt("sum(j,0,4,binomial(4,j)*n^j)", n));
            assertEquals(Fraction.of(n * (n + 1) * (n + 2)), writtenOutAt("prod(j,0,floor(5/2),n+j)", n));
            assertEquals(Fraction.of(10 * n), writtenOutAt("sum(i,1,3,sum(j,1,i,j*n))", n));
        }
    }

    @Test
    void sumsThatAreOpenLongBackwardsOrTrigonometricStayAsTheyAre() {
        for (String text : List.of("sum(j,0,n,j)", "sum(j,1,100000,j*n)", "sum(j,3,1,n)", "sum(j,1,3,cos(j*Pi/4))")) {
            Expr formula = Formulas.parse(text);
            assertEquals(formula, FiniteSums.writtenOut(formula), text);
        }
    }
}

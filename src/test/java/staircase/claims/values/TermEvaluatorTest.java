package staircase.claims.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.roots.Surd;

class TermEvaluatorTest {
    private static Surd value(String formula, int n) {
        return Formulas.at(n).value(Formulas.parse(formula));
    }

    @Test
    void bothSidesOfTheTextbookIdentitiesAgree() {
        Map.of(
                        "sum(j,0,n,binomial(n,j)^2)",
                        "(2*n)!/(n!)^2",
                        "sumdiv(n,d,eulerphi(d))",
                        "n",
                        "sumdiv(n,d,moebius(d))",
                        "floor(1/n)",
                        "round(((1+sqrt(5))/2)^n/sqrt(5))",
                        "Fibonacci(n)",
                        "Lucas(-n)^2-5*Fibonacci(-n)^2",
                        "4*(-1)^n",
                        "gcd(Fibonacci(n),Fibonacci(6))",
                        "Fibonacci(gcd(n,6))",
                        "ceiling(n/2)-floor(n/2)",
                        "mod(n,2)",
                        "6*sum(j,1,n,a(j))",
                        "n*(n+1)*(2*n+1)")
                .forEach((left, right) -> IntStream.rangeClosed(1, 9)
                        .forEach(n -> assertEquals(value(right, n), value(left, n), left + " at " + n)));
    }

    @Test
    void aValueThatRestsOnAConventionSaysSo() {
        Map.of("round(n/2)", 2, "mod(-n,5)", 2, "binomial(-n,2)", 6, "sum(j,n,1,j)", 0)
                .forEach((formula, expected) -> {
                    TermEvaluator at = Formulas.at(3);
                    at.value(Formulas.parse("round(n/4)+mod(n,5)+binomial(n,5)+sum(j,n,2,j)"));
                    assertEquals(Optional.empty(), at.convention());
                    assertEquals(Surd.ONE.constant(expected), at.value(Formulas.parse(formula)), formula);
                    assertTrue(at.convention().isPresent(), formula);
                });
    }

    @Test
    void someFormulasHaveNoValueAtZero() {
        for (String formula : List.of("1/n", "(n-1)!", "eulerphi(n)", "a((n+1)/2)", "sum(j,1,n,j/n)")) {
            assertThrows(ArithmeticException.class, () -> value(formula, 0), formula);
        }
    }
}

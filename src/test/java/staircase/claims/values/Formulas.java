package staircase.claims.values;

import java.math.BigInteger;
import java.util.Set;
import staircase.expression.Expr;
import staircase.expression.Parser;

/** Reads formulas in which the checker's functions may stand. */
final class Formulas {
    private static final Set<String> FUNCTIONS = Set.of(
            "a sqrt floor ceiling round mod gcd binomial eulerphi moebius Fibonacci Lucas sum prod sumdiv cos sin tan cotan exp cosh sinh RootSum"
                    .split(" ", -1));

    private Formulas() {}

    static Expr parse(String text) {
        return Parser.parse(text, FUNCTIONS::contains);
    }

    /** For the sequence a(n) = n^2. */
    static TermEvaluator at(long n) {
        return new TermEvaluator(n, (name, index) -> BigInteger.valueOf(index).pow(2));
    }
}

package staircase.claims;

import java.math.BigInteger;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.work.Internal;

/** How an assertion was read, for the visitor to compare with what was meant. */
@Internal
public final class Reading {
    private Reading() {}

    /** One expression, the two sides of an equation, or none for a list. */
    public static List<Expr> sides(Assertion assertion) {
        if (assertion instanceof Assertion.Equation equation) {
            return List.of(equation.left(), equation.right());
        } else if (assertion instanceof Assertion.GeneratingFunction function) {
            return List.of(function.formula());
        }
        return assertion instanceof Assertion.Expansion expansion ? List.of(expansion.formula()) : List.of();
    }

    /** The range and the first values, or what kind of list it is. */
    public static String conditions(Assertion assertion) {
        if (assertion instanceof Assertion.Equation equation) {
            return ofEquation(equation);
        } else if (assertion instanceof Assertion.GeneratingFunction function) {
            return function.from() == 0 ? "" : "for n ≥ " + function.from();
        } else if (assertion instanceof Assertion.Terms list) {
            return "a list of " + list.terms().size() + (list.terms().size() == 1 ? " term" : " terms")
                    + ", numbered from " + list.first().orElse(0);
        }
        return assertion instanceof Assertion.Series ? "the start of a series" : "";
    }

    private static String ofEquation(Assertion.Equation equation) {
        List<BigInteger> terms = equation.values().terms();
        String values = IntStream.range(0, terms.size())
                .mapToObj(i -> "a(" + (equation.values().first().orElse(0) + i) + ") = " + terms.get(i))
                .collect(Collectors.joining(", "));
        if (equation.from().isPresent()) {
            return "for n ≥ " + equation.from().getAsInt() + (values.isEmpty() ? "" : ", with " + values);
        }
        return values.isEmpty() ? "from some n on" : "right after the first values " + values;
    }

    /** The j of an equation's terms a(n + j). */
    public static IntSummaryStatistics shifts(Assertion.Equation equation) {
        return sides(equation).stream()
                .flatMap(Expr::all)
                .filter(part -> part instanceof Expr.Call call && call.name().equals("a"))
                .mapToInt(term -> LinearForm.shift((Expr.Call) term))
                .summaryStatistics();
    }
}

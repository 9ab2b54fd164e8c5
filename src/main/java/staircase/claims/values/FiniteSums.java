package staircase.claims.values;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Summation;

/** Writes out the sums and products whose bounds are numbers, so that a formula may become one that can be proved. */
public final class FiniteSums {
    private static final int MAX_PARTS = 5000;
    private static final Set<String> OF_NUMBERS =
            Set.of("binomial", "factorial", "floor", "ceiling", "gcd", "eulerphi", "moebius");

    private FiniteSums() {}

    /** The formula as it is, if it would grow too long. */
    public static Expr writtenOut(Expr formula) {
        try {
            return TestSteps.allowing(MAX_PARTS)
                    .attempt(() -> expanded(formula))
                    .orElse(formula);
        } catch (ArithmeticException e) {
            return formula;
        }
    }

    private static Expr expanded(Expr e) {
        if (e instanceof Expr.Call sum
                && Summation.OVER_RANGE.contains(sum.name())
                && isNumber(sum.parts().get(1))
                && isNumber(sum.parts().get(2))
                && !Trigonometry.isIn(sum)) {
            return terms(sum);
        } else if (e instanceof Expr.Call call && OF_NUMBERS.contains(call.name()) && isNumber(call)) {
            return Exprs.number(TermEvaluator.constant(call));
        }
        return e.withParts(e.parts().stream().map(FiniteSums::expanded).toList());
    }

    private static boolean isNumber(Expr e) {
        return e.all()
                .allMatch(part -> !(part instanceof Expr.Name)
                        && (!(part instanceof Expr.Call call) || OF_NUMBERS.contains(call.name())));
    }

    private static Expr terms(Expr.Call sum) {
        long from = bound(sum.parts().get(1));
        long to = bound(sum.parts().get(2));
        Expr term = sum.parts().get(3);
        TestSteps.spend(
                to < from
                        ? Double.POSITIVE_INFINITY
                        : ((double) to - from + 1) * term.all().count());
        List<Expr> terms = LongStream.rangeClosed(from, to)
                .mapToObj(j -> expanded(
                        Exprs.substitute(term, Map.of(PlainText.of(sum.parts().get(0)), j))))
                .toList();
        return sum.name().equals("sum") ? Exprs.sum(terms) : Exprs.product(terms);
    }

    private static long bound(Expr number) {
        return TermEvaluator.constant(Exprs.call("floor", number)).floor().longValueExact();
    }
}

package staircase.paste.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Summation;

/**
 * The sum of a(n) x^n from some n on, which stands for the generating function.
 *
 * @param inT whether its terms are written as polynomials, f_n(t)
 * @param exponential whether they are divided by n!
 */
record PowerSum(String letter, String index, String variable, int from, boolean inT, boolean exponential) {
    static Optional<PowerSum> of(Expr side) {
        if (!Exprs.isCall(side, "sum")
                || !side.parts().get(2).equals(Summation.INFINITY)
                || !(side.parts().get(1) instanceof Expr.Literal from
                        && from.value().bitLength() < 10)) {
            return Optional.empty();
        }
        Expr index = side.parts().get(0);
        List<Expr> factors = factors(side.parts().get(3)).collect(Collectors.toCollection(ArrayList::new));
        boolean exponential = factors.remove(reciprocal(Exprs.call("factorial", index)));
        if (factors.size() == 2
                && factors.get(0) instanceof Expr.Call term
                && PlainText.of(term).matches("\\w+\\(" + PlainText.of(index) + "(, [kt])*\\)")
                && factors.get(1) instanceof Expr.Power power
                && Head.mayBeVariable(PlainText.of(power.base()))
                && power.exponent().equals(index)) {
            boolean inT = term.parts().indexOf(Exprs.name("t")) > 0;
            return Optional.of(new PowerSum(
                    term.name(),
                    PlainText.of(index),
                    PlainText.of(power.base()),
                    from.value().intValue(),
                    inT,
                    exponential));
        }
        return Optional.empty();
    }

    /** The n! may stand under either factor, or under both. */
    private static Stream<Expr> factors(Expr e) {
        if (e instanceof Expr.Quotient quotient) {
            return Stream.concat(factors(quotient.above()), Stream.of(reciprocal(quotient.below())));
        }
        return e instanceof Expr.Product ? e.parts().stream().flatMap(PowerSum::factors) : Stream.of(e);
    }

    private static Expr reciprocal(Expr e) {
        return new Expr.Quotient(Exprs.number(1), e);
    }
}

package staircase.paste.statements;

import java.util.Optional;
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
record PowerSum(String letter, String index, int from, boolean inT, boolean exponential) {
    static Optional<PowerSum> of(Expr side) {
        if (!Exprs.isCall(side, "sum") || !side.parts().get(2).equals(Summation.INFINITY)) {
            return Optional.empty();
        }
        Expr index = side.parts().get(0);
        Expr whole = side.parts().get(3);
        boolean exponential =
                whole instanceof Expr.Quotient quotient && quotient.below().equals(Exprs.call("factorial", index));
        Expr term = exponential ? whole.parts().get(0) : whole;
        if (term instanceof Expr.Product
                && term.parts().size() == 2
                && term.parts().get(0) instanceof Expr.Call coefficient
                && coefficient.parts().get(0).equals(index)
                && coefficient.parts().stream()
                        .skip(1)
                        .allMatch(more -> PlainText.of(more).matches("[kt]"))
                && term.parts().get(1) instanceof Expr.Power power
                && Head.VARIABLE.matcher(PlainText.of(power.base())).matches()
                && power.exponent().equals(index)
                && side.parts().get(1) instanceof Expr.Literal from
                && from.value().bitLength() < 10) {
            boolean inT = coefficient.parts().stream().skip(1).anyMatch(Exprs.name("t")::equals);
            return Optional.of(new PowerSum(
                    coefficient.name(), PlainText.of(index), from.value().intValue(), inT, exponential));
        }
        return Optional.empty();
    }
}

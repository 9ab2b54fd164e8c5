package staircase.paper;

import java.util.List;
import staircase.algebra.Element;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;

/** The paper's notation: U, T and Z at x or at a given argument, finite sums, and references to the sums q_j. */
abstract class ChebyshevEvaluator<E extends Element<E>> extends Evaluator<E> {

    ChebyshevEvaluator(E sample) {
        super(sample);
    }

    abstract E u(Expr index, Expr argument);

    abstract E t(Expr index, Expr argument);

    /** The sum over i = 1..k. */
    abstract E sum(Expr summand);

    /** The right side of another identity, with this in place of k. */
    abstract E reference(String id, Expr k);

    @Override
    protected final E call(Expr.Call call) {
        Expr index = call.parts().get(0);
        Expr argument = call.parts().size() > 1 ? call.parts().get(1) : Exprs.X;
        return switch (call.name()) {
            case "U" -> u(index, argument);
            case "T" -> t(index, argument);
            case "Z" -> { // (U_n - U_(n-1) - 1) / (2 (y - 1))
                E y = value(argument);
                E before = u(Exprs.plus(index, -1), argument);
                yield u(index, argument)
                        .minus(before)
                        .minus(y.constant(1))
                        .over(y.minus(y.constant(1)).times(y.constant(2)));
            }
            case "sum" -> {
                if (!call.parts().subList(0, 3).equals(List.of(Exprs.name("i"), Exprs.number(1), Exprs.name("k")))) {
                    throw new IllegalArgumentException("Every sum runs over i = 1..k.");
                }
                yield sum(call.parts().get(3));
            }
            default -> reference(call.name(), index);
        };
    }
}

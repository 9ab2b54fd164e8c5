package staircase.claims;

import java.math.BigInteger;
import java.util.function.Function;
import staircase.algebra.Element;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.UnreadableText;

/** Evaluates a pasted formula. Whatever goes wrong is reported at its place in the text. */
final class ClaimEvaluator<E extends Element<E>> extends Evaluator<E> {
    private final Parser parser;
    private final Function<String, E> names;
    private final Function<Expr.Call, E> calls;

    ClaimEvaluator(Parser parser, E sample, Function<String, E> names, Function<Expr.Call, E> calls) {
        super(sample);
        this.parser = parser;
        this.names = names;
        this.calls = calls;
    }

    /** For a formula that was read with no functions. */
    ClaimEvaluator(Parser parser, E sample, Function<String, E> names) {
        this(parser, sample, names, call -> {
            throw new IllegalStateException("Unexpected call of " + call.name());
        });
    }

    @Override
    protected E name(String name) {
        return names.apply(name);
    }

    @Override
    protected E call(Expr.Call call) {
        return calls.apply(call);
    }

    @Override
    protected int exponent(Expr e) {
        if (e.all().anyMatch(Exprs.name("n")::equals)) {
            throw new ArithmeticException(
                    "a closed form in n is not checked. Give its generating function or recurrence.");
        }
        return Exprs.valueOf(e)
                .filter(value -> value.abs().compareTo(BigInteger.valueOf(ClaimLimits.MAX_EXPONENT)) <= 0)
                .orElseThrow(() -> new ArithmeticException("an exponent must be a whole number from -"
                        + ClaimLimits.MAX_EXPONENT + " to " + ClaimLimits.MAX_EXPONENT + "."))
                .intValue();
    }

    @Override
    public E value(Expr e) {
        try {
            return super.value(e);
        } catch (ArithmeticException fault) {
            throw new UnreadableText(parser.positionOf(e), String.valueOf(fault.getMessage()));
        }
    }
}

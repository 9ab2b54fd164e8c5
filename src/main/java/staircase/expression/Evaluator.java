package staircase.expression;

import java.util.Map;
import java.util.Objects;
import staircase.algebra.Element;
import staircase.work.Meter;

/** Evaluates an expression in any kind of {@link Element}. A subclass says what names and calls mean. */
public abstract class Evaluator<E extends Element<E>> {
    private final E sample;

    /** The sample is any value of the kind wanted. */
    protected Evaluator(E sample) {
        this.sample = sample;
    }

    /** The value of an expression with no calls. */
    public static <E extends Element<E>> E evaluate(Expr e, E sample, Map<String, E> values) {
        return new Evaluator<>(sample) {
            @Override
            protected E name(String name) {
                return Objects.requireNonNull(values.get(name), name);
            }

            @Override
            protected E call(Expr.Call call) {
                throw new IllegalArgumentException("Unexpected call of " + call.name());
            }
        }.value(e);
    }

    protected abstract E name(String name);

    protected abstract E call(Expr.Call call);

    protected int exponent(Expr e) {
        return Exprs.valueOf(e).orElseThrow().intValueExact();
    }

    public E value(Expr e) {
        Meter.check();
        if (e instanceof Expr.Literal literal) {
            return sample.constant(literal.value());
        } else if (e instanceof Expr.Name name) {
            return name(name.name());
        } else if (e instanceof Expr.Call call) {
            return call(call);
        } else if (e instanceof Expr.Power power) {
            return value(power.base()).pow(exponent(power.exponent()));
        }
        E result = value(e.parts().get(0));
        for (Expr part : e.parts().subList(1, e.parts().size())) {
            E next = value(part);
            result = e instanceof Expr.Sum
                    ? result.plus(next)
                    : e instanceof Expr.Product ? result.times(next) : result.over(next);
        }
        return e instanceof Expr.Negation ? result.negate() : result;
    }
}

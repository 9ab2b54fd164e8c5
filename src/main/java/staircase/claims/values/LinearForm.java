package staircase.claims.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.algebra.Element;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;

/**
 * Multiples of a(n + j), by j, and a rest that has no such term.
 *
 * @param bound checks each value that is made, and counts its work
 */
public record LinearForm<E extends Element<E>>(Map<Integer, E> factors, E rest, Consumer<E> bound)
        implements Element<LinearForm<E>> {
    public LinearForm {
        factors = new HashMap<>(factors);
        factors.values().removeIf(rest.constant(0)::equals);
        bound.accept(rest);
    }

    LinearForm<E> with(E value) {
        return new LinearForm<>(Map.of(), value, bound);
    }

    /** a(n + j), for the call that says so. */
    public LinearForm<E> term(Expr.Call call) {
        return new LinearForm<>(Map.of(shift(call), rest.constant(1)), rest.constant(0), bound);
    }

    /** The j of a(n + j). */
    static int shift(Expr.Call call) {
        return shiftOf(call)
                .orElseThrow(() -> new NotChecked(
                        "a term must be a(n), a(n-j) or a(n+j), with j at most " + PasteLimits.MAX_INDEX + "."));
    }

    public static boolean isShift(Expr.Call call) {
        return shiftOf(call).isPresent();
    }

    private static Optional<Integer> shiftOf(Expr.Call call) {
        Expr index = call.parts().get(0);
        List<Expr> terms = new ArrayList<>(index instanceof Expr.Sum ? index.parts() : List.of(index));
        boolean hasN = terms.remove(Exprs.N);
        return Exprs.valueOf(Exprs.sum(terms))
                .filter(j -> hasN && j.abs().compareTo(BigInteger.valueOf(PasteLimits.MAX_INDEX)) <= 0)
                .map(BigInteger::intValue);
    }

    /** The value of a part in which no a(n + j) may stand. */
    E withoutTerms() {
        if (!factors.isEmpty()) {
            throw new NotChecked(
                    "the recurrence must be linear: its terms may be multiplied and divided by numbers only.");
        }
        return rest;
    }

    @Override
    public LinearForm<E> constant(BigInteger value) {
        return with(rest.constant(value));
    }

    @Override
    public LinearForm<E> plus(LinearForm<E> other) {
        Map<Integer, E> sum = new HashMap<>(factors);
        other.factors.forEach((shift, factor) -> sum.merge(shift, factor, Element::plus));
        other.factors.keySet().forEach(shift -> bound.accept(Objects.requireNonNull(sum.get(shift))));
        return new LinearForm<>(sum, rest.plus(other.rest), bound);
    }

    @Override
    public LinearForm<E> negate() {
        return times(constant(-1));
    }

    @Override
    public LinearForm<E> times(LinearForm<E> other) {
        if (factors.isEmpty() && !other.factors.isEmpty()) {
            return other.times(this);
        }
        E factor = other.withoutTerms();
        Map<Integer, E> product = new HashMap<>(factors);
        product.replaceAll((shift, own) -> own.times(factor));
        product.values().forEach(bound);
        return new LinearForm<>(product, rest.times(factor), bound);
    }

    @Override
    public LinearForm<E> reciprocal() {
        return with(withoutTerms().reciprocal());
    }

    /** The j of an equation's terms a(n + j), as they are written. */
    public static IntSummaryStatistics shifts(Assertion.Equation equation) {
        return equation.difference().calls("a").mapToInt(LinearForm::shift).summaryStatistics();
    }
}

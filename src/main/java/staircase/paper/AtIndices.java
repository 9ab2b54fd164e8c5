package staircase.paper;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import staircase.algebra.Chebyshev;
import staircase.algebra.Element;
import staircase.expression.Expr;
import staircase.expression.Exprs;

/** Evaluates the paper's notation for given values of k and the other indices. */
final class AtIndices<E extends Element<E>> extends ChebyshevEvaluator<E> {
    private final Map<String, E> variables;
    private final Map<String, Long> indices;
    private final Function<String, Expr> definitions;

    /** By argument. No argument depends on the index of a sum, or on k inside a reference. */
    private final Map<Expr, Chebyshev<E>> polynomials;

    /** The variables include x. The definitions give any other name, and the right side of each q_j. */
    AtIndices(Map<String, E> variables, Map<String, Long> indices, Function<String, Expr> definitions) {
        this(variables, indices, definitions, new HashMap<>());
    }

    private AtIndices(
            Map<String, E> variables,
            Map<String, Long> indices,
            Function<String, Expr> definitions,
            Map<Expr, Chebyshev<E>> polynomials) {
        super(Objects.requireNonNull(variables.get("x")));
        this.variables = variables;
        this.indices = indices;
        this.definitions = definitions;
        this.polynomials = polynomials;
    }

    AtIndices<E> with(String index, long value) {
        Map<String, Long> changed = new HashMap<>(indices);
        changed.put(index, value);
        return new AtIndices<>(variables, changed, definitions, polynomials);
    }

    @Override
    protected E name(String name) {
        E variable = variables.get(name);
        Long index = indices.get(name);
        return variable != null ? variable : value(index != null ? Exprs.number(index) : definitions.apply(name));
    }

    private int integer(Expr index) {
        return exponent(Exprs.substitute(index, indices));
    }

    private Chebyshev<E> at(Expr argument) {
        if (!polynomials.containsKey(argument)) {
            polynomials.put(argument, new Chebyshev<>(value(argument)));
        }
        return Objects.requireNonNull(polynomials.get(argument));
    }

    @Override
    E u(Expr index, Expr argument) {
        return at(argument).u(integer(index));
    }

    @Override
    E t(Expr index, Expr argument) {
        return at(argument).t(integer(index));
    }

    @Override
    E sum(Expr summand) {
        return IntStream.rangeClosed(1, integer(Exprs.name("k")))
                .mapToObj(i -> with("i", i).value(summand))
                .reduce(value(Exprs.number(0)), E::plus);
    }

    @Override
    E reference(String id, Expr k) {
        return with("k", integer(k)).value(definitions.apply(id));
    }
}

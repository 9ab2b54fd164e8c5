package staircase.claims.values;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.algebra.Chebyshev;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Element;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.sequence.CountedSequence;

/** Evaluates a pasted formula, and words whatever goes wrong. A subclass may give more names and calls a meaning. */
public class ClaimEvaluator<E extends Element<E>> extends Evaluator<E> {
    private final Map<String, E> variables;

    public ClaimEvaluator(E sample, Map<String, E> variables) {
        super(sample);
        this.variables = variables;
    }

    /** The formula for these counts: the paper's k is the alphabet size of their words. */
    public static Expr withK(Expr formula, CountedSequence sequence) {
        return sequence.words()
                .filter(words -> Exprs.mentions(formula, "k"))
                .map(words -> Exprs.substitute(formula, Map.of("k", words.k())))
                .orElse(formula);
    }

    /** A rational function of x. */
    static RationalFunction inX(Expr formula) {
        return new ClaimEvaluator<>(RationalFunction.X, Map.of("x", RationalFunction.X)).value(formula);
    }

    public static RationalFunction powerSeries(Expr formula) {
        RationalFunction function = inX(formula);
        if (function.denominator().coefficient(0).signum() == 0) {
            throw new NotChecked("it has a pole at 0, so it is not a power series.");
        }
        return function;
    }

    public static List<DecimalInteger> coefficients(RationalFunction function, int count) {
        if (!function.denominator().coefficient(0).equals(BigInteger.ONE)) {
            throw new NotChecked("its series has coefficients that are not whole numbers.");
        }
        return new Recurrence(function).terms(count).subList(0, count);
    }

    @Override
    protected E name(String name) {
        return valueOf(name, variables);
    }

    static <V> V valueOf(String name, Map<String, V> variables) {
        return Optional.ofNullable(variables.get(name)).orElseThrow(() -> misplaced(name));
    }

    static NotChecked misplaced(String name) {
        return new NotChecked(UnreadableText.quote(name) + " cannot stand where it does.");
    }

    /** U or T, by Horner's rule: their recurrence would multiply denominators that are not reduced. */
    @Override
    protected E call(Expr.Call call) {
        if (!call.name().matches("[UT]")) {
            throw new NotChecked("it has " + UnreadableText.quote(call.name())
                    + ", and only rational generating functions are checked.");
        }
        int index = whole(call.parts().get(0), ClaimLimits.MAX_POLYNOMIAL, "the index of a Chebyshev polynomial");
        Chebyshev<RationalFunction> chebyshev = new Chebyshev<>(RationalFunction.X);
        Polynomial polynomial = (call.name().equals("U") ? chebyshev.u(index) : chebyshev.t(index)).numerator();
        E argument = value(call.parts().get(1));
        E sum = argument.constant(polynomial.coefficient(polynomial.degree()));
        for (int i = polynomial.degree() - 1; i >= 0; i--) {
            sum = sum.times(argument).plus(argument.constant(polynomial.coefficient(i)));
        }
        return sum;
    }

    @Override
    protected int exponent(Expr e) {
        return whole(e, PasteLimits.MAX_INDEX, "an exponent here");
    }

    static int whole(Expr e, int most, String what) {
        return Exprs.valueOf(Exprs.substitute(e, Map.of()))
                .filter(value -> value.abs().compareTo(BigInteger.valueOf(most)) <= 0)
                .orElseThrow(() -> new NotChecked(what + " must be a whole number from -" + most + " to " + most + "."))
                .intValue();
    }

    @Override
    public E value(Expr e) {
        try {
            return super.value(e);
        } catch (ArithmeticException divisionByZero) {
            throw new NotChecked("it divides by zero.");
        }
    }
}

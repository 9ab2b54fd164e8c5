package staircase.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Symbolic;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;

/**
 * Evaluates the paper's notation for every k at once. With x = (z + 1/z)/2, U_n(x) = (z^(n+1) - z^-(n+1)) / (z - 1/z).
 * Treating z^k, z^i and z^(ki) as further variables makes each side of an identity one rational function, and a sum
 * over i a few geometric series. If the two functions are equal, so are the sides for every k.
 */
final class ForAllIndices extends ChebyshevEvaluator<Symbolic> {
    private static final int V = 3;
    private static final int P = 4;

    /** An index is held as a polynomial, with k as X and the second index (i or m) as X^SECOND. */
    private static final int SECOND = 16;

    /** z, k, z^k, z^i and z^(ki). */
    private final List<Symbolic> variables;

    private final Function<String, Expr> rightSides;
    private final int shift;

    private ForAllIndices(List<Symbolic> variables, Function<String, Expr> rightSides, int shift) {
        super(variables.get(0));
        this.variables = variables;
        this.rightSides = rightSides;
        this.shift = shift;
    }

    static boolean proves(Expr left, Expr right, Function<String, Expr> rightSides) {
        ForAllIndices evaluator = new ForAllIndices(Symbolic.variables(5), rightSides, 0);
        return evaluator.value(left).sameAs(evaluator.value(right));
    }

    @Override
    protected Symbolic name(String name) {
        return switch (name) {
            case "x" -> t(Exprs.number(1), Exprs.X);
            case "k" -> variables.get(1).plus(variables.get(1).constant(shift));
            default -> throw new IllegalArgumentException(name + " may stand in an index only.");
        };
    }

    private Polynomial index(Expr e) {
        RationalFunction k = RationalFunction.of(Polynomial.of(shift, 1));
        RationalFunction second = RationalFunction.X.pow(SECOND);
        RationalFunction index = Evaluator.evaluate(e, k, Map.of("k", k, "i", second, "m", second));
        return index.numerator().dividedBy(index.denominator());
    }

    /** The j of an argument T_j(x), at which z^j takes the place of z. */
    private Polynomial multiple(Expr argument) {
        if (argument instanceof Expr.Call call
                && call.name().equals("T")
                && call.parts().size() == 1) {
            return index(call.parts().get(0));
        } else if (argument.equals(Exprs.X)) {
            return Polynomial.ONE;
        }
        throw new IllegalArgumentException("An argument must be x or T(j).");
    }

    private Symbolic zToThe(Polynomial exponent) {
        Map<Integer, Integer> variableOf = Map.of(0, 0, 1, 2, SECOND, V, SECOND + 1, P);
        Symbolic power = variables.get(0).constant(1);
        for (int i = 0; i <= exponent.degree(); i++) {
            if (exponent.coefficient(i).signum() != 0) {
                Symbolic base = variables.get(
                        Objects.requireNonNull(variableOf.get(i), "An index must be linear in each letter."));
                power = power.times(base.pow(exponent.coefficient(i).intValueExact()));
            }
        }
        return power;
    }

    @Override
    Symbolic u(Expr index, Expr argument) {
        Symbolic top = zToThe(index(index).plus(Polynomial.ONE).times(multiple(argument)));
        Symbolic y = zToThe(multiple(argument));
        return top.minus(top.reciprocal()).over(y.minus(y.reciprocal()));
    }

    @Override
    Symbolic t(Expr index, Expr argument) {
        Symbolic power = zToThe(index(index).times(multiple(argument)));
        return power.plus(power.reciprocal()).over(power.constant(2));
    }

    /** The sum of z^(ei) over i = 1..k is z^e (z^(ek) - 1) / (z^e - 1), or k for e = 0. */
    @Override
    Symbolic sum(Expr summand) {
        Symbolic term = value(summand);
        if (!Set.of(0).containsAll(term.byPowersOf(P).keySet())) {
            throw new IllegalArgumentException("A summand's indices must not multiply k by i.");
        }
        Symbolic one = term.constant(1);
        Symbolic sum = term.constant(0);
        for (Map.Entry<Integer, Symbolic> part : term.byPowersOf(V).entrySet()) {
            Symbolic ratio = variables.get(0).pow(part.getKey());
            Symbolic last = zToThe(index(Exprs.name("k"))).pow(part.getKey());
            Symbolic series = part.getKey() == 0
                    ? name("k")
                    : ratio.times(last.minus(one)).over(ratio.minus(one));
            sum = sum.plus(part.getValue().times(series));
        }
        return sum;
    }

    @Override
    Symbolic reference(String id, Expr k) {
        Polynomial shifted = index(k).minus(Polynomial.of(0, 1));
        if (shifted.degree() > 0) {
            throw new IllegalArgumentException("A reference must be to k plus a constant.");
        }
        return new ForAllIndices(variables, rightSides, shifted.coefficient(0).intValueExact())
                .value(rightSides.apply(id));
    }
}

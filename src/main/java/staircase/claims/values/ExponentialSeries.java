package staircase.claims.values;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import staircase.algebra.Element;
import staircase.algebra.roots.ExponentialPolynomial.Term;
import staircase.algebra.roots.Surd;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.NotChecked;

/**
 * A sum of terms c x^j exp(bx). Its coefficient of x^n/n! is the sum of c n (n - 1) ... (n - j + 1) b^(n - j).
 *
 * @param terms the nonzero c for each j and b
 */
public record ExponentialSeries(Map<Term, Surd> terms) implements Element<ExponentialSeries> {
    private static final String SHAPE =
            "an exponential generating function may have exp, sinh and cosh of multiples of x, and polynomials.";

    public ExponentialSeries {
        terms = new HashMap<>(terms);
        terms.values().removeIf(Surd::isZero);
    }

    public static ExponentialSeries of(Expr formula) {
        ExponentialSeries x = new ExponentialSeries(Map.of(new Term(1, Surd.ZERO), Surd.ONE));
        return new ClaimEvaluator<>(x, Map.of("x", x)) {
            @Override
            protected ExponentialSeries call(Expr.Call call) {
                if (!call.name().matches("exp|cosh|sinh")) {
                    return number(call);
                }
                ExponentialSeries rising = value(call.parts().get(0)).exp();
                return switch (call.name()) {
                    case "cosh" -> rising.plus(rising.reciprocal()).over(x.constant(2));
                    case "sinh" -> rising.minus(rising.reciprocal()).over(x.constant(2));
                    default -> rising;
                };
            }

            @Override
            public ExponentialSeries value(Expr e) {
                return e instanceof Expr.Power && !Exprs.mentions(e, "x") ? number(e) : super.value(e);
            }

            private ExponentialSeries number(Expr e) {
                if (Exprs.mentions(e, "x") || Exprs.mentions(e, "n")) {
                    throw new NotChecked(SHAPE);
                }
                return x.single(Surd.ZERO, TermEvaluator.constant(e));
            }
        }.value(formula);
    }

    private ExponentialSeries single(Surd rate, Surd factor) {
        return new ExponentialSeries(Map.of(new Term(0, rate), factor));
    }

    private ExponentialSeries exp() {
        Term x = new Term(1, Surd.ZERO);
        if (!Set.of(x).containsAll(terms.keySet())) {
            throw new NotChecked(SHAPE);
        }
        return single(terms.getOrDefault(x, Surd.ZERO), Surd.ONE);
    }

    /** The formula for a(n) at this n. */
    public Expr coefficient(int n) {
        return Exprs.sum(terms.entrySet().stream()
                .filter(term -> term.getKey().power() <= n)
                .map(term -> Exprs.product(Exprs.number(term.getValue()), coefficient(term.getKey(), n)))
                .toList());
    }

    private static Expr coefficient(Term term, long n) {
        Expr falling = Exprs.product(LongStream.range(0, term.power())
                .mapToObj(i -> Exprs.number(n - i))
                .toList());
        return Exprs.product(falling, Exprs.power(Exprs.number(term.base()), n - term.power()));
    }

    @Override
    public ExponentialSeries constant(BigInteger value) {
        return single(Surd.ZERO, Surd.ONE.constant(value));
    }

    @Override
    public ExponentialSeries plus(ExponentialSeries other) {
        TestSteps.spend(terms.size());
        Map<Term, Surd> sum = new HashMap<>(terms);
        other.terms.forEach((term, factor) -> sum.merge(term, factor, (a, b) -> TestSteps.checked(a.plus(b))));
        return new ExponentialSeries(sum);
    }

    @Override
    public ExponentialSeries negate() {
        return times(constant(-1));
    }

    @Override
    public ExponentialSeries times(ExponentialSeries other) {
        Map<Term, Surd> product = new HashMap<>();
        terms.forEach((a, left) -> other.terms.forEach((b, right) -> product.merge(
                new Term(
                        Math.addExact(a.power(), b.power()),
                        TestSteps.checked(a.base().plus(b.base()))),
                TestSteps.checked(left.times(right)),
                Surd::plus)));
        return new ExponentialSeries(product);
    }

    @Override
    public ExponentialSeries reciprocal() {
        if (terms.size() != 1 || terms.keySet().iterator().next().power() > 0) {
            throw new NotChecked(SHAPE);
        }
        Map.Entry<Term, Surd> only = terms.entrySet().iterator().next();
        return single(only.getKey().base().negate(), only.getValue().reciprocal());
    }
}

package staircase.claims.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Factor;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.roots.AtRoots;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.NotChecked;
import staircase.work.Cost;
import staircase.work.Meter;

/**
 * The sum of c(n, r) r^n over the roots r of a polynomial, where c is a polynomial in n. It obeys a recurrence whose
 * order is the number of roots times one more than that degree.
 *
 * @param differences the forward differences of c in n, at n = 0
 */
public record RootSum(List<AtRoots> differences, AtRoots root) {
    private static final String SHAPE =
            "a sum over roots must be added on its own, and its term must be r^n times a polynomial in n and r, perhaps over one in r.";
    private static final Expr R_TO_THE_N = new Expr.Power(Exprs.name("r"), Exprs.N);

    /** An equation's root sums, each with its sign in its term, and what is left. */
    public record Split(List<Expr.Call> sums, Expr rest) {
        public static Split of(Expr difference) {
            List<Expr.Call> sums = new ArrayList<>();
            Expr rest = without(difference, false, sums);
            if (rest.all().anyMatch(part -> Exprs.isCall(part, Exprs.ROOT_SUM))) {
                throw new NotChecked(SHAPE);
            }
            return new Split(sums, rest);
        }

        private static Expr without(Expr e, boolean negated, List<Expr.Call> sums) {
            if (Exprs.isCall(e, Exprs.ROOT_SUM)) {
                Expr term = e.parts().get(1);
                sums.add(new Expr.Call(
                        Exprs.ROOT_SUM, List.of(e.parts().get(0), negated ? new Expr.Negation(term) : term)));
                return Exprs.number(0);
            }
            boolean additive = e instanceof Expr.Sum || e instanceof Expr.Negation;
            return additive
                    ? e.withParts(e.parts().stream()
                            .map(part -> without(part, negated != e instanceof Expr.Negation, sums))
                            .toList())
                    : e;
        }
    }

    /** Bounds the sizes, and gives the cost. */
    public static Cost cost(Expr.Call call) {
        FormulaBound roots = FormulaBound.of(inX(call.parts().get(0)));
        Expr factor = withoutPower(call.parts().get(1));
        if (roots.degree() > Factor.MAX_DEGREE || roots.degree() * (degreeInN(factor) + 1L) > ClaimLimits.MAX_ORDER) {
            throw new NotChecked(
                    "a sum may run over " + Factor.MAX_DEGREE + " roots at most, and fewer if it has powers of n.");
        }
        return ClaimCosts.rootSum(
                roots,
                FormulaBound.of(inX(Exprs.substitute(factor, Map.of("n", (long) ClaimLimits.MAX_ORDER)))),
                degreeInN(factor));
    }

    public static RootSum of(Expr.Call call) {
        RationalFunction roots = ClaimEvaluator.inX(inX(call.parts().get(0)));
        Polynomial monic = roots.numerator();
        if (!roots.denominator().equals(Polynomial.ONE)
                || monic.degree() < 1
                || !monic.coefficient(monic.degree()).equals(BigInteger.ONE)
                || monic.coefficient(0).signum() == 0) {
            throw new NotChecked(
                    "the polynomial of a sum over roots must lead with 1, have whole coefficients, and not vanish at 0.");
        }
        AtRoots r = AtRoots.root(monic);
        Expr factor = withoutPower(call.parts().get(1));
        List<AtRoots> values = new ArrayList<>();
        for (int n = 0; n <= degreeInN(factor); n++) {
            values.add(new ClaimEvaluator<>(r, Map.of("r", r, "n", r.constant(n))).value(factor));
        }
        for (int order = 1; order < values.size(); order++) {
            for (int i = values.size() - 1; i >= order; i--) {
                values.set(i, values.get(i).minus(values.get(i - 1)));
            }
        }
        return new RootSum(List.copyOf(values), r);
    }

    private static Expr inX(Expr e) {
        if (Exprs.mentions(e, "t")) {
            throw new NotChecked(SHAPE);
        }
        return Exprs.rewrite(e, part -> part.equals(Exprs.name("r")) ? Exprs.X : part);
    }

    /** The term over its one factor r^n. */
    private static Expr withoutPower(Expr term) {
        if (term.equals(R_TO_THE_N)) {
            return Exprs.number(1);
        }
        List<Expr> parts = new ArrayList<>(term.parts());
        int factors = term instanceof Expr.Quotient
                ? 1
                : term instanceof Expr.Product || term instanceof Expr.Negation ? parts.size() : 0;
        int holder = IntStream.range(0, factors)
                .filter(i -> parts.get(i).all().anyMatch(R_TO_THE_N::equals))
                .findFirst()
                .orElseThrow(() -> new NotChecked(SHAPE));
        parts.set(holder, withoutPower(parts.get(holder)));
        return term.withParts(parts);
    }

    private static int degreeInN(Expr e) {
        if (!Exprs.mentions(e, "n")) {
            return 0;
        } else if (e instanceof Expr.Name) {
            return 1;
        } else if (e instanceof Expr.Power power) {
            int exponent = ClaimEvaluator.whole(power.exponent(), ClaimLimits.MAX_ORDER, "an exponent here");
            if (exponent >= 0) {
                return Math.min(ClaimLimits.MAX_ORDER, exponent * degreeInN(power.base()));
            }
        } else if (!(e instanceof Expr.Call)
                && !(e instanceof Expr.Quotient quotient && Exprs.mentions(quotient.below(), "n"))) {
            IntStream degrees = e.parts().stream().mapToInt(RootSum::degreeInN);
            return Math.min(
                    ClaimLimits.MAX_ORDER, e instanceof Expr.Sum ? degrees.max().orElseThrow() : degrees.sum());
        }
        throw new NotChecked(SHAPE);
    }

    public int order() {
        return differences.size() * root.modulus().degree();
    }

    /** Each difference times r^n sums to a sequence with the roots' own recurrence, which its first terms start. */
    public IntFunction<Fraction> values() {
        Polynomial monic = root.modulus();
        List<List<Fraction>> sums = differences.stream()
                .<List<Fraction>>map(c -> new ArrayList<>(Stream.iterate(c, root::times)
                        .limit(monic.degree())
                        .map(AtRoots::sum)
                        .toList()))
                .toList();
        return n -> {
            Fraction total = Fraction.ZERO;
            Fraction binomial = Fraction.of(1);
            for (int j = 0; j < sums.size(); j++) {
                extend(sums.get(j), monic, n);
                total = total.plus(binomial.times(sums.get(j).get(n)));
                binomial = binomial.times(Fraction.of((long) n - j)).over(Fraction.of(j + 1L));
            }
            return total;
        };
    }

    private static void extend(List<Fraction> terms, Polynomial monic, int last) {
        while (terms.size() <= last) {
            Meter.check();
            int start = terms.size() - monic.degree();
            terms.add(IntStream.range(0, monic.degree())
                    .mapToObj(i -> terms.get(start + i).times(Fraction.of(monic.coefficient(i))))
                    .reduce(Fraction.ZERO, Fraction::minus));
        }
    }
}

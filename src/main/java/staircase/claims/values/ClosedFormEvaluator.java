package staircase.claims.values;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import staircase.algebra.Fraction;
import staircase.algebra.roots.ExponentialPolynomial;
import staircase.algebra.roots.Surd;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.NotChecked;

/** Evaluates an equation in n exactly: its terms a(n + j), and a rest made of powers, roots and polynomials. */
public final class ClosedFormEvaluator extends ClaimEvaluator<LinearForm<ExponentialPolynomial>> {
    private static final Surd ROOT_FIVE = Surd.sqrt(Fraction.of(5));
    private static final Surd PHI = ROOT_FIVE.plus(Surd.ONE).over(Surd.ONE.constant(2));
    private static final Surd PSI = Surd.ONE.minus(PHI);

    /** One number may mix five independent square roots. */
    private static final int MAX_PARTS = 32;

    private static final int MAX_BITS = 40_000;

    private final LinearForm<ExponentialPolynomial> n;

    /** a n + b. */
    private record Linear(Fraction slope, Fraction start) {}

    private ClosedFormEvaluator(LinearForm<ExponentialPolynomial> n) {
        super(n, Map.of("n", n));
        this.n = n;
    }

    public static LinearForm<ExponentialPolynomial> evaluate(Expr formula) {
        return new ClosedFormEvaluator(new LinearForm<>(Map.of(), ExponentialPolynomial.N, ClosedFormEvaluator::bound))
                .value(formula);
    }

    private static void bound(ExponentialPolynomial value) {
        int parts = value.terms().entrySet().stream()
                .mapToInt(term -> Math.max(
                        term.getValue().parts().size(),
                        term.getKey().base().parts().size()))
                .sum();
        if (value.order() > ClaimLimits.MAX_ORDER
                || parts > 2 * ClaimLimits.MAX_ORDER
                || value.bits() > MAX_BITS
                || value.terms().values().stream()
                        .anyMatch(factor -> factor.parts().size() > MAX_PARTS)) {
            throw new NotChecked("multiplied out, it has more than " + ClaimLimits.MAX_ORDER
                    + " powers, or numbers too long to check.");
        }
    }

    @Override
    public LinearForm<ExponentialPolynomial> value(Expr e) {
        if (e instanceof Expr.Quotient quotient) {
            return value(quotient.above()).times(n.with(reciprocal(plain(quotient.below()))));
        }
        return e instanceof Expr.Power power ? power(value(power.base()), linear(power.exponent())) : super.value(e);
    }

    @Override
    protected LinearForm<ExponentialPolynomial> call(Expr.Call call) {
        Expr argument = call.parts().get(0);
        return switch (call.name()) {
            case "a" -> n.term(call);
            case "sqrt" ->
                constant(root(number(Exprs.mentions(argument, "n") ? ExponentialPolynomial.N : plain(argument))));
            case "binomial" -> binomial(value(argument), call.parts().get(1));
            case "Fibonacci", "Lucas" -> fibonacci(call.name().equals("Lucas"), linear(argument));
            default -> throw new NotChecked(call.name() + " has no meaning in a closed form here.");
        };
    }

    /** Binet: F(m) = (phi^m - psi^m)/sqrt(5), and L(m) = phi^m + psi^m. */
    private LinearForm<ExponentialPolynomial> fibonacci(boolean lucas, Linear index) {
        if (!index.slope.isInteger() || !index.start.isInteger()) {
            throw new NotChecked("the index of a Fibonacci or Lucas number must be whole.");
        }
        LinearForm<ExponentialPolynomial> large = power(constant(PHI), index);
        LinearForm<ExponentialPolynomial> small = power(constant(PSI), index);
        return lucas ? large.plus(small) : large.minus(small).over(constant(ROOT_FIVE));
    }

    private LinearForm<ExponentialPolynomial> binomial(LinearForm<ExponentialPolynomial> top, Expr lower) {
        int bottom = whole(lower, ClaimLimits.MAX_POLYNOMIAL, "the lower part of a binomial coefficient");
        LinearForm<ExponentialPolynomial> product = n.constant(bottom < 0 ? 0 : 1);
        for (int i = 0; i < bottom; i++) {
            product = product.times(top.minus(n.constant(i))).over(n.constant(i + 1L));
        }
        return product;
    }

    /** c^(an + b) is c^b (c^a)^n. */
    private LinearForm<ExponentialPolynomial> power(LinearForm<ExponentialPolynomial> base, Linear exponent) {
        if (exponent.slope.isZero()) {
            return power(base, exponent.start);
        }
        LinearForm<ExponentialPolynomial> c = constant(number(base.withoutTerms()));
        return n.with(ExponentialPolynomial.geometric(
                number(power(c, exponent.start).rest()),
                number(power(c, exponent.slope).rest())));
    }

    private LinearForm<ExponentialPolynomial> power(LinearForm<ExponentialPolynomial> base, Fraction exponent) {
        if (exponent.denominator().compareTo(BigInteger.TWO) > 0) {
            throw new NotChecked("of the roots, only square roots are checked.");
        }
        int whole = exponent(Exprs.number(exponent.numerator()));
        LinearForm<ExponentialPolynomial> raised =
                exponent.isInteger() ? base : constant(root(number(base.withoutTerms())));
        return whole < 0 ? n.with(reciprocal(raised.withoutTerms())).pow(-whole) : raised.pow(whole);
    }

    private static ExponentialPolynomial reciprocal(ExponentialPolynomial value) {
        if (!value.isGeometric()) {
            throw new NotChecked("it divides by something that depends on n, and is not a plain power.");
        } else if (value.terms().keySet().stream().anyMatch(term -> term.base().isZero())
                || value.terms().isEmpty()) {
            throw new NotChecked("it divides by zero.");
        }
        return value.reciprocal();
    }

    private static Surd root(Surd radicand) {
        return Surd.sqrt(radicand.rational()
                .filter(value -> value.numerator().multiply(value.denominator()).bitLength() <= Surd.MAX_RADICAND_BITS)
                .orElseThrow(() ->
                        new NotChecked("under a square root there must be a rational number of at most 18 digits.")));
    }

    private Linear linear(Expr e) {
        ExponentialPolynomial value = plain(e);
        Surd slope = value.at(1).minus(value.at(0));
        Optional<Fraction> start = value.minus(ExponentialPolynomial.N.times(ExponentialPolynomial.of(slope)))
                .asConstant()
                .flatMap(Surd::rational);
        if (start.isEmpty() || slope.rational().isEmpty()) {
            throw new NotChecked("an exponent or an index must be linear in n, as 2n + 1 is.");
        }
        return new Linear(slope.rational().get(), start.get());
    }

    private ExponentialPolynomial plain(Expr e) {
        return value(e).withoutTerms();
    }

    private LinearForm<ExponentialPolynomial> constant(Surd value) {
        return n.with(ExponentialPolynomial.of(value));
    }

    private static Surd number(ExponentialPolynomial value) {
        return value.asConstant()
                .orElseThrow(() ->
                        new NotChecked("what stands under a root, or is raised to a power with n, must be a number."));
    }
}

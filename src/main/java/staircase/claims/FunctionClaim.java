package staircase.claims;

import static staircase.claims.ClaimLimits.MAX_SHIFT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.algebra.Element;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Parser;
import staircase.expression.UnreadableText;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** A generating function, claimed for the lengths from {@code from} on. */
final class FunctionClaim implements Claim {
    private final Parser parser;
    private final Expr formula;
    private final int from;
    private final Size size;

    FunctionClaim(Parser parser, int from) {
        this.parser = parser;
        this.formula = parser.sides(1).get(0);
        this.from = from;
        this.size = evaluate(Size.variable());
    }

    @Override
    public String conditions() {
        return from == 0 ? "" : "for n ≥ " + from;
    }

    @Override
    public List<Expr> sides() {
        return List.of(formula);
    }

    @Override
    public Plan<Verdict> check(Words words) {

        Cost cost = size.cost()
                .plus(Discrepancy.cost(words, size.degree(), size.bits(), from))
                .plus(Cost.ofNanos(
                        2.0
                                * MAX_SHIFT
                                * Size.reductionNanos(
                                        Formulas.order(words) + size.degree() / 4.0,
                                        size.bits() + Formulas.order(words)),
                        0));
        return Formulas.oneVariable(words).then(cost, truth -> {
            RationalFunction claimed = evaluate(RationalFunction.X);
            if (claimed.denominator().coefficient(0).signum() == 0) {
                throw new UnreadableText(
                        parser.positionOf(formula), "this has a pole at 0, so it is not a power series.");
            }
            Discrepancy error = new Discrepancy(claimed.minus(truth));
            return error.vanishesFrom(from)
                    ? Verdict.proved(error.vanishesFrom().orElseThrow())
                    : error.refute(from, truth, alignment(claimed, truth));
        });
    }

    private <E extends Element<E>> E evaluate(E variable) {
        String letter = formula.all()
                .flatMap(e -> e instanceof Expr.Name name ? Stream.of(name.name()) : Stream.empty())
                .findFirst()
                .orElse("x");
        return new ClaimEvaluator<>(parser, variable, name -> {
                    if (!name.matches("(?i)[xzqty]")) {
                        throw new ArithmeticException(
                                UnreadableText.quote(name)
                                        + " is not known here. A generating function is a rational function of one letter: x, z, q, t or y.");
                    } else if (!name.equalsIgnoreCase(letter)) {
                        throw new ArithmeticException(
                                "this is a second variable, and only functions of one letter are checked. Choose a family, or put a number for t.");
                    }
                    return variable;
                })
                .value(formula);
    }

    /** The shift under which the claim is right from the earliest term on. Only one with the true poles can be. */
    private static Optional<Verdict.Alignment> alignment(RationalFunction claimed, RationalFunction truth) {
        if (!new RationalFunction(claimed.denominator(), truth.denominator()).isPolynomial()
                || claimed.denominator().degree() != truth.denominator().degree()) {
            return Optional.empty();
        }
        List<Verdict.Alignment> found = new ArrayList<>();
        for (int shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++) {
            RationalFunction error = claimed.times(RationalFunction.X.pow(Math.max(0, shift)))
                    .minus(truth.times(RationalFunction.X.pow(Math.max(0, -shift))));
            if (error.isPolynomial()) {
                found.add(new Verdict.Alignment(
                        shift, Math.max(Math.max(0, -shift), error.numerator().degree() + 1 - Math.max(0, shift))));
            }
        }
        return found.stream()
                .min(Comparator.comparingLong(Verdict.Alignment::from).thenComparingInt(a -> Math.abs(a.shift())));
    }
}

package staircase.claims;

import static staircase.claims.ClaimLimits.MAX_EXPONENT;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import staircase.algebra.Decimal;
import staircase.algebra.Element;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.UnreadableText;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** A linear recurrence with constant coefficients. With no range, the claim is that it holds from some n on. */
final class RecurrenceClaim implements Claim {
    private final Parser parser;
    private final List<Expr> sides;
    private final OptionalInt from;
    private final Map<Integer, BigInteger> firstValues;
    private final Size size;
    private final IntSummaryStatistics shifts = new IntSummaryStatistics();

    /** The first values are in order of their index. */
    RecurrenceClaim(Parser parser, OptionalInt from, Map<Integer, BigInteger> firstValues) {
        this.parser = parser;
        this.sides = parser.sides(2);
        this.from = from;
        this.firstValues = firstValues;
        Size one = Size.variable().constant(1);
        this.size = evaluate(one, shift -> {
            shifts.accept(shift);
            return one;
        });
    }

    @Override
    public List<Expr> sides() {
        return sides;
    }

    @Override
    public String conditions() {
        String values = firstValues.entrySet().stream()
                .map(value -> "a(" + value.getKey() + ") = " + value.getValue())
                .collect(Collectors.joining(", "));
        if (from.isPresent()) {
            return "for n ≥ " + from.getAsInt() + (values.isEmpty() ? "" : ", with " + values);
        }
        return values.isEmpty() ? "from some n on" : "right after the first values " + values;
    }

    @Override
    public Plan<Verdict> check(Words words) {
        int span = shifts.getCount() == 0 ? 0 : shifts.getMax() - shifts.getMin();
        int start = Math.max(span, from.orElse(0) + Math.max(0, shifts.getMax()));
        int longest = Math.max(start, lastGiven());
        // The discrepancy's denominator is the true one, whatever the claim's order.
        Cost cost = size.cost()
                .repeated(1.0 + shifts.getCount())
                .plus(Cost.ofNanos(3 * span * Size.reductionNanos(Math.sqrt(Formulas.order(words)), size.bits()), 0))
                .plus(Discrepancy.cost(words, Math.min(span, 300), size.bits(), longest));
        return Formulas.oneVariable(words).then(cost, this::decide);
    }

    private Verdict decide(RationalFunction truth) {
        LinearForm form = evaluate(LinearForm.term(0), LinearForm::term);
        if (form.factors().isEmpty()) {
            throw new UnreadableText(parser.positionOf(sides.get(0)), "no term a(n) is left in this equation.");
        }
        int top = Collections.max(form.factors().keySet());
        int order = top - Collections.min(form.factors().keySet());
        // Solved for the last term, the claim misses by -(sum of c_j a(n + j) + constant) / c_top.
        BigInteger common = form.factors().values().stream()
                .map(Fraction::denominator)
                .distinct()
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
        Polynomial factors = Polynomial.of(
                order + 1,
                i -> form.factors()
                        .getOrDefault(top - i, Fraction.ZERO)
                        .times(Fraction.of(common))
                        .numerator());
        RationalFunction constant = RationalFunction.of(form.offset().times(Fraction.of(common)))
                .over(RationalFunction.of(Polynomial.of(1, -1)));
        Discrepancy error = new Discrepancy(truth.times(RationalFunction.of(factors))
                .plus(constant)
                .over(truth.constant(factors.coefficient(0).negate())));

        boolean unranged = from.isEmpty() && firstValues.isEmpty();
        // First values without a range define the sequence, so the recurrence must take over right after them.
        int start = unranged ? order : Math.max(order, from.isPresent() ? from.getAsInt() + top : lastGiven() + 1);
        Optional<Verdict.Alignment> eventually = error.vanishesFrom().stream()
                .mapToObj(length -> new Verdict.Alignment(0, Math.max(0, Math.max(order, length) - top)))
                .findFirst();
        boolean holds = unranged ? eventually.isPresent() : error.vanishesFrom(start);
        Verdict verdict =
                holds ? Verdict.proved(eventually.orElseThrow().from()) : error.refute(start, truth, eventually);
        return wrongFirstValue(truth, eventually)
                .filter(wrong -> holds || wrong.n() < verdict.n())
                .orElse(verdict);
    }

    /** The index of the last first value, or 0. */
    private int lastGiven() {
        return firstValues.keySet().stream().max(Integer::compare).orElse(0);
    }

    private Optional<Verdict> wrongFirstValue(RationalFunction truth, Optional<Verdict.Alignment> eventually) {
        List<Decimal> counts = new Recurrence(truth).terms(lastGiven());
        return firstValues.entrySet().stream()
                .filter(value -> !counts.get(value.getKey()).toBigInteger().equals(value.getValue()))
                .findFirst()
                .map(value -> Verdict.refuted(
                        value.getKey(),
                        Fraction.of(counts.get(value.getKey()).toBigInteger()),
                        Fraction.of(value.getValue()),
                        eventually));
    }

    /** The left side less the right. */
    private <E extends Element<E>> E evaluate(E sample, IntFunction<E> term) {
        Function<String, E> names = name -> {
            throw new ArithmeticException(
                    UnreadableText.quote(name) + " cannot stand here: the coefficients must be numbers.");
        };
        Expr difference = new Expr.Sum(List.of(sides.get(0), new Expr.Negation(sides.get(1))));
        return new ClaimEvaluator<>(parser, sample, names, call -> term.apply(shift(call))).value(difference);
    }

    /** The j of a(n + j). */
    private static int shift(Expr.Call call) {
        Expr index = call.parts().get(0);
        List<Expr> terms = new ArrayList<>(index instanceof Expr.Sum ? index.parts() : List.of(index));
        boolean hasN = terms.remove(Exprs.name("n")) || terms.remove(Exprs.name("N"));
        return Exprs.valueOf(Exprs.sum(terms))
                .filter(j ->
                        hasN && call.parts().size() == 1 && j.abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) <= 0)
                .orElseThrow(() -> new ArithmeticException(
                        "a term must be a(n), a(n-j) or a(n+j), with j at most " + MAX_EXPONENT + "."))
                .intValue();
    }
}

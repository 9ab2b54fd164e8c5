package staircase.claims.judges;

import java.math.BigInteger;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.algebra.roots.ExponentialPolynomial;
import staircase.algebra.roots.Surd;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.ClosedFormEvaluator;
import staircase.claims.values.FormulaBound;
import staircase.claims.values.LinearForm;
import staircase.claims.values.RootSum;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Range;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/** A recurrence or a closed form, in numbers or in polynomials in t. This class evaluates it for {@link Residuals}. */
record EquationJudge(Assertion.Equation equation, Expr difference, List<Expr.Call> rootSums) {

    /** The bits in a closed form's values at the last index that its proof needs. */
    private static final long MAX_VALUE_BITS = 400_000;

    static Judge of(Assertion.Equation equation, CountedSequence sequence) {
        RootSum.Split split = RootSum.Split.of(equation.difference());
        EquationJudge judge = new EquationJudge(equation, split.rest(), split.sums());
        boolean inT = Exprs.mentions(split.rest(), "t");
        if (inT && (!split.sums().isEmpty() || equation.range().parity() != Range.Parity.ANY)) {
            throw new NotChecked("with t, neither a sum over roots nor a range for even or odd n is checked.");
        }
        Truth.Need need = inT ? Truth.Need.ROWS : Truth.Need.FUNCTION;
        return new Judge(need, judge.cost(sequence, need), inT ? judge::ofRows : judge::ofCounts);
    }

    private Cost cost(CountedSequence sequence, Truth.Need need) {
        boolean inT = need == Truth.Need.ROWS;
        IntSummaryStatistics shifts = LinearForm.shifts(equation);
        Expr shape = Exprs.rewrite(difference, part -> Exprs.isCall(part, "a") ? Exprs.number(1) : part);
        boolean closedForm = shape.all()
                .anyMatch(part -> part instanceof Expr.Call || part instanceof Expr.Power || part.equals(Exprs.N));
        Cost evaluating = closedForm && !inT
                ? ClaimCosts.CLOSED_FORM
                : FormulaBound.of(shape).cost();
        int last = equation.latestStart() + Math.max(0, shifts.getMax()) - Math.min(0, shifts.getMin());
        int bits = shape.all()
                .mapToInt(part -> Exprs.valueOf(part).map(BigInteger::bitLength).orElse(0))
                .max()
                .orElse(0);
        return rootSums.stream()
                .map(RootSum::cost)
                .reduce(evaluating, Cost::plus)
                .plus(ClaimCosts.equation(
                        sequence, need.series(sequence).order(), inT, last, (double) shifts.getCount(), bits));
    }

    private Judgement ofCounts(Truth truth) {
        LinearForm<ExponentialPolynomial> form = ClosedFormEvaluator.evaluate(difference);
        NavigableMap<Integer, Surd> factors = new TreeMap<>();
        form.factors().forEach((shift, factor) -> factors.put(shift, coefficient(factor)));
        ExponentialPolynomial rest = form.rest();
        long baseBits = rest.terms().keySet().stream()
                .mapToLong(term -> term.base().bits())
                .sum();
        List<RootSum> sums = rootSums.stream().map(RootSum::of).toList();
        List<IntFunction<Fraction>> sumsAt = sums.stream().map(RootSum::values).toList();
        int restOrder = rest.order() + sums.stream().mapToInt(RootSum::order).sum();
        IntFunction<Surd> restAt = n -> {
            if (baseBits * n > MAX_VALUE_BITS) {
                throw new NotChecked("its values grow too fast to compare as far as the proof needs.");
            }
            return sumsAt.stream()
                    .map(sum -> Surd.of(sum.apply(n)))
                    .reduce(rest.asConstant().orElseGet(() -> rest.at(n)), Surd::plus);
        };
        Recurrence recurrence = new Recurrence(truth.function());
        IntFunction<Stream<Surd>> terms =
                last -> recurrence.terms(last).stream().map(term -> Surd.ONE.constant(term.toBigInteger()));
        var counts = new Residuals.Sequence<>(recurrence.order(), recurrence.validFrom(), terms, Exprs::number);
        var residual = new Residuals.Form<>(
                factors, restAt, restOrder, rest.asConstant().isPresent() && sums.isEmpty());
        return new Residuals<>(equation, truth.setting(Truth.Need.FUNCTION), residual, counts).judge();
    }

    private static Surd coefficient(ExponentialPolynomial factor) {
        return factor.asConstant()
                .orElseThrow(() -> new NotChecked("the coefficients of a recurrence must be numbers, with no n."));
    }

    private Judgement ofRows(Truth truth) {
        LinearForm<RationalFunction> t =
                new LinearForm<>(Map.of(), RationalFunction.X, bounded -> {}); // by its FormulaBound
        LinearForm<RationalFunction> form = new ClaimEvaluator<>(t, Map.of("t", t)) {
            @Override
            protected LinearForm<RationalFunction> call(Expr.Call call) {
                return call.name().equals("a") ? t.term(call) : super.call(call);
            }
        }.value(difference);
        BivariateFunction function = truth.rows();
        int order = function.denominator().degree();

        IntFunction<Stream<RationalFunction>> terms =
                last -> function.rows(last).stream().map(RationalFunction::of);
        var rows = new Residuals.Sequence<>(order, function.validFrom(), terms, row -> Exprs.rational(row, "t"));
        var residual = new Residuals.Form<>(new TreeMap<>(form.factors()), n -> form.rest(), 1, true);
        return new Residuals<>(equation, truth.setting(Truth.Need.ROWS), residual, rows).judge();
    }
}

package staircase.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.words.Words;
import staircase.work.Cost;

/** A generating function of x alone: its errors are a rational series, which must vanish. */
final class FunctionJudge implements Judge {
    private final Assertion.GeneratingFunction claim;
    private final Cost cost;

    FunctionJudge(Assertion.GeneratingFunction pasted, Words words) {
        this.claim = new Assertion.GeneratingFunction(
                ClaimEvaluator.withK(pasted.formula(), words), false, pasted.from(), pasted.startsThere());
        this.cost = ClaimCosts.function(words, FormulaBound.of(claim.formula()), claim.from());
    }

    static RationalFunction evaluate(Expr formula) {
        return new ClaimEvaluator<>(RationalFunction.X, Map.of("x", RationalFunction.X)).value(formula);
    }

    static RationalFunction powerSeries(Expr formula) {
        RationalFunction function = evaluate(formula);
        if (function.denominator().coefficient(0).signum() == 0) {
            throw new NotChecked("it has a pole at 0, so it is not a power series.");
        }
        return function;
    }

    @Override
    public Truth.Need needs() {
        return Truth.Need.FUNCTION;
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Judgement judge(Truth truth) {
        return judge(claim, truth);
    }

    static Judgement judge(Assertion.GeneratingFunction claim, Truth truth) {
        RationalFunction claimed = powerSeries(claim.formula());
        int lowest = truth.numbering().judgedFrom();
        Discrepancy early = new Discrepancy(claimed);
        if (claim.startsThere() && !early.vanishesFrom(lowest)) {
            Judgement extra = early.refute(claim, lowest, claimed.constant(0));
            if (extra.verdict().n() < claim.from()) {
                return extra.remark("The sum starts at n = " + claim.from() + ", so it has no such term.");
            }
        }
        int start = Math.max(claim.from(), lowest);
        Discrepancy error = new Discrepancy(claimed.minus(truth.function()));
        if (!error.vanishesFrom(start)) {
            return error.refute(claim, start, truth.function()).nearly(alignment(claimed, truth));
        }
        Judgement proved =
                Judgement.proved(claim, Math.max(lowest, error.vanishesFrom().orElseThrow()));
        return claim.from() < lowest && !error.vanishesFrom(0)
                ? proved.remark("Its coefficients below the offset " + lowest + " are not judged.")
                : proved;
    }

    /** The shift under which the claim is right from the earliest term on. Only one with the true poles can be. */
    private static Optional<Verdict.Alignment> alignment(RationalFunction claimed, Truth truth) {
        RationalFunction function = truth.function();
        if (!new RationalFunction(claimed.denominator(), function.denominator()).isPolynomial()
                || claimed.denominator().degree() != function.denominator().degree()) {
            return Optional.empty();
        }
        List<Verdict.Alignment> found = new ArrayList<>();
        for (int shift = -ClaimLimits.MAX_SHIFT; shift <= ClaimLimits.MAX_SHIFT; shift++) {
            RationalFunction error = claimed.times(RationalFunction.X.pow(Math.max(0, shift)))
                    .minus(function.times(RationalFunction.X.pow(Math.max(0, -shift))));
            if (error.isPolynomial()) {
                int lowest = Math.max(
                        truth.numbering().judgedFrom(), truth.numbering().firstIndex() - shift);
                found.add(new Verdict.Alignment(
                        shift, Math.max(lowest, error.numerator().degree() + 1 - Math.max(0, shift))));
            }
        }
        return earliest(found);
    }

    static Optional<Verdict.Alignment> earliest(List<Verdict.Alignment> alignments) {
        return alignments.stream()
                .min(Comparator.comparingLong(Verdict.Alignment::from).thenComparingInt(a -> Math.abs(a.shift())));
    }
}

package staircase.claims.judges;

import java.util.Optional;
import java.util.function.Function;
import staircase.algebra.RationalFunction;
import staircase.claims.proof.Failure;
import staircase.claims.proof.FunctionProof;
import staircase.claims.proof.Proof;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.FormulaBound;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/** A generating function of x alone: its errors are a rational series, which must vanish. */
record FunctionJudge(Assertion.GeneratingFunction claim) {

    static Judge of(Assertion.GeneratingFunction claim, CountedSequence sequence) {
        return new Judge(
                Truth.Need.FUNCTION, cost(claim.formula(), claim.from(), sequence), new FunctionJudge(claim)::judge);
    }

    static Cost cost(Expr formula, int from, CountedSequence sequence) {
        return ClaimCosts.function(
                sequence, Truth.Need.FUNCTION.series(sequence).order(), FormulaBound.of(formula), from);
    }

    Judgement judge(Truth truth) {
        RationalFunction claimed = ClaimEvaluator.powerSeries(claim.formula());
        int lowest = truth.numbering().judgedFrom();
        int start = Math.max(claim.from(), lowest);
        int above = claimed.numerator().degree();
        int below = claimed.denominator().degree();
        Function<Optional<Failure>, Proof> proof =
                failure -> new FunctionProof(truth.setting(Truth.Need.FUNCTION), claim, above, below, start, failure);
        Function<Failure, Judgement> refuted =
                wrong -> Judgement.refuted(claim, wrong, proof.apply(Optional.of(wrong)));
        Discrepancy early = new Discrepancy(claimed);
        if (claim.startsThere() && !early.vanishesFrom(lowest)) {
            Failure extra = early.first(lowest, claimed.constant(0));
            if (extra.index() < claim.from()) {
                return refuted.apply(extra).remark(Remark.Kind.SUM_STARTS_AT, claim.from());
            }
        }
        Discrepancy error = new Discrepancy(claimed.minus(truth.function()));
        if (!error.vanishesFrom(start)) {
            return refuted.apply(error.first(start, truth.function())).nearly(alignment(claimed, truth));
        }
        Judgement proved = Judgement.proved(
                claim, Math.max(lowest, error.vanishesFrom().orElseThrow()), proof.apply(Optional.empty()));
        return claim.from() < lowest && !error.vanishesFrom(0)
                ? proved.remark(Remark.Kind.NOT_JUDGED_BEFORE, lowest)
                : proved;
    }

    /** The shift under which the claim is right from the earliest term on. Only one with the true poles can be. */
    private static Optional<Alignment> alignment(RationalFunction claimed, Truth truth) {
        RationalFunction function = truth.function();
        if (!new RationalFunction(claimed.denominator(), function.denominator()).isPolynomial()
                || claimed.denominator().degree() != function.denominator().degree()) {
            return Optional.empty();
        }
        return Alignment.best(shift -> {
            RationalFunction error = claimed.times(RationalFunction.X.pow(Math.max(0, shift)))
                    .minus(function.times(RationalFunction.X.pow(Math.max(0, -shift))));
            int lowest =
                    Math.max(truth.numbering().judgedFrom(), truth.numbering().firstIndex() - shift);
            int afterErrors = error.numerator().degree() + 1 - Math.max(0, shift);
            return error.isPolynomial()
                    ? Optional.of(new Alignment(shift, Math.max(lowest, afterErrors)))
                    : Optional.empty();
        });
    }
}

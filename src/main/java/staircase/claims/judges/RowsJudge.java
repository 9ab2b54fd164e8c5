package staircase.claims.judges;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Element;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.claims.proof.Failure;
import staircase.claims.proof.FunctionProof;
import staircase.claims.proof.Proof;
import staircase.claims.proof.Setting;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.ClaimLimits;
import staircase.claims.values.FormulaBound;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/** A function A/B of x and t, against the true P/Q. Its errors are (AQ - PB)/(BQ), and no gcd is ever taken. */
record RowsJudge(Assertion.GeneratingFunction claim) {
    private static final Bivariate ONE = new Bivariate(List.of(Polynomial.ONE));

    /** A quotient that is not reduced. */
    private record Ratio(Bivariate above, Bivariate below) implements Element<Ratio> {
        static Ratio of(Polynomial... byPowerOfX) {
            return new Ratio(new Bivariate(List.of(byPowerOfX)), ONE);
        }

        Ratio without(List<Polynomial> firstRows) {
            return new Ratio(above.minus(new Bivariate(firstRows).times(below)), below);
        }

        @Override
        public Ratio constant(BigInteger value) {
            return of(Polynomial.ONE.times(value));
        }

        @Override
        public Ratio plus(Ratio other) {
            return below.equals(other.below)
                    ? new Ratio(above.plus(other.above), below)
                    : new Ratio(above.times(other.below).plus(other.above.times(below)), below.times(other.below));
        }

        @Override
        public Ratio negate() {
            return new Ratio(new Bivariate(List.of()).minus(above), below);
        }

        @Override
        public Ratio times(Ratio other) {
            return new Ratio(above.times(other.above), below.times(other.below));
        }

        @Override
        public Ratio reciprocal() {
            if (above.degree() < 0) {
                throw new ArithmeticException("Division by zero");
            }
            return new Ratio(below, above);
        }
    }

    static Judge of(Assertion.GeneratingFunction claim, CountedSequence sequence) {
        double order = Truth.Need.ROWS.series(sequence).order();
        if (claim.from() > 0 && !claim.startsThere()) {
            throw new NotChecked("a function of two variables is checked whole, with no range.");
        }
        Cost cost = ClaimCosts.rows(order, FormulaBound.of(claim.formula()), claim.from());
        return new Judge(Truth.Need.ROWS, cost, new RowsJudge(claim)::judge);
    }

    private Judgement judge(Truth truth) {
        Ratio x = Ratio.of(Polynomial.ZERO, Polynomial.ONE);
        Ratio claimed =
                new ClaimEvaluator<>(x, Map.of("x", x, "t", Ratio.of(Polynomial.of(0, 1)))).value(claim.formula());
        BivariateFunction function = truth.rows();
        Ratio error = claimed.minus(
                new Ratio(function.numerator(), function.denominator()).without(function.rows(claim.from() - 1)));
        Setting setting = truth.setting(Truth.Need.ROWS);
        Function<Optional<Failure>, Proof> proof = failure -> new FunctionProof(
                setting, claim, claimed.above.degree(), claimed.below.degree(), claim.from(), failure);
        if (error.above.degree() < 0) {
            return Judgement.proved(claim, claim.from(), proof.apply(Optional.empty()));
        }
        int above = error.above.lowestPower();
        int below = error.below.lowestPower();
        int n = above - below;
        if (n < 0) {
            throw new NotChecked("it has a pole at x = 0, so it is not a power series in x.");
        }
        RationalFunction row = RationalFunction.of(
                n < claim.from() ? Polynomial.ZERO : function.rows(n).get(n));
        RationalFunction excess = new RationalFunction(error.above.coefficient(above), error.below.coefficient(below));
        Failure failure = new Failure(n, Exprs.rational(row, "t"), Exprs.rational(row.plus(excess), "t"));
        Judgement refuted = Judgement.refuted(claim, failure, proof.apply(Optional.of(failure)));
        return n < claim.from()
                ? refuted.remark(Remark.Kind.SUM_STARTS_AT, claim.from())
                : refuted.remark(Remark.Kind.T_MARKS_THE_STATISTIC).nearly(alignment(claimed, function));
    }

    /** The first rows propose a shift, and the functions less those rows confirm it. */
    private static Optional<Alignment> alignment(Ratio claimed, BivariateFunction function) {
        Polynomial unit = claimed.below.coefficient(0);
        if (!unit.times(unit).equals(Polynomial.ONE)) {
            return Optional.empty();
        }
        Bivariate sign = new Bivariate(List.of(unit));
        List<Polynomial> own = new BivariateFunction(claimed.above.times(sign), claimed.below.times(sign))
                .rows(2 * Alignment.FIRST_TERMS);
        List<Polynomial> right = function.rows(own.size() + ClaimLimits.MAX_SHIFT);
        Ratio x = Ratio.of(Polynomial.ZERO, Polynomial.ONE);
        return Alignment.best(shift ->
                        Alignment.ofList(own, 0, shift, right, 0).flatMap(fit -> fit.afterFirstTerms(0, own.size())))
                .filter(fit -> {
                    int from = (int) fit.from();
                    Ratio rest = claimed.without(own.subList(0, from));
                    Ratio trueRest = new Ratio(function.numerator(), function.denominator())
                            .without(right.subList(0, from + fit.shift()));
                    return rest.times(x.pow(fit.shift())).minus(trueRest).above.degree() < 0;
                });
    }
}

package staircase.claims.judges;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.claims.proof.Failure;
import staircase.claims.proof.ListProof;
import staircase.claims.proof.Proof;
import staircase.claims.proof.Setting;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.ClaimLimits;
import staircase.claims.values.FormulaBound;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Cost;

/** A list of terms, as it stands and under small shifts. It can be refuted, but never proved. */
record TermsJudge(Assertion.Terms list, CountedSequence sequence) {

    /** The digits that a spreadsheet keeps. */
    private static final int KEPT = 15;

    static Judge of(Assertion.Terms list, CountedSequence sequence) {
        Cost cost = cost(sequence, (long) list.first().orElse(0) + list.terms().size());
        return new Judge(Truth.Need.TERMS, cost, new TermsJudge(list, sequence)::judge);
    }

    /** The start of a series is the list of its coefficients, the zeros before its O included. */
    static Judge ofSeries(Expr formula, OptionalInt order, CountedSequence sequence) {
        FormulaBound size = FormulaBound.of(formula);
        int most = order.orElse(size.degree() + 1);
        return new Judge(Truth.Need.TERMS, ClaimCosts.series(size, most).plus(cost(sequence, most)), truth -> {
            RationalFunction function = ClaimEvaluator.powerSeries(formula);
            boolean multipliedOut = formula.parts().stream().flatMap(Expr::all).noneMatch(Expr.Sum.class::isInstance);
            if (order.isEmpty() && !(function.isPolynomial() && multipliedOut)) {
                throw new NotChecked("a formula must be written out in full, without dots.");
            }
            List<DecimalInteger> terms = ClaimEvaluator.coefficients(
                    function, order.orElse(function.numerator().degree() + 1));
            return new TermsJudge(new Assertion.Terms(terms, OptionalInt.of(0), Assertion.Layout.VALUES), sequence)
                    .judge(truth);
        });
    }

    private static Cost cost(CountedSequence sequence, long last) {
        return sequence.terms(last + ClaimLimits.MAX_SHIFT).cost();
    }

    private Judgement judge(Truth truth) {
        Numbering numbering = truth.numbering();
        int given = list.first().orElse(numbering.offset());
        int first = Math.max(given, numbering.judgedFrom());
        if (first - given >= list.terms().size()) {
            throw new NotChecked("it has no term from a(" + first + ") on, and nothing before that is judged.");
        }
        Judgement judgement =
                compare(list.terms().subList(first - given, list.terms().size()), first, truth);
        boolean zeros = list.terms().subList(0, first - given).stream().allMatch(DecimalInteger::isZero);
        return zeros ? judgement : judgement.remark(Remark.Kind.NOT_JUDGED_BEFORE, first);
    }

    private Judgement compare(List<DecimalInteger> terms, int first, Truth truth) {
        Numbering numbering = truth.numbering();
        List<DecimalInteger> counts = truth.terms(first + terms.size() + ClaimLimits.MAX_SHIFT);
        IntFunction<Proof> proof = shift -> new ListProof(
                () -> sequence.series().map(series -> Setting.of(numbering, series, sequence.index())),
                first + shift,
                terms);
        // An index in a formula binds, and so does one in a table of a listed entry.
        boolean inFormula = list.layout().equals(Assertion.Layout.VALUES);
        boolean fixed = inFormula || (numbering.isEntry() && list.first().isPresent());
        Optional<Alignment> best = Alignment.bestOfList(
                terms,
                first,
                counts,
                numbering.firstIndex(),
                fit -> !inFormula || fit.shift() == 0 || fit.slips().isEmpty());
        int shift = best.map(Alignment::shift).orElse(0);
        if (best.equals(Optional.of(new Alignment(fixed ? 0 : shift, first)))) {
            // Outside a listed entry, a shift is stated against the lengths.
            int stated = shift - (numbering.isEntry() || fixed ? 0 : numbering.lead());
            int from = Math.max(first, numbering.isEntry() ? 0 : numbering.index());
            return Judgement.agrees(list, first + stated + terms.size() - 1L, proof.apply(shift))
                    .nearly(stated == 0 ? Optional.empty() : Optional.of(new Alignment(stated, from)));
        }
        // A list with wrong terms fails at the first of them, under its shift. Any other fails as it stands.
        Optional<Judgement.WrongTerms> wrong = best.flatMap(fit -> wrongTerms(fit, first));
        int applied = wrong.isPresent() ? shift : 0;
        int at = wrong.map(Judgement.WrongTerms::first)
                .orElseGet(() -> IntStream.iterate(first, n -> n + 1)
                        .filter(n -> !terms.get(n - first).equals(counts.get(n)))
                        .findFirst()
                        .orElseThrow());
        DecimalInteger claimed = terms.get(at - first);
        DecimalInteger count = counts.get(at + applied);
        requireNotRounded(terms, claimed, count, at);
        return Judgement.refuted(list, Failure.of(at + applied, count, claimed), proof.apply(applied))
                .nearly(best.flatMap(fit -> fit.afterFirstTerms(first, terms.size())))
                .with(wrong);
    }

    /** First terms that were set aside count as wrong only if nothing else is, and no shift explains them. */
    private static Optional<Judgement.WrongTerms> wrongTerms(Alignment fit, int first) {
        if (!fit.slips().isEmpty()) {
            return Optional.of(
                    new Judgement.WrongTerms(fit.slips().get(0), fit.slips().size(), fit.shift()));
        }
        return fit.shift() == 0
                ? Optional.of(new Judgement.WrongTerms(first, (int) fit.from() - first, 0))
                : Optional.empty();
    }

    /** A spreadsheet turns every digit after the fifteenth of every number into 0. */
    private static void requireNotRounded(
            List<DecimalInteger> terms, DecimalInteger claimed, DecimalInteger count, int index) {
        int lost = claimed.toString().length() - KEPT;
        if (lost > 0
                && terms.stream()
                        .map(DecimalInteger::toString)
                        .allMatch(term -> term.chars().skip(KEPT).allMatch(digit -> digit == '0'))
                && claimed.toBigInteger().subtract(count.toBigInteger()).abs().compareTo(BigInteger.TEN.pow(lost))
                        < 0) {
            throw new NotChecked(
                    "from a(" + index + ") on, its terms look rounded to " + KEPT
                            + " digits, as a spreadsheet rounds them. Start from this site's spreadsheet download, which keeps every digit, or import the column as text.");
        }
    }
}

package staircase.claims.judges;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import staircase.algebra.Decimal;
import staircase.algebra.RationalFunction;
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
    /** A shift, or a fault in the first terms, is reported only if so many terms then agree. */
    private static final int ENOUGH = 3;

    /** The digits that a spreadsheet keeps. */
    private static final int KEPT = 15;

    /** Which terms are wrong under one shift. A term with nothing to compare it with is. */
    private record Fit(int shift, BitSet wrong) {}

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
            List<Decimal> terms = ClaimEvaluator.coefficients(
                    function, order.orElse(function.numerator().degree() + 1));
            return new TermsJudge(new Assertion.Terms(terms, OptionalInt.of(0), Assertion.Layout.VALUES), sequence)
                    .judge(truth);
        });
    }

    private static Cost cost(CountedSequence sequence, long last) {
        return sequence.terms(last + ClaimLimits.MAX_LIST_SHIFT).cost();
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
        boolean zeros = list.terms().subList(0, first - given).stream().allMatch(Decimal::isZero);
        return zeros ? judgement : judgement.remark("Its terms before a(" + first + ") are not judged.");
    }

    private Judgement compare(List<Decimal> terms, int first, Truth truth) {
        Numbering numbering = truth.numbering();
        List<Decimal> counts = truth.terms(first + terms.size() + ClaimLimits.MAX_LIST_SHIFT);
        IntFunction<Proof> proof = shift -> new ListProof(
                () -> sequence.series().map(series -> Setting.of(numbering, series)), first + shift, terms);
        List<Fit> fits = ClaimLimits.LIST_SHIFTS.stream()
                .map(shift -> fit(terms, counts, first, shift, numbering.firstIndex()))
                .toList();
        Fit best = fits.stream()
                .filter(fit ->
                        fit.shift == 0 || fit.wrong.isEmpty() || terms.size() - fit.wrong.cardinality() >= ENOUGH)
                .min(Comparator.comparingInt(fit -> fit.wrong.cardinality()))
                .orElseThrow();
        // An index in a formula binds, and so does one in a table of a listed entry.
        boolean fixed = list.layout().equals(Assertion.Layout.VALUES)
                || (numbering.isEntry() && list.first().isPresent());
        int rightFrom = best.wrong.length();
        if (rightFrom == 0 && (best.shift == 0 || !fixed)) {
            // Outside a listed entry, a shift is stated against the lengths.
            int shift = best.shift - (numbering.isEntry() || fixed ? 0 : numbering.lead());
            int from = Math.max(first, numbering.isEntry() ? 0 : numbering.index());
            return Judgement.agrees(list, first + shift + terms.size() - 1L, proof.apply(best.shift))
                    .nearly(shift == 0 ? Optional.empty() : Optional.of(new Judgement.Alignment(shift, from)));
        }
        boolean onlyAtStart = rightFrom == 0
                || (rightFrom <= ClaimLimits.MAX_SHIFT && terms.size() - rightFrom >= Math.max(ENOUGH, rightFrom));
        // A list that starts too early, or badly, fails as it stands; a slip further on is located under the shift.
        Fit applied = onlyAtStart || fixed || first + best.shift < numbering.firstIndex() ? fits.get(0) : best;
        int at = applied.wrong.nextSetBit(0);
        int index = first + at + applied.shift;
        requireNotRounded(terms, terms.get(at), counts.get(index), first + at);
        Judgement refuted = Judgement.refuted(
                list, index, Judgement.Failure.of(counts.get(index), terms.get(at)), proof.apply(applied.shift));
        if (applied.shift != 0) {
            return refuted.remark(
                    "Its first term was taken as a(" + (first + applied.shift) + "), where the most terms agree.");
        }
        Judgement.Alignment later = new Judgement.Alignment(best.shift, (long) first + rightFrom);
        return onlyAtStart ? refuted.nearly(Optional.of(later)) : refuted;
    }

    private static Fit fit(List<Decimal> terms, List<Decimal> counts, int first, int shift, int lowest) {
        BitSet wrong = new BitSet();
        for (int i = 0; i < terms.size(); i++) {
            int index = first + i + shift;
            wrong.set(i, index < lowest || !terms.get(i).equals(counts.get(index)));
        }
        return new Fit(shift, wrong);
    }

    /** A spreadsheet turns every digit after the fifteenth of every number into 0. */
    private static void requireNotRounded(List<Decimal> terms, Decimal claimed, Decimal count, int index) {
        int lost = claimed.toString().length() - KEPT;
        if (lost > 0
                && terms.stream()
                        .map(Decimal::toString)
                        .allMatch(term -> term.chars().skip(KEPT).allMatch(digit -> digit == '0'))
                && claimed.toBigInteger().subtract(count.toBigInteger()).abs().compareTo(BigInteger.TEN.pow(lost))
                        < 0) {
            throw new NotChecked("from a(" + index + ") on, its terms look rounded to " + KEPT
                    + " digits, as a spreadsheet rounds them. Import the column as text, and save it again.");
        }
    }
}

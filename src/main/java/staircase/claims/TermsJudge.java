package staircase.claims;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.words.Counts;
import staircase.words.Words;
import staircase.work.Cost;

/** A list of terms, as it stands and under small shifts. It can be refuted, but never proved. */
record TermsJudge(Assertion.Terms list, Words words) implements Judge {
    /** A shift, or a fault in the first terms, is reported only if so many terms then agree. */
    private static final int ENOUGH = 3;

    /** The digits that a spreadsheet keeps. */
    private static final int KEPT = 15;

    /** Which terms are wrong under one shift. A term with nothing to compare it with is. */
    private record Fit(int shift, BitSet wrong) {}

    static Cost cost(Words words, long last) {
        return Counts.sequence(words, last + ClaimLimits.MAX_LIST_SHIFT).cost();
    }

    @Override
    public Truth.Need needs() {
        return Truth.Need.TERMS;
    }

    @Override
    public Cost cost() {
        return cost(words, (long) list.first().orElse(0) + list.terms().size());
    }

    @Override
    public Judgement judge(Truth truth) {
        Numbering numbering = truth.numbering();
        int given = list.first().orElse(numbering.offset());
        int first = Math.max(given, numbering.judgedFrom());
        if (first - given >= list.terms().size()) {
            throw new NotChecked("it has no term from a(" + first + ") on, and nothing before that is judged.");
        }
        Assertion.Terms judged = new Assertion.Terms(
                list.terms().subList(first - given, list.terms().size()), OptionalInt.of(first), list.layout());
        Judgement judgement =
                compare(judged, truth.terms(given + list.terms().size() + ClaimLimits.MAX_LIST_SHIFT), numbering);
        boolean zeros = list.terms().subList(0, first - given).stream().allMatch(Decimal::isZero);
        return zeros ? judgement : judgement.remark("Its terms before a(" + first + ") are not judged.");
    }

    private Judgement compare(Assertion.Terms judged, List<Decimal> counts, Numbering numbering) {
        List<Decimal> terms = judged.terms();
        int first = judged.first().orElseThrow();
        List<Fit> fits = ClaimLimits.LIST_SHIFTS.stream()
                .map(shift -> fit(terms, counts, first, shift, numbering.firstIndex()))
                .toList();
        Fit best = fits.stream()
                .filter(fit ->
                        fit.shift == 0 || fit.wrong.isEmpty() || terms.size() - fit.wrong.cardinality() >= ENOUGH)
                .min(Comparator.comparingInt(fit -> fit.wrong.cardinality()))
                .orElseThrow();
        // Indices that are written out are an entry's own, so there a shift is a fault.
        boolean fixed = numbering.isEntry() && list.first().isPresent();
        int rightFrom = best.wrong.length();
        Optional<Verdict.Alignment> alignment =
                Optional.of(new Verdict.Alignment(best.shift, (long) first + rightFrom));
        if (rightFrom == 0 && (best.shift == 0 || !fixed)) {
            return Judgement.agrees(judged, first + best.shift + terms.size() - 1L)
                    .nearly(alignment.filter(unused -> best.shift != 0));
        }
        boolean onlyAtStart = rightFrom == 0
                || (rightFrom <= ClaimLimits.MAX_SHIFT && terms.size() - rightFrom >= Math.max(ENOUGH, rightFrom));
        // A list that starts too early, or badly, fails as it stands; a slip further on is located under the shift.
        Fit applied = onlyAtStart || fixed || first + best.shift < numbering.firstIndex() ? fits.get(0) : best;
        int at = applied.wrong.nextSetBit(0);
        int index = first + at + applied.shift;
        requireNotRounded(terms, terms.get(at), counts.get(index), first + at);
        Judgement refuted = Judgement.refuted(
                judged,
                index,
                Fraction.of(counts.get(index).toBigInteger()),
                Fraction.of(terms.get(at).toBigInteger()));
        return applied.shift == 0
                ? refuted.nearly(alignment.filter(unused -> onlyAtStart))
                : refuted.remark(
                        "Its first term was taken as a(" + (first + applied.shift) + "), where the most terms agree.");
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

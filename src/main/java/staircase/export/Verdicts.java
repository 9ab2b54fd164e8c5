package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.claims.Judgement;
import staircase.claims.Numbering;
import staircase.claims.Reading;
import staircase.claims.Report;
import staircase.claims.Verdict;
import staircase.paste.model.Assertion;
import staircase.words.Family;
import staircase.work.Internal;

/** A judgement in words. */
@Internal
public final class Verdicts {
    /** A claim that is right from here on, under a shift, is just numbered differently. */
    private static final int EARLY = 8;

    private Verdicts() {}

    private static boolean byLength(Judgement judgement, Numbering numbering) {
        return !numbering.isEntry()
                && !(judgement.assertion() instanceof Assertion.Terms list
                        && list.layout().kind() != Assertion.Layout.Kind.SEQUENCE);
    }

    public static String sentence(Judgement judgement, Report report) {
        long n = judgement.verdict().n();
        boolean byLength = byLength(judgement, report.numbering());
        String place = (byLength ? "length " : "n = ") + n;
        return switch (judgement.verdict().kind()) {
            case PROVED -> "Proved for all n ≥ " + n + ".";
            case AGREES ->
                "The terms agree up to " + place + ". A list can only agree so far; it proves nothing beyond.";
            case REFUTED ->
                "Refuted at " + place + ": " + truth(judgement, byLength) + " is " + judgement.count()
                        + ", but the claim gives " + judgement.claimed() + ".";
        };
    }

    private static String truth(Judgement judgement, boolean byLength) {
        if (judgement.assertion() instanceof Assertion.GeneratingFunction sum
                && sum.startsThere()
                && judgement.verdict().n() < sum.from()) {
            return "the sum's coefficient";
        }
        return byLength ? "the count" : "the true term";
    }

    /** What else is true of the claim; it may be empty. */
    public static String remark(Judgement judgement, Report report) {
        List<String> remarks = new ArrayList<>();
        judgement.verdict().nearly().ifPresent(near -> remarks.add(nearly(judgement, near, report.numbering())));
        remarks.addAll(judgement.remarks());
        if (remarks.isEmpty()
                && judgement.is(Verdict.Kind.REFUTED)
                && report.words().family() == Family.ALL) {
            remarks.add("This compares it with all words. Choose a family if it is about one.");
        }
        return String.join(" ", remarks);
    }

    private static String nearly(Judgement judgement, Verdict.Alignment near, Numbering numbering) {
        String right = judgement.isList() ? "It agrees" : "It is right";
        if (near.shift() != 0) {
            return right + " after an index shift: " + shifted(near, numbering) + ".";
        }
        return right + " from n = " + near.from() + " on"
                + (isRecurrence(judgement.assertion()) ? "." : ", so only its first terms are off.");
    }

    private static boolean isRecurrence(Assertion assertion) {
        return assertion instanceof Assertion.Equation equation
                && Reading.shifts(equation).getMin() < Reading.shifts(equation).getMax();
    }

    private static String shifted(Verdict.Alignment near, Numbering numbering) {
        String index = "n " + (near.shift() > 0 ? "+ " : "− ") + Math.abs(near.shift());
        return "its term n is "
                + (numbering.isEntry() ? numbering.entry() + "(" + index + ")" : "the count of length " + index)
                + ", from n = " + near.from() + " on";
    }

    /** With no entry to fix the indices, the headline for a refuted formula that is only numbered differently. */
    public static Optional<String> trueAfterShift(Judgement judgement, Report report) {
        Numbering numbering = report.numbering();
        return judgement
                .verdict()
                .nearly()
                .filter(near -> judgement.is(Verdict.Kind.REFUTED)
                        && !numbering.isEntry()
                        && near.shift() != 0
                        && near.from() <= numbering.offset() + EARLY)
                .map(near ->
                        (judgement.isList() ? "Agrees" : "True") + " after a shift: " + shifted(near, numbering) + ".");
    }

    /** "a(n) is the number of staircase words over 3 letters of length n - 1, for n >= 1", in ASCII. */
    public static String meaning(Report report) {
        Numbering numbering = report.numbering();
        int lead = numbering.lead();
        String length = lead == 0 ? "n" : "n " + (lead > 0 ? "- " : "+ ") + Math.abs(lead);
        return "a(n) is the number of " + Wording.name(report.words()) + " of length " + length + " "
                + Wording.alphabet(report.words()) + (numbering.index() > 0 ? ", for n >= " + numbering.index() : "");
    }

    /** Says whose indices these are. */
    public static String numbering(Report report) {
        return "The words and the indices are those of " + report.numbering().entry()
                + (report.revised() ? ", as its pasted data and offset have them: " : ": ")
                + meaning(report).replace(">=", "≥").replace(" - ", " − ") + "."
                + (report.revised() && !report.numbering().earlier().isEmpty()
                        ? " Its first terms " + report.numbering().earlier()
                                + " differ from those that this site has listed. They count no words, so they are taken on trust."
                        : "");
    }

    /** "Partly checked: 2 formulas are proved, and 1 line is not checked." */
    public static String summary(Report report) {
        List<String> parts = new ArrayList<>();
        count(report, Verdict.Kind.REFUTED, "claim is refuted", "claims are refuted")
                .ifPresent(parts::add);
        count(report, Verdict.Kind.PROVED, "formula is proved", "formulas are proved")
                .ifPresent(parts::add);
        count(report, Verdict.Kind.AGREES, "list agrees", "lists agree").ifPresent(parts::add);
        int skipped = report.skipped().size();
        if (skipped > 0) {
            parts.add(skipped + (skipped == 1 ? " line is" : " lines are") + " not checked");
        }
        String last = parts.remove(parts.size() - 1);
        return (report.isPartial() ? "Partly checked: " : "")
                + (parts.isEmpty() ? "" : String.join(", ", parts) + ", and ") + last + ".";
    }

    private static Optional<String> count(Report report, Verdict.Kind kind, String one, String many) {
        long count = report.judgements().stream()
                .filter(judgement -> judgement.is(kind))
                .count();
        return count == 0 ? Optional.empty() : Optional.of(count + " " + (count == 1 ? one : many));
    }
}

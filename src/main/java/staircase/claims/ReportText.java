package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Judgement.Outcome;
import staircase.claims.proof.ListProof;
import staircase.claims.proof.Proof;
import staircase.claims.proof.TestRecord;
import staircase.sequence.Numbering;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Internal;

/** A report in words. */
@Internal
public record ReportText(Report report) {
    /** A claim that is right from here on, under a shift, is just numbered differently. */
    private static final int EARLY = 8;

    private static final String TOTALS =
            "With all words chosen, a(n) is their total, which no rule changes. Choose a family if the claim is about one.";

    public String sentence(Judgement judgement) {
        boolean byLength = !report.numbering().isOwn()
                && report.sequence().words().isPresent()
                && judgement.proof() != ListProof.NONE;
        String place = (byLength ? "length " : "n = ") + judgement.n();
        String failure = judgement
                .failure()
                .map(values -> failure(values, judgement.n(), byLength))
                .orElse("");
        return report.inOwnIndex(
                switch (judgement.outcome()) {
                    case PROVED -> "Proved for all n ≥ " + judgement.n() + ".";
                    case AGREES ->
                        judgement.isList()
                                ? "The terms agree up to " + place
                                        + ". A list can only agree so far; it proves nothing beyond."
                                : "It agrees up to " + place + ". This is a test, and no proof.";
                    case REFUTED -> "Refuted at " + failure;
                    case DOUBTFUL -> "Not sure what was meant. As it was read, it fails at " + failure;
                });
    }

    private static String failure(Judgement.Failure failure, long n, boolean byLength) {
        Proof.Counterexample wrong = failure.at(n);
        if (!failure.ofTerm()) {
            return "n = " + n + ": the left side is " + wrong.count() + ", but the right side is " + wrong.claimed()
                    + ".";
        }
        return (byLength ? "length " + n + ": the count" : "n = " + n + ": the true term") + " is " + wrong.count()
                + ", but the claim gives " + wrong.claimed() + ".";
    }

    /** What else is true of the claim; it may be empty. */
    public String remark(Judgement judgement) {
        return Stream.concat(
                        judgement.nearly().map(near -> nearly(judgement, near)).stream(), judgement.remarks().stream())
                .map(report::inOwnIndex)
                .collect(Collectors.joining(" "));
    }

    /** Says so if the rule plays no part in what the claims were compared with; and otherwise empty. */
    public String totals() {
        boolean allWords = report.sequence().words().map(Words::family).equals(Optional.of(Family.ALL));
        boolean noPairs = report.judgements().stream()
                .allMatch(one -> one.proof() != ListProof.NONE
                        && !one.assertion().readAs().matches("(?s).*\\bt\\b.*"));
        return allWords && noPairs ? TOTALS : "";
    }

    public String message(Judgement judgement) {
        return NumberPhrases.abridge(Naming.sentences(sentence(judgement), remark(judgement)));
    }

    private String nearly(Judgement judgement, Judgement.Alignment near) {
        String right = judgement.isList() || judgement.proof() instanceof TestRecord ? "It agrees" : "It is right";
        boolean ownIndices = report.sequence().words().isEmpty()
                || (report.numbering().isOwn() && judgement.failure().isPresent());
        return near.shift() == 0
                ? right + " from n = " + near.from() + " on."
                : right + " after an index shift: " + shifted(near, ownIndices) + ".";
    }

    private String shifted(Judgement.Alignment near, boolean ownIndices) {
        String index = "n " + (near.shift() > 0 ? "+ " : "− ") + Math.abs(near.shift());
        Numbering numbering = report.numbering();
        String term = numbering.isEntry()
                ? numbering.entry() + "(" + index + ")"
                : ownIndices ? "a(" + index + ")" : "the count of length " + index;
        return "its term n is " + term + ", from n = " + near.from() + " on";
    }

    /** With nothing to fix the indices, the headline for a refuted formula that is only numbered differently. */
    public Optional<String> trueAfterShift(Judgement judgement) {
        boolean isFormula = judgement.is(Outcome.REFUTED) && !judgement.isList();
        boolean byLength =
                !report.numbering().isOwn() && report.sequence().words().isPresent();
        return judgement
                .nearly()
                .filter(near -> isFormula && byLength)
                .filter(near ->
                        near.shift() != 0 && near.from() <= report.numbering().offset() + EARLY)
                .map(near -> "True after a shift: " + shifted(near, false) + ".");
    }

    /** Says whose indices these are; empty if they are the lengths. */
    public String numbering() {
        Numbering numbering = report.numbering();
        String whose = numbering.isEntry()
                ? "The words and the indices are those of " + numbering.entry()
                        + (report.revised() ? ", as its pasted data and offset have them: " : ": ")
                : "The indices are those of the pasted data and offset: ";
        String trusted = (report.revised() || !numbering.isEntry())
                        && !numbering.earlier().isEmpty()
                ? " Its first terms " + numbering.earlier() + " are not counts of these words, and are taken on trust."
                : "";
        return numbering.isOwn()
                ? whose + report.inOwnIndex(report.meaning()).replace(">=", "≥").replace(" - ", " − ") + "." + trusted
                : "";
    }

    /** "Partly checked: 2 formulas are proved, and 1 line is not checked." */
    public String summary() {
        List<String> parts = new ArrayList<>();
        count(parts, report.judgements(Outcome.REFUTED), "claim is refuted", "claims are refuted");
        count(parts, report.judgements(Outcome.DOUBTFUL), "claim is doubtful", "claims are doubtful");
        count(parts, report.judgements(Outcome.PROVED), "formula is proved", "formulas are proved");
        Stream<Judgement> tested = report.judgements(Outcome.AGREES).filter(one -> !one.isList());
        count(parts, tested, "formula agrees without a proof", "formulas agree without a proof");
        count(parts, report.judgements(Outcome.AGREES).filter(Judgement::isList), "list agrees", "lists agree");
        count(parts, report.skipped().stream(), "line is not checked", "lines are not checked");
        String last = parts.remove(parts.size() - 1);
        return (report.isPartial() ? "Partly checked: " : "")
                + (parts.isEmpty() ? "" : String.join(", ", parts) + ", and ") + last + ".";
    }

    private static void count(List<String> parts, Stream<?> things, String one, String many) {
        long count = things.count();
        if (count > 0) {
            parts.add(count + " " + (count == 1 ? one : many));
        }
    }
}

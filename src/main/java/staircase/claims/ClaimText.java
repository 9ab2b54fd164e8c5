package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.claims.judges.Alignment;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Remark;
import staircase.claims.judges.Verdict;
import staircase.claims.proof.Failure;
import staircase.claims.proof.ListProof;
import staircase.claims.proof.TestRecord;
import staircase.paste.model.Assertion;
import staircase.paste.model.Range;
import staircase.sequence.Numbering;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;

/** The verdict on one claim, in words. Judges return values, and each is worded here. */
public record ClaimText(Report report, Report.Claim claim) {
    private static final int LONGEST_READING = 400;
    private static final int LONGEST_UNREAD = 200;

    private Judgement judgement() {
        return claim.judgement();
    }

    /** The visitor's letter for the index. */
    private String n() {
        return report.sequence().index();
    }

    /** What the API says: the reading, the verdict, and all else that is known. */
    public String message() {
        String digits = digits().map(DifferingDigits::sentence).orElse("");
        String unread = unread().isEmpty() ? "" : "These words beside it were not understood: “" + unread() + "”.";
        return Naming.sentences(reading() + ".", sentence(), remark(), digits, unread);
    }

    /** The claim as it was read, in one line of text. */
    public String reading() {
        if (claim.reading() instanceof Assertion.Terms list) {
            return reading(list);
        }
        String whole = report.readAs(claim);
        return whole.length() <= LONGEST_READING ? whole : whole.substring(0, LONGEST_READING) + " …";
    }

    private String reading(Assertion.Terms list) {
        List<DecimalInteger> terms = list.terms();
        if (list.layout().equals(Assertion.Layout.VALUES) && terms.size() <= 3) {
            return NumberPhrases.abridge(
                    Assertion.FirstValues.of(list.first(), terms).text());
        }
        Stream<?> shown = terms.size() <= 6
                ? terms.stream()
                : Stream.concat(terms.stream().limit(4), Stream.of("…", terms.get(terms.size() - 1)));
        return NumberPhrases.abridge(Naming.capitalised(list.conditions(n())) + ": "
                + shown.map(Object::toString).collect(Collectors.joining(", ")));
    }

    /** The range and the first values. A formula that can only be tested is claimed from its start, not from some n on. */
    public String conditions() {
        if (claim.reading() instanceof Assertion.Equation value && value.isOneValue()) {
            return "";
        }
        boolean fromItsStart = judgement().proof() instanceof TestRecord
                && judgement().assertion() instanceof Assertion.Equation equation
                && equation.range().equals(Range.NONE)
                && !equation.hasStart();
        return NumberPhrases.abridge(
                fromItsStart
                        ? "from the first " + n() + " at which it has a value"
                        : claim.reading().conditions(n()));
    }

    public String sentence() {
        long at = judgement().n();
        String each = report.forEachK();
        String failingK = report.decidingK(claim)
                .map(k -> "for k = " + k + ", the least k that fails, ")
                .orElse("");
        String proved = (each.isEmpty() ? "" : each + ", and there") + " for all " + n() + " ≥ " + at;
        String agrees = (judgement().isList() ? "the terms agree" : "it agrees") + " up to " + place(at) + each;
        return NumberPhrases.abridge(
                switch (report.verdict(claim)) {
                    case PROVED -> "Proved" + proved + ".";
                    case AGREES ->
                        Naming.capitalised(agrees)
                                + (judgement().isList()
                                        ? ". A list can only agree so far; it proves nothing beyond."
                                        : ". This is a test, and no proof.");
                    case UNREAD ->
                        "Some words were not understood. Without them, "
                                + (judgement().is(Verdict.PROVED) ? "it holds" + proved : agrees) + ".";
                    case SHIFTED ->
                        afterItsStart(report.rightAfterItsStart(claim).orElseThrow(), each);
                    case REFUTED ->
                        wrongTerms()
                                .filter(any -> each.isEmpty())
                                .map(Naming::capitalised)
                                .orElseGet(() -> "Refuted " + failingK + "at " + failure());
                    case DOUBTFUL ->
                        "This may not be what was meant. As it was read, "
                                + wrongTerms()
                                        .filter(any -> each.isEmpty())
                                        .orElseGet(() -> "it fails " + failingK + "at " + failure());
                });
    }

    /** What else is true of the claim; it may be empty. */
    public String remark() {
        List<String> sentences = new ArrayList<>();
        if (report.verdict(claim) == Verdict.SHIFTED) {
            sentences.add("As it stands, it fails at " + failure());
        } else if (judgement().wrongTerms().isPresent()) {
            judgement()
                    .wrongTerms()
                    .filter(wrong -> wrong.shift() != 0)
                    .ifPresent(wrong -> sentences.add("The other terms fit after a shift: its term " + n() + " is "
                            + trueTerm(wrong.shift()) + "."));
        } else {
            judgement().nearly().ifPresent(near -> sentences.add(afterItsStart(near, "")));
        }
        if (judgement().proof() instanceof TestRecord test && test.finding() instanceof TestRecord.Passed passed) {
            sentences.add(passed.text(n()));
        }
        judgement().remarks().forEach(remark -> sentences.add(worded(remark)));
        String about = report.decidingK(claim)
                .filter(k -> !sentences.isEmpty())
                .map(k -> "For k = " + k + ": ")
                .orElse("");
        return NumberPhrases.abridge(about + String.join(" ", sentences));
    }

    /** In a range of alphabets, that for the deciding k stands for the others. */
    public String proof() {
        String text = judgement().proof().text();
        String others = judgement().failure().isPresent() ? "" : "Each k was decided in the same way. ";
        return report.decidingK(claim)
                .filter(k -> !text.isEmpty())
                .map(k -> others + "For k = " + k + ": " + text)
                .orElse(text);
    }

    public Optional<DifferingDigits> digits() {
        return judgement().failure().flatMap(DifferingDigits::of);
    }

    /** The words beside the claim that were not understood, with dots between separate runs; or empty. */
    public String unread() {
        return claim.unread().stream()
                .map(words -> words.length() <= LONGEST_UNREAD ? words : words.substring(0, LONGEST_UNREAD) + " …")
                .collect(Collectors.joining(" … "));
    }

    /** Only what is proved is called true. */
    private String afterItsStart(Alignment near, String each) {
        boolean someHold = claim.byK().stream().anyMatch(one -> one.failure().isEmpty());
        boolean tested = Stream.concat(Stream.of(judgement()), claim.byK().stream())
                .anyMatch(one -> one.proof() instanceof TestRecord);
        String right = judgement().isList() ? "The terms agree" : tested ? "It passes every test" : "True";
        String from = "from " + n() + " = " + near.from() + " on"
                + (each.isEmpty() ? "." : "," + each + (someHold ? " for which it does not hold as it stands." : "."));
        return near.shift() == 0
                ? right + " " + from
                : right + " after a shift: its term " + n() + " is " + trueTerm(near.shift()) + ", " + from;
    }

    /** A list that agrees has its shift stated against the lengths, unless it is a listed entry's. */
    private String trueTerm(int shift) {
        String index = n() + (shift > 0 ? " + " : " − ") + Math.abs(shift);
        Numbering numbering = report.numbering();
        boolean ownIndices = report.sequence().words().isEmpty()
                || (numbering.isOwn() && judgement().failure().isPresent());
        return numbering.isEntry()
                ? numbering.entry() + "(" + index + ")"
                : ownIndices ? "a(" + index + ")" : "the count of length " + index;
    }

    private Optional<String> wrongTerms() {
        return judgement().wrongTerms().map(wrong -> {
            Failure values = judgement().failure().orElseThrow();
            return (wrong.count() == 1
                            ? "one term is wrong: "
                            : Naming.grouped(wrong.count()) + " terms are wrong. The first: ")
                    + "a(" + wrong.first() + ") is given as " + values.claimedText() + ", but "
                    + (isByLength() ? "the count of length " + judgement().n() + " is " : "it should be ")
                    + values.countText() + ".";
        });
    }

    private String failure() {
        Failure values = judgement().failure().orElseThrow();
        if (!values.ofTerm()) {
            return n() + " = " + values.index() + ": the left side is " + values.countText()
                    + ", but the right side is " + values.claimedText() + ".";
        }
        return place(values.index()) + (isByLength() ? ": the count is " : ": the true term is ") + values.countText()
                + ", but the claim gives " + values.claimedText() + ".";
    }

    private String place(long index) {
        return (isByLength() ? "length " : n() + " = ") + index;
    }

    private boolean isByLength() {
        return !report.numbering().isOwn()
                && report.sequence().words().isPresent()
                && judgement().proof() != ListProof.NONE;
    }

    private String worded(Remark remark) {
        String at = n() + " = " + remark.index();
        return switch (remark.kind()) {
            case SUM_STARTS_AT -> "The sum starts at " + at + ", so its earlier coefficients are 0.";
            case NOT_JUDGED_BEFORE -> "Its terms before a(" + remark.index() + ") are not judged.";
            case PROGRAM_STARTS_AT -> "The program's first term is taken as a(" + remark.index() + ").";
            case RECURRENCE_HOLDS_FROM ->
                "The recurrence itself holds from " + at + " on, if it starts from the true terms.";
            case TERMS_MISSING_BEFORE ->
                "Below " + at + " it uses terms that the sequence does not have, and is not judged.";
            case FAILS_BEFORE_ITS_RANGE -> "It fails at " + at + ", so quote it with its range.";
            case T_MARKS_THE_STATISTIC ->
                "The power of t marks the " + report.sequence().marked() + ".";
            case COMPARED_WITH_ROW ->
                "It was compared with one row, so n stands for the "
                        + report.sequence().marked() + ".";
            case COMPARED_WITH_TRIANGLE -> "It was compared with the triangle, read by rows.";
            case COMPARED_WITH_ARRAY -> "It was compared with the array, read by antidiagonals.";
        };
    }
}

package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.claims.judges.Judgement;
import staircase.claims.proof.ListProof;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.sequence.Numbering;

/** What is said of a whole paste. {@link ClaimText} words each claim. */
public record ReportText(Report report) {
    private static final String TOTALS =
            "With all words chosen, a(n) is their total, which no rule changes. Choose staircase or Hertzsprung words if the claim is about those.";

    /** Says so if the rule plays no part in what the claims were compared with; and otherwise empty. */
    public String totals() {
        boolean allWords = report.sequence()
                .words()
                .filter(words -> words.isByClosePairs() && words.hasT() && words.isAboutClosePairs())
                .isPresent();
        return allWords && report.judgements().stream().noneMatch(ReportText::countsPairs) ? TOTALS : "";
    }

    private static boolean countsPairs(Judgement judgement) {
        return judgement.proof() == ListProof.NONE || hasT(judgement);
    }

    private static boolean hasT(Judgement judgement) {
        return (judgement.assertion() instanceof Assertion.GeneratingFunction function && function.inT())
                || judgement.assertion().sides().stream().anyMatch(side -> Exprs.mentions(side, "t"));
    }

    /** Says whose indices these are; empty if they are the lengths. */
    public String numbering() {
        Numbering numbering = report.numbering();
        boolean revised = report.placed().revised();
        String whose = numbering.isEntry()
                ? "The words and the indices are those of " + numbering.entry()
                        + (revised ? ", as its pasted data and offset have them: " : ": ")
                : "The indices are those of the pasted data and offset: ";
        String trusted =
                (revised || !numbering.isEntry()) && !numbering.earlier().isEmpty()
                        ? " Its first terms " + numbering.earlier()
                                + " are not counts of these words, but follow another convention."
                        : "";
        return numbering.isOwn() ? whose + meaning().replace(">=", "≥").replace(" - ", " − ") + "." + trusted : "";
    }

    public String meaning() {
        return report.meaning(report.sequence().index());
    }

    /** What t marks, if a claim has it; and otherwise empty. */
    public String marking() {
        return report.sequence()
                .words()
                .filter(any -> report.judgements().stream().anyMatch(ReportText::hasT))
                .map(words ->
                        "In a claim with t, these words are split further: the coefficient of tᵐ counts those that have "
                                + words.by().amount("m") + ".")
                .orElse("");
    }

    /** Says so if the paste starts otherwise than the listed entry; and otherwise empty. */
    public String dispute() {
        Numbering known = report.numbering();
        Function<List<DecimalInteger>, String> values =
                terms -> Assertion.FirstValues.of(OptionalInt.of(known.firstIndex()), terms)
                        .text();
        return report.placed().disputed().isEmpty()
                ? ""
                : "The paste has " + values.apply(report.placed().disputed()) + ", but " + known.entry()
                        + " as this site knows it has " + values.apply(known.earlier())
                        + ". The counts do not decide which is right, so nothing is refuted on that account.";
    }

    /** "Partly checked: 2 formulas are proved, and 1 line is not checked." */
    public String summary() {
        Stream<Tally> ofClaims = report.claims().stream().map(this::tally);
        Stream<Tally> ofLines = report.skipped().stream()
                .map(item -> item.claims().isEmpty() ? Tally.NOT_CHECKED : Tally.PARTLY_CHECKED);
        Map<Tally, Long> counts = Stream.concat(ofClaims, ofLines)
                .collect(Collectors.groupingBy(tally -> tally, TreeMap::new, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        counts.forEach((tally, count) -> parts.add(count + " " + (count == 1 ? tally.one : tally.several)));
        String last = parts.remove(parts.size() - 1);
        return report.alphabets()
                        .map(range -> "This was checked" + report.forEachK() + ". ")
                        .orElse("")
                + (report.isPartial() ? "Partly checked: " : "")
                + (parts.isEmpty() ? "" : String.join(", ", parts) + ", and ") + last + ".";
    }

    private Tally tally(Report.Claim claim) {
        Judgement judgement = claim.judgement();
        return switch (report.verdict(claim)) {
            case REFUTED -> Tally.REFUTED;
            case SHIFTED -> judgement.nearly().orElseThrow().shift() != 0 ? Tally.SHIFTED : Tally.LATE;
            case DOUBTFUL -> Tally.DOUBTFUL;
            case UNREAD -> Tally.UNREAD;
            case AGREES -> judgement.isList() ? Tally.LIST : Tally.TESTED;
            case PROVED -> Tally.PROVED;
        };
    }

    /** What a summary counts, in its order. */
    private enum Tally {
        REFUTED("claim is refuted", "claims are refuted"),
        SHIFTED("claim holds after a shift", "claims hold after a shift"),
        LATE("claim holds after its first terms", "claims hold after their first terms"),
        DOUBTFUL("claim is doubtful", "claims are doubtful"),
        PROVED("formula is proved", "formulas are proved"),
        TESTED("formula agrees without a proof", "formulas agree without a proof"),
        LIST("list agrees", "lists agree"),
        UNREAD(
                "claim holds beside words that were not understood",
                "claims hold beside words that were not understood"),
        PARTLY_CHECKED("line is checked only in part", "lines are checked only in part"),
        NOT_CHECKED("line is not checked", "lines are not checked");

        private final String one;
        private final String several;

        Tally(String one, String several) {
            this.one = one;
            this.several = several;
        }
    }
}

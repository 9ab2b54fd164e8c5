package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.claims.ClaimText;
import staircase.claims.DifferingDigits;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.claims.proof.TestRecord;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.Summation;
import staircase.paste.model.Assertion;
import staircase.paste.model.Passage;
import staircase.web.request.Choices;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.sections.Typeset;
import staircase.wording.NumberPhrases;

/**
 * The verdict on one claim, for a page.
 *
 * @param formula the claim as it was read, or null for a list; then the reading says it in words
 * @param row the row of a table that holds the first wrong term, with its line number; or empty
 * @param doubts for a doubtful claim, what in other lines gave rise to the doubt
 * @param edit how to put the reading into the box, or null if it cannot be written out
 */
public record ClaimCard(
        Verdict verdict,
        boolean holds,
        boolean tested,
        @Nullable Typeset formula,
        String reading,
        String conditions,
        String sentence,
        String remark,
        String row,
        @Nullable DifferingDigits digits,
        String unread,
        List<String> doubts,
        @Nullable Edit edit,
        String proof,
        String program) {
    /** A proof that repeats a longer formula is left to the API. */
    private static final int LONGEST_PROOF = 40_000;

    /** An address that holds the reading, or one to which the text must be posted because it is too long for that. */
    public record Edit(String address, String postedText) {
        static Edit of(Question alone) {
            return alone.hasLink()
                    ? new Edit(alone.toString(), "")
                    : new Edit(alone.without(Parameter.CLAIM).toString(), alone.get(Parameter.CLAIM));
        }
    }

    static ClaimCard of(Report.Claim claim, Passage passage, Report report, Optional<Question> alone) {
        Judgement judgement = claim.judgement();
        ClaimText text = new ClaimText(report, claim);
        String proof = text.proof();
        boolean shown = !proof.isEmpty() && proof.length() <= LONGEST_PROOF;
        Stream<String> doubts = claim.doubts().stream()
                .filter(doubt ->
                        !passage.hasLine(doubt.line()) && doubt.unread().isEmpty())
                .map(doubt -> "In line " + doubt.line() + ", " + doubt.reason());
        return new ClaimCard(
                report.verdict(claim),
                judgement.failure().isEmpty(),
                judgement.proof() instanceof TestRecord,
                typeset(claim.reading(), report.sequence().index()),
                text.reading(),
                text.conditions(),
                text.sentence(),
                text.remark(),
                claim.wrongRow()
                        .map(line ->
                                "Line " + line.number() + ": " + PasteLine.cut(NumberPhrases.abridge(line.typed())))
                        .orElse(""),
                text.digits().orElse(null),
                text.unread(),
                doubts.distinct().toList(),
                alone.map(Edit::of).orElse(null),
                shown ? proof : "",
                shown
                        ? report.program(List.of(claim))
                                .filter(program -> program.length() <= 2 * LONGEST_PROOF)
                                .orElse("")
                        : "");
    }

    /** A generating function is set equal to its series, which says what kind of function it was taken for. */
    private static @Nullable Typeset typeset(Assertion assertion, String index) {
        List<Expr> sides = new ArrayList<>(assertion.sides());
        if (assertion instanceof Assertion.GeneratingFunction function) {
            sides.add(0, series(function.startsThere() ? function.from() : 0, "a(n)*x^n"));
        } else if (assertion instanceof Assertion.ExponentialFunction function) {
            sides.add(0, series(function.leadingZeros(), "a(n)*x^n/n!"));
        }
        return sides.isEmpty()
                ? null
                : Typeset.of(
                        sides.stream().map(side -> Exprs.inIndex(side, index)).toArray(Expr[]::new));
    }

    private static Expr series(int from, String term) {
        return Exprs.call("sum", Exprs.N, Exprs.number(from), Summation.INFINITY, Parser.parse(term));
    }

    /** The name of its style. */
    public String kind() {
        return Choices.key(verdict);
    }
}

package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.claims.Report;
import staircase.claims.ReportText;
import staircase.claims.judges.Judgement;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Passage;
import staircase.web.request.Choices;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.work.Internal;

/**
 * One passage of a paste on the page, beside what was made of it.
 *
 * @param shown the passage's lines, each in pieces between which it may break; a long one is cut, and so is a long run
 * @param role for a passage with nothing to check, what it is
 */
@Internal
public record PasteLine(
        String number, List<List<String>> shown, List<Result> results, List<String> reasons, String role) {
    private static final int LINES = 6;
    private static final int CHARACTERS = 400;

    /** A proof that repeats a longer formula is left to the API. */
    private static final int LONGEST_PROOF = 40_000;

    /**
     * The formula as it was read is null for a list, and the proof and its program are then empty.
     *
     * @param doubts for a doubtful claim, what was not understood
     * @param alone for a doubtful claim, the address that checks its reading alone, if that is short enough
     */
    public record Result(
            String kind,
            String sentence,
            String remark,
            @Nullable Typeset read,
            String conditions,
            String proof,
            String program,
            List<String> doubts,
            String alone) {
        static Result of(Report.Claim claim, Passage passage, Report report, Function<Judgement, String> alone) {
            Judgement judgement = claim.judgement();
            ReportText text = new ReportText(report);
            Expr index = Exprs.name(report.sequence().index());
            Expr[] sides = judgement.assertion().sides().stream()
                    .map(side -> Exprs.rewrite(side, part -> part.equals(Exprs.N) ? index : part))
                    .toArray(Expr[]::new);
            String proof = report.inOwnIndex(judgement.proof().text());
            boolean shown = !proof.isEmpty() && proof.length() <= LONGEST_PROOF;
            Optional<String> shifted = text.trueAfterShift(judgement);
            String sentence = text.sentence(judgement);
            String asItStands = sentence.replaceFirst("^Refuted", "As it stands, it fails");
            Stream<String> doubts = claim.doubts().stream()
                    .filter(doubt -> !passage.hasLine(doubt.line()))
                    .map(doubt -> "In line " + doubt.line() + ", " + doubt.reason());
            return new Result(
                    shifted.isPresent() ? "shifted" : Choices.key(judgement.outcome()),
                    NumberPhrases.abridge(shifted.orElse(sentence)),
                    NumberPhrases.abridge(shifted.isPresent() ? asItStands : text.remark(judgement)),
                    sides.length == 0 ? null : Typeset.of(sides),
                    NumberPhrases.abridge(report.inOwnIndex(judgement.conditions())),
                    shown ? proof : "",
                    shown ? report.program(List.of(judgement)).orElse("") : "",
                    doubts.distinct().toList(),
                    claim.doubts().isEmpty() ? "" : alone.apply(judgement));
        }
    }

    public static PasteLine of(Report.Item item, Report report, Function<Judgement, String> alone) {
        Passage passage = item.passage();
        List<String> typed = passage.typed();
        List<String> shown = new ArrayList<>(typed.subList(0, typed.size() <= LINES ? typed.size() : LINES - 2));
        if (typed.size() > LINES) {
            shown.add("⋮ " + Naming.count(typed.size() - LINES + 1L, "more line"));
            shown.add(typed.get(typed.size() - 1));
        }
        String number = passage.line() + (typed.size() > 1 ? "–" + passage.lastLine() : "");
        Stream<Result> results = item.claims().stream().map(claim -> Result.of(claim, passage, report, alone));
        List<List<String>> pieces = shown.stream().map(PasteLine::pieces).toList();
        String role = item.reasons().isEmpty() ? passage.role() : "";
        return new PasteLine(number, pieces, results.toList(), item.reasons(), role);
    }

    /** Refuted claims come first on the page, then doubtful ones, then the rest. */
    public int rank() {
        List<String> order = List.of("refuted", "shifted", "doubtful");
        return results.stream()
                .mapToInt(result -> order.indexOf(result.kind))
                .filter(place -> place >= 0)
                .min()
                .orElse(order.size());
    }

    private static List<String> pieces(String line) {
        String cut = line.length() <= CHARACTERS
                ? line
                : line.substring(0, CHARACTERS) + " … (" + Naming.count(line.length(), "character") + ")";
        return List.of(cut.split("(?<=,)(?=\\S)", -1));
    }
}

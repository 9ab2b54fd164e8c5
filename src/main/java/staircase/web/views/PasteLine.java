package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.claims.Judgement;
import staircase.claims.Reading;
import staircase.claims.Report;
import staircase.export.NumberPhrases;
import staircase.export.ProofProgram;
import staircase.export.ProofText;
import staircase.export.Verdicts;
import staircase.export.Wording;
import staircase.expression.Expr;
import staircase.paste.model.Passage;
import staircase.web.request.Choices;
import staircase.work.Internal;

/**
 * One passage of a paste on the page, beside what was made of it.
 *
 * @param shown the passage's lines; a long one is cut, and so is a long run of them
 * @param role for a passage with nothing to check, what it is
 */
@Internal
public record PasteLine(String number, List<String> shown, List<Result> results, List<String> reasons, String role) {
    private static final int LINES = 6;
    private static final int CHARACTERS = 400;

    /** A proof that repeats a longer formula is left to the API. */
    private static final int LONGEST_PROOF = 40_000;

    /** The formula as it was read is null for a list, and the proof and its program are then empty. */
    public record Result(
            String kind,
            String sentence,
            String remark,
            @Nullable Typeset read,
            String conditions,
            String proof,
            String program) {
        static Result of(Judgement judgement, Report report) {
            List<Expr> sides = Reading.sides(judgement.assertion());
            String proof = judgement.isList() ? "" : ProofText.of(judgement, report);
            boolean shown = !proof.isEmpty() && proof.length() <= LONGEST_PROOF;
            Optional<String> shifted = Verdicts.trueAfterShift(judgement, report);
            String sentence = Verdicts.sentence(judgement, report);
            return new Result(
                    shifted.isPresent()
                            ? "shifted"
                            : Choices.key(judgement.verdict().kind()),
                    NumberPhrases.abridge(shifted.orElse(sentence)),
                    NumberPhrases.abridge(
                            shifted.isPresent()
                                    ? sentence.replaceFirst("^Refuted", "As it stands, it fails")
                                    : Verdicts.remark(judgement, report)),
                    sides.isEmpty() ? null : Typeset.of(sides.toArray(Expr[]::new)),
                    NumberPhrases.abridge(Reading.conditions(judgement.assertion())),
                    shown ? proof : "",
                    shown ? ProofProgram.of(List.of(judgement), report) : "");
        }
    }

    public static PasteLine of(Report.Item item, Report report) {
        Passage passage = item.passage();
        List<String> typed = passage.typed();
        List<String> shown = new ArrayList<>(typed.subList(0, typed.size() <= LINES ? typed.size() : LINES - 2));
        if (typed.size() > LINES) {
            shown.add("⋮ " + Wording.count(typed.size() - LINES + 1L, "more line"));
            shown.add(typed.get(typed.size() - 1));
        }
        return new PasteLine(
                passage.line() + (typed.size() > 1 ? "–" + (passage.line() + typed.size() - 1) : ""),
                shown.stream().map(PasteLine::cut).toList(),
                item.judgements().stream()
                        .map(judgement -> Result.of(judgement, report))
                        .toList(),
                item.reasons(),
                passage.role());
    }

    private static String cut(String line) {
        return line.length() <= CHARACTERS
                ? line
                : line.substring(0, CHARACTERS) + " … (" + Wording.count(line.length(), "character") + ")";
    }
}

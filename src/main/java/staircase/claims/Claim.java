package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.claims.judges.Judgement;
import staircase.paste.Paste;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.words.Words;
import staircase.work.Plan;

/** One conjecture about the counts a(0), a(1), ... of some words: the face of {@link Checker} for Java callers. */
public final class Claim {
    private final Passage passage;

    private Claim(Passage passage, Statement statement) {
        this.passage =
                new Passage(passage.line(), passage.lastLine(), passage.typed(), List.of(statement), List.of(), "");
    }

    /** The claims in a text. Throws {@link IllegalArgumentException} if a line is not understood. */
    public static List<Claim> read(String text) {
        List<Claim> claims = new ArrayList<>();
        for (Passage passage : Paste.read(text, Optional.empty()).passages()) {
            requireNone(passage.reasons(), passage);
            passage.statements().forEach(statement -> claims.add(new Claim(passage, statement)));
        }
        return List.copyOf(claims);
    }

    /** The plan throws {@link IllegalArgumentException} if the claim gets no sure verdict: it divides by zero, say. */
    public Plan<Judgement> check(Words words) {
        Paste alone = new Paste(Optional.empty(), OptionalInt.empty(), List.of(passage));
        return Checker.check(alone, new WordSequence(words), Numbering.BY_LENGTH)
                .map(report -> {
                    requireNone(report.items().get(0).reasons(), passage);
                    report.claims().get(0).doubts().forEach(doubt -> requireNone(List.of(doubt.reason()), passage));
                    return report.judgements().get(0);
                });
    }

    private static void requireNone(List<String> reasons, Passage passage) {
        if (!reasons.isEmpty()) {
            throw new IllegalArgumentException("Line " + passage.line() + " is not checked: " + reasons.get(0));
        }
    }
}

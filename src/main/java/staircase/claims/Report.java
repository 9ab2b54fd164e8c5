package staircase.claims;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.claims.judges.Judgement;
import staircase.claims.proof.ProofProgram;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Internal;

/**
 * The outcome for a whole paste, passage by passage.
 *
 * @param revised whether the paste's own data and offset changed the numbering
 */
@Internal
public record Report(CountedSequence sequence, Numbering numbering, boolean revised, List<Item> items) {
    /** A judgement, and if it is doubtful, why. */
    public record Claim(Judgement judgement, List<Statement.Doubt> doubts) {}

    /** The reasons say what in the passage has no judgement. */
    public record Item(Passage passage, List<Claim> claims, List<String> reasons) {
        /** With those of the doubts that its lines gave rise to. */
        Item with(List<Statement.Doubt> doubts) {
            Stream<String> own = doubts.stream()
                    .filter(doubt -> passage.hasLine(doubt.line()))
                    .map(Statement.Doubt::reason);
            Stream<String> all = Stream.concat(reasons.stream(), own);
            return new Item(passage, claims, all.distinct().toList());
        }
    }

    public List<Judgement> judgements() {
        return items.stream()
                .flatMap(item -> item.claims.stream())
                .map(Claim::judgement)
                .toList();
    }

    public Stream<Judgement> judgements(Judgement.Outcome outcome) {
        return judgements().stream().filter(one -> one.is(outcome));
    }

    public List<Item> skipped() {
        return items.stream().filter(item -> !item.reasons.isEmpty()).toList();
    }

    /** The judgement that stands for all: the first refutation, or a formula that only agrees, or the proof that starts latest. */
    public Optional<Judgement> deciding() {
        return judgements(Judgement.Outcome.REFUTED)
                .findFirst()
                .or(() -> judgements(Judgement.Outcome.AGREES)
                        .filter(one -> !one.isList())
                        .findFirst())
                .or(() -> judgements(Judgement.Outcome.PROVED).max(Comparator.comparingLong(Judgement::n)))
                .or(() -> judgements().stream().findFirst());
    }

    /** Whether nothing is refuted, but something was not checked. */
    public boolean isPartial() {
        return !skipped().isEmpty()
                && judgements(Judgement.Outcome.REFUTED).findAny().isEmpty();
    }

    /** The PARI/GP program that decides these claims, if each has one. */
    public Optional<String> program(List<Judgement> decided) {
        return ProofProgram.of(decided.stream().map(Judgement::proof).toList(), meaning());
    }

    /** "a(n) is the number of staircase words of length n - 1 over 3 letters, for n >= 1", in ASCII. */
    public String meaning() {
        return "a(n) is " + sequence.meaning(numbering.length("n"))
                + (numbering.isPlain() || numbering.index() == 0 ? "" : ", for n >= " + numbering.index());
    }

    /** Inside the checker the index is always n. This gives a text the letter that the visitor uses. */
    public String inOwnIndex(String text) {
        return text.replaceAll("\\bn\\b", sequence.index());
    }

    /** Only an equation may have any letter for its index. */
    public String readAs(Judgement judgement) {
        String reading = judgement.assertion().readAs();
        return judgement.assertion().sides().size() == 2 ? inOwnIndex(reading) : reading;
    }
}

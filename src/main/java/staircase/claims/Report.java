package staircase.claims;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import staircase.paste.model.Passage;
import staircase.words.Words;
import staircase.work.Internal;

/**
 * The outcome for a whole paste, passage by passage.
 *
 * @param revised whether the paste's own data and offset changed the entry's numbering
 */
@Internal
public record Report(Words words, Numbering numbering, boolean revised, List<Item> items) {
    /** The reasons say why statements of the passage have no judgement. */
    public record Item(Passage passage, List<Judgement> judgements, List<String> reasons) {}

    public List<Judgement> judgements() {
        return items.stream().flatMap(item -> item.judgements.stream()).toList();
    }

    public List<Item> skipped() {
        return items.stream().filter(item -> !item.reasons.isEmpty()).toList();
    }

    /** The judgement that stands for all: the first refutation, or else the proof that starts latest, or else a list. */
    public Optional<Judgement> deciding() {
        List<Judgement> all = judgements();
        return all.stream()
                .filter(one -> one.is(Verdict.Kind.REFUTED))
                .findFirst()
                .or(() -> all.stream()
                        .filter(one -> one.is(Verdict.Kind.PROVED))
                        .max(Comparator.comparingLong(one -> one.verdict().n())))
                .or(() -> all.stream().findFirst());
    }

    /** Whether nothing is refuted, but something was not checked. */
    public boolean isPartial() {
        return !skipped().isEmpty() && judgements().stream().noneMatch(one -> one.is(Verdict.Kind.REFUTED));
    }
}

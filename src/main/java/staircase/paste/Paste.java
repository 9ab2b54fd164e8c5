package staircase.paste;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.paste.model.Assertion;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;

/**
 * A paste, read. Each line that is not blank is in exactly one passage.
 *
 * @param entry the A-number at its head
 * @param offset the index of its first term, if it says
 */
public record Paste(Optional<String> entry, OptionalInt offset, List<Passage> passages) {
    /** An entry that is given apart from the text may be used there as the sequence's name. */
    public static Paste read(String text, Optional<String> givenEntry) {
        return PasteReader.read(text, givenEntry);
    }

    public List<Assertion> assertions() {
        return passages.stream()
                .flatMap(passage -> passage.statements().stream())
                .map(Statement::assertion)
                .toList();
    }

    /** The first list of terms. In an entry, that is its data. */
    public Optional<Assertion.Terms> data() {
        return assertions().stream()
                .filter(Assertion.Terms.class::isInstance)
                .map(Assertion.Terms.class::cast)
                .filter(list -> !list.layout().equals(Assertion.Layout.VALUES))
                .findFirst();
    }

    /** Its data, numbered from the offset if it has no indices of its own; with no data, an empty list. */
    public Assertion.Terms numberedData() {
        Assertion.Terms list = data().orElse(Assertion.Terms.NONE);
        return new Assertion.Terms(list.terms(), list.first().isPresent() ? list.first() : offset, list.layout());
    }

    /** The line of its first statement. */
    public int firstLine() {
        return passages.stream()
                .filter(passage -> !passage.statements().isEmpty())
                .findFirst()
                .orElseThrow()
                .line();
    }

    /** The same paste, with one more doubt on each statement, which the line of its first statement gives rise to. */
    public Paste doubting(String reason) {
        Statement.Doubt doubt = new Statement.Doubt(firstLine(), reason);
        return new Paste(
                entry, offset, passages.stream().map(one -> one.with(doubt)).toList());
    }
}

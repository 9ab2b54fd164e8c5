package staircase.paste;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import staircase.paste.model.Assertion;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.work.Internal;

/**
 * A paste, read. Each line that is not blank is in exactly one passage.
 *
 * @param entry the A-number at its head
 * @param offset the index of its first term, if it says
 */
@Internal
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

    /** The same paste, with one more doubt on each statement, which the line of its first statement gives rise to. */
    public Paste doubting(String reason) {
        int line = passages.stream()
                .filter(passage -> !passage.statements().isEmpty())
                .findFirst()
                .orElseThrow()
                .line();
        Statement.Doubt doubt = new Statement.Doubt(line, reason);
        return new Paste(
                entry, offset, passages.stream().map(one -> one.with(doubt)).toList());
    }
}

package staircase.oeis;

import staircase.sequence.Numbering;
import staircase.words.Words;
import staircase.work.Internal;

/** An OEIS entry that is known to list the counts of some words, with the way it numbers them. */
@Internal
public record Listing(Words words, Numbering numbering) {
    public String number() {
        return numbering.entry();
    }
}

package staircase.oeis;

import staircase.sequence.Numbering;
import staircase.words.Words;

/** An OEIS entry that is known to list the counts of some words, with the way it numbers them. */
public record Listing(Words words, Numbering numbering) {
    public String number() {
        return numbering.entry();
    }
}

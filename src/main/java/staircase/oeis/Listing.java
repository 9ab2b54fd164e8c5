package staircase.oeis;

import java.util.stream.Collectors;
import staircase.algebra.DecimalInteger;
import staircase.sequence.Numbering;
import staircase.words.Words;

/** An OEIS entry that is known to list the counts of some words, with the way it numbers them. */
public record Listing(Words words, Numbering numbering) {
    public String number() {
        return numbering.entry();
    }

    /** "a(n) = A001333(n + 1) for n ≥ 0", and how the entry starts if that differs. */
    public String relation() {
        int shift = numbering.lead();
        String at = shift == 0 ? "n" : "n " + (shift > 0 ? "+ " : "− ") + Math.abs(shift);
        String start =
                numbering.earlier().stream().map(DecimalInteger::toString).collect(Collectors.joining(", "));
        return "a(n) = " + number() + "(" + at + ") for n ≥ " + numbering.length() + "."
                + (start.isEmpty() ? "" : " The entry starts with " + start + " before these terms.");
    }
}

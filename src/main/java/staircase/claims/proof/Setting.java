package staircase.claims.proof;

import java.math.BigInteger;
import java.util.OptionalInt;
import staircase.paste.model.Assertion;
import staircase.sequence.Numbering;
import staircase.sequence.Series;

/** The sequence that a proof is about, in the indices of the claim, and the letter that its text uses for them. */
public record Setting(Numbering numbering, Series.Recurrent recurrent, String letter) {
    public static Setting of(Numbering numbering, Series<?> series, String letter) {
        return new Setting(numbering, series.recurrent(nameOfCounts(numbering)), letter);
    }

    /** The counts are a(n) itself, unless the claim numbers them in its own way. */
    static String nameOfCounts(Numbering numbering) {
        return numbering.isPlain() ? "a" : "c";
    }

    /** " Let a(n) = c(n - 1) for n >= 1, and a(0) = 1.", or nothing. */
    static String renumbering(Numbering numbering, String n) {
        String own = Assertion.FirstValues.of(OptionalInt.of(numbering.firstIndex()), numbering.earlier())
                .text();
        return numbering.isPlain()
                ? ""
                : " Let a(" + n + ") = c(" + numbering.length(n) + ") for " + n + " >= " + numbering.index()
                        + (own.isEmpty() ? "" : ", and " + own) + ".";
    }

    /** From this index on, the terms obey the recurrence. */
    int settled() {
        return Math.max(numbering.judgedFrom(), Math.max(numbering.index(), recurrent.from() + numbering.lead()));
    }

    /** The last of so many indices from {@code start} on as the counts' order and this one add up to. */
    BigInteger last(long start, long otherOrder) {
        return recurrent.order().add(BigInteger.valueOf(start + otherOrder - 1));
    }

    String text() {
        return recurrent.argument() + renumbering(numbering, letter);
    }
}

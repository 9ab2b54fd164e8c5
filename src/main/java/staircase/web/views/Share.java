package staircase.web.views;

import java.util.function.Supplier;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.wording.NumberPhrases;

/**
 * A share, rounded, which opens to more digits and its exact value.
 *
 * @param exact empty where the rounded share is all or none
 */
public record Share(String percent, String digits, String exact) {
    /** A longer fraction is not reduced, and is described instead: its numerator stands beside it. */
    private static final int REDUCED_DIGITS = 300;

    /** The whole is named by the phrase where it is too long to write. */
    static Share of(DecimalInteger part, DecimalInteger whole, Supplier<String> phrase) {
        String percent = whole.isZero() ? "–" : NumberPhrases.percent(part, whole);
        if (part.isZero() || part.equals(whole)) {
            return new Share(percent, "", "");
        }
        String exact = whole.log10() < REDUCED_DIGITS
                ? new Fraction(part.toBigInteger(), whole.toBigInteger()).toString()
                : "the count divided by " + phrase.get();
        return new Share(percent, NumberPhrases.percent(part, whole, 20), exact);
    }

    public boolean opens() {
        return !exact.isEmpty();
    }
}

package staircase.paste.model;

import java.util.Locale;
import staircase.expression.UnreadableText;

/** How large a paste may be. */
public final class PasteLimits {
    public static final int MAX_BYTES = 8 << 20;
    public static final int MAX_LINES = 100_000;

    /** The characters and the lines outside lists and tables. */
    public static final int MAX_TEXT = 400_000;

    public static final int MAX_TEXT_LINES = 3000;
    public static final int MAX_TERM_DIGITS = 200_000;
    public static final int MAX_CLAIMS = 200;

    /** The most that an exponent, a shift in a(n - j), an offset, or the N of "for n > N" may be. */
    public static final int MAX_INDEX = 2000;

    private PasteLimits() {}

    public static int index(String digits) {
        if (digits.length() > 9 || Integer.parseInt(digits) > MAX_INDEX) {
            throw new NotChecked("an index here may be " + MAX_INDEX + " at most, and this is "
                    + UnreadableText.quote(digits) + ".");
        }
        return Integer.parseInt(digits);
    }

    public static void require(long found, long most, String what) {
        if (found > most) {
            throw new Passed(String.format(
                    Locale.ROOT, "A paste may have %,d %s at most, and this has %,d.", most, what, found));
        }
    }

    /** The whole paste is past a limit, which the message states. */
    public static final class Passed extends RuntimeException {
        private Passed(String sentence) {
            super(sentence, null, false, false);
        }
    }
}

package staircase.paste.model;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * The n for which a formula is claimed.
 *
 * @param from the least, if one is given
 */
public record Range(OptionalInt from, Parity parity) {
    public static final Range NONE = new Range(OptionalInt.empty(), Parity.ANY);

    public enum Parity {
        ANY,
        EVEN,
        ODD
    }

    public static Range startingAt(int from) {
        return new Range(OptionalInt.of(from), Parity.ANY);
    }

    public boolean hasParityOf(int n) {
        return parity == Parity.ANY || (n % 2 == 0) == (parity == Parity.EVEN);
    }

    /** "for even n >= 2", or empty. */
    String text(String n) {
        String which = parity == Parity.ANY ? "" : parity.name().toLowerCase(Locale.ROOT) + " ";
        return equals(NONE) ? "" : "for " + which + n + (from.isPresent() ? " >= " + from.getAsInt() : "");
    }
}

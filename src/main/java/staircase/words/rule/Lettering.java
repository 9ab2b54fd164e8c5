package staircase.words.rule;

import staircase.work.Internal;

/**
 * How the visitor writes the letters, and which of them may start and end a linear word.
 *
 * @param first the alphabet's first letter, 0 or 1
 */
@Internal
public record Lettering(long first, IntegerSet starts, IntegerSet ends) {
    public static final Lettering PLAIN = from(1);

    public static Lettering from(long first) {
        return new Lettering(first, IntegerSet.ALL, IntegerSet.ALL);
    }

    /** Whether an alphabet of this size has a letter for each end. */
    public boolean fits(long k) {
        return !on(k).starts().isEmpty() && !on(k).ends().isEmpty();
    }

    public Ends on(long k) {
        return new Ends(
                k, starts.shifted(-first).within(0, k - 1), ends.shifted(-first).within(0, k - 1));
    }
}

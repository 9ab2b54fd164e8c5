package staircase.words.automaton;

import staircase.words.walks.Pair;

/**
 * What an automaton does with the pairs of one kind: it accepts the words that have from {@code least} to {@code most}.
 *
 * @param most {@link #ANY} if there is no upper bound
 * @param marks whether each edge carries its number of such pairs instead, as a power of t
 */
public record PairCounting(Pair counted, long least, long most, boolean marks) {
    public static final long ANY = Long.MAX_VALUE;
    public static final PairCounting NONE = new PairCounting(Pair.CLOSE, 0, ANY, false);
    public static final PairCounting ROWS = new PairCounting(Pair.CLOSE, 0, ANY, true);

    /** The highest value of the counter in a state. With no upper bound it stops at the lower one. */
    long top() {
        return most == ANY ? least : most;
    }
}

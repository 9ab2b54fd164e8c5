package staircase.words.statistic;

/** A small automaton that reads a word cell by cell, down each column, and says what each letter adds. It starts in state 0. */
public interface Counter {
    /** Its states are numbers below this, which is infinite if they are too many to number. */
    double states();

    /** For each letter that could fill the next cell, which is in this row: the state after it, and what it adds. */
    void read(long state, int row, long[] next, int[] amounts);

    /** About how many of its states are reached if all words are read, over all rows. */
    default double reached() {
        return states();
    }

    /** Whether a linear word may end in this state. */
    default boolean accepts(long state) {
        return true;
    }
}

package staircase.words.rule;

import java.util.List;

/**
 * The conditions on letters in a row, as they were asked for. A cyclic word is judged by its endless repetition.
 *
 * @param avoid blocks of letters from 0, of which a word may have none
 * @param contain blocks of which it must have at least one, unless there are none
 * @param run the most times that a letter may stand in a row, or {@link #ANY_RUN}
 */
public record Blocks(List<List<Long>> avoid, List<List<Long>> contain, int run) {
    /** In a block, it stands for any letter. */
    public static final long WILDCARD = -1;

    public static final int ANY_RUN = 0;
    public static final Blocks NONE = new Blocks(List.of(), List.of(), ANY_RUN);

    public Blocks {
        avoid = avoid.stream().map(List::copyOf).distinct().toList();
        contain = contain.stream().map(List::copyOf).distinct().toList();
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    public boolean limitsRunsOnly() {
        return limitsRuns() && avoid.isEmpty() && contain.isEmpty();
    }

    public boolean limitsRuns() {
        return run != ANY_RUN;
    }
}

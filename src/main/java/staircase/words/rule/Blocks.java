package staircase.words.rule;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which words are allowed at all, by the letters that stand in a row. A cyclic word is judged by its endless repetition.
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

    /** The highest letter that a block names, or -1. */
    public long highestLetter() {
        return all().flatMap(List::stream).reduce(WILDCARD, Math::max);
    }

    /** The most letters in a row that have to be looked at together. */
    public int span() {
        return all().mapToInt(List::size).reduce(limitsRuns() ? run + 1 : 0, Math::max);
    }

    private Stream<List<Long>> all() {
        return Stream.concat(avoid.stream(), contain.stream());
    }

    /** For letters from 0. */
    public boolean allow(List<Long> word, boolean cyclic) {
        Predicate<List<Long>> occurs =
                block -> IntStream.range(0, cyclic ? word.size() : word.size() - block.size() + 1)
                        .anyMatch(start -> IntStream.range(0, block.size())
                                .allMatch(i -> block.get(i) == WILDCARD
                                        || block.get(i).equals(word.get((start + i) % word.size()))));
        boolean longRun = limitsRuns()
                && word.stream().distinct().anyMatch(letter -> occurs.test(Collections.nCopies(run + 1, letter)));
        return !longRun
                && avoid.stream().noneMatch(occurs)
                && (contain.isEmpty() || contain.stream().anyMatch(occurs));
    }
}

package staircase.words.statistic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import staircase.words.rule.Blocks;
import staircase.work.Meter;
import staircase.work.Unit;

/**
 * Finds blocks in a word, letter by letter. A state is the set of the starts of blocks that the word so far ends with.
 * Without wildcards the longest of them decides the others, and this is the Aho-Corasick automaton.
 */
final class BlockMatcher {
    private static final int MOST_STEPS = 1_000_000;

    /** The letters of all blocks stand in one row. These are the places in it where blocks start and end. */
    private final BitSet firsts = new BitSet();

    private final BitSet lasts = new BitSet();

    /** For each letter, the places that it fits. */
    private final List<BitSet> fitting;

    private final List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
    private final Map<BitSet, Integer> numbers = new HashMap<>(Map.of(new BitSet(), 0));

    /** By state and letter. */
    private final List<int[]> targets = new ArrayList<>();

    private final List<int[]> copies = new ArrayList<>();

    private BlockMatcher(List<List<Long>> blocks, int k) {
        List<Long> letters = blocks.stream().flatMap(List::stream).toList();
        for (List<Long> block : blocks) {
            firsts.set(lasts.length());
            lasts.set(lasts.length() + block.size() - 1);
        }
        this.fitting = IntStream.range(0, k)
                .<BitSet>mapToObj(letter -> IntStream.range(0, letters.size())
                        .filter(place -> letters.get(place) == letter || letters.get(place) == Blocks.WILDCARD)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    /** Unless it goes on after a match, the state that follows one is the start. */
    static Counter of(List<List<Long>> blocks, int k, boolean goesOn) {
        BlockMatcher matcher = new BlockMatcher(blocks, k);
        while (matcher.targets.size() < matcher.states.size()
                && (long) matcher.states.size() * (k + 10) <= MOST_STEPS) {
            Meter.spend(Unit.BIG_OPERATION.times(2.0 * k).plus(Unit.heap(1, 8.0 * k + 200)));
            matcher.expand(matcher.states.get(matcher.targets.size()), goesOn);
        }
        return new LetterCounter(
                matcher.targets.size() < matcher.states.size() ? Double.POSITIVE_INFINITY : matcher.states.size(),
                (state, letter) -> matcher.targets.get((int) state)[letter],
                (state, letter) -> matcher.copies.get((int) state)[letter]);
    }

    private void expand(BitSet state, boolean goesOn) {
        BitSet expected = (BitSet) firsts.clone();
        state.stream().forEach(place -> expected.set(place + 1));
        int[] next = new int[fitting.size()];
        int[] completed = new int[fitting.size()];
        for (int letter = 0; letter < next.length; letter++) {
            BitSet matched = (BitSet) expected.clone();
            matched.and(fitting.get(letter));
            completed[letter] = matched.intersects(lasts) ? lengths(matched) : 0;
            matched.andNot(completed[letter] > 0 && !goesOn ? (BitSet) matched.clone() : lasts);
            next[letter] = numbers.computeIfAbsent(matched, unseen -> states.size());
            if (next[letter] == states.size()) {
                states.add(matched);
            }
        }
        targets.add(next);
        copies.add(completed);
    }

    /** Blocks of one length that end together match the same stretch, which is one copy. */
    private int lengths(BitSet matched) {
        return (int) matched.stream()
                .filter(lasts::get)
                .map(last -> last - firsts.previousSetBit(last))
                .distinct()
                .count();
    }
}

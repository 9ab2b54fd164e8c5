package staircase.words.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import staircase.words.rule.Blocks;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Unit;

/**
 * Finds blocks in a word, letter by letter. A state is the set of the starts of blocks that the word so far ends with.
 * Without wildcards the longest of them decides the others, and this is the Aho-Corasick automaton.
 */
final class BlockMatcher {
    private static final int MOST_STEPS = 1_000_000;

    /** By state and letter: twice the next state, plus 1 if the letter completes a block. */
    private final List<int[]> steps = new ArrayList<>();

    /** Unless it goes on after a match, the state that follows one is the start. */
    BlockMatcher(List<List<Long>> blocks, int k, boolean goesOn) {
        List<Long> letters = blocks.stream().flatMap(List::stream).toList();
        BitSet firsts = new BitSet();
        BitSet lasts = new BitSet();
        for (List<Long> block : blocks) {
            firsts.set(lasts.length());
            lasts.set(lasts.length() + block.size() - 1);
        }
        BitSet[] fitting = IntStream.range(0, k)
                .mapToObj(letter -> IntStream.range(0, letters.size())
                        .filter(place -> letters.get(place) == letter || letters.get(place) == Blocks.WILDCARD)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toArray(BitSet[]::new);
        List<BitSet> states = new ArrayList<>(List.of(new BitSet()));
        Map<BitSet, Integer> numbers = new HashMap<>(Map.of(new BitSet(), 0));
        while (steps.size() < states.size()) {
            TooManyStates.unless((long) states.size() * (k + 10) <= MOST_STEPS);
            Meter.spend(
                    blocks.isEmpty()
                            ? Cost.NONE
                            : Unit.BIG_OPERATION.times(2.0 * k).plus(Unit.heap(1, 4.0 * k + 200)));
            BitSet expected = (BitSet) firsts.clone();
            states.get(steps.size()).stream().forEach(place -> expected.set(place + 1));
            int[] row = new int[k];
            for (int letter = 0; letter < k; letter++) {
                BitSet matched = (BitSet) expected.clone();
                matched.and(fitting[letter]);
                boolean completes = matched.intersects(lasts);
                matched.andNot(completes && !goesOn ? (BitSet) matched.clone() : lasts);
                if (numbers.putIfAbsent(matched, states.size()) == null) {
                    states.add(matched);
                }
                row[letter] = 2 * Objects.requireNonNull(numbers.get(matched)) + (completes ? 1 : 0);
            }
            steps.add(row);
        }
    }

    int states() {
        return steps.size();
    }

    int after(int state, int letter) {
        return steps.get(state)[letter] / 2;
    }

    boolean completes(int state, int letter) {
        return steps.get(state)[letter] % 2 == 1;
    }
}

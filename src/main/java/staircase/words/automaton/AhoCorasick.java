package staircase.words.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The Aho-Corasick automaton: its state is the longest end of the word so far that starts a forbidden block. */
final class AhoCorasick {
    static final int FORBIDDEN = -1;

    private final List<int[]> next = new ArrayList<>();

    AhoCorasick(List<List<Long>> blocks, int k) {
        next.add(new int[k]);
        BitSet complete = new BitSet();
        for (List<Long> block : blocks) {
            if (block.stream().allMatch(letter -> letter < k)) {
                complete.set(insert(block, k));
            }
        }
        // Breadth first, so that the state which a failure falls back to is finished.
        int[] fallback = new int[next.size()];
        Deque<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            int state = queue.remove();
            complete.set(state, complete.get(state) || complete.get(fallback[state]));
            for (int letter = 0; letter < k; letter++) {
                int shorter = state == 0 ? 0 : next.get(fallback[state])[letter];
                int child = next.get(state)[letter];
                if (child == 0) {
                    next.get(state)[letter] = shorter;
                } else {
                    fallback[child] = shorter;
                    queue.add(child);
                }
            }
        }
        next.forEach(row -> Arrays.setAll(row, letter -> complete.get(row[letter]) ? FORBIDDEN : row[letter]));
    }

    private int insert(List<Long> block, int k) {
        int state = 0;
        for (long letter : block) {
            if (next.get(state)[(int) letter] == 0) {
                next.get(state)[(int) letter] = next.size();
                next.add(new int[k]);
            }
            state = next.get(state)[(int) letter];
        }
        return state;
    }

    int states() {
        return next.size();
    }

    int after(int state, int letter) {
        return next.get(state)[letter];
    }
}

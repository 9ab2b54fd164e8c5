package staircase.words.automaton;

import staircase.words.rule.Ends;
import staircase.words.statistic.Counter;

/** Adds 1 for a first letter that is not allowed, and accepts after a last letter that is. Its states are the start, not after such a letter, and after one. */
record EndLetters(Ends ends, int height) implements Counter {
    @Override
    public double states() {
        return 3;
    }

    @Override
    public void read(long state, int row, long[] next, int[] amounts) {
        for (int letter = 0; letter < next.length; letter++) {
            next[letter] = row == height - 1 && ends.ends().contains(letter) ? 2 : 1;
            amounts[letter] = state == 0 && !ends.starts().contains(letter) ? 1 : 0;
        }
    }

    @Override
    public boolean accepts(long state) {
        return state == 2;
    }
}

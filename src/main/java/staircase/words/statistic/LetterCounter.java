package staircase.words.statistic;

/** A counter that is given letter by letter, for words of one row or where the row plays no part. */
record LetterCounter(double states, Step after, Step adds) implements Counter {
    interface Step {
        long of(long state, int letter);
    }

    @Override
    public void read(long state, int row, long[] next, int[] amounts) {
        for (int letter = 0; letter < next.length; letter++) {
            next[letter] = after.of(state, letter);
            amounts[letter] = (int) adds.of(state, letter);
        }
    }
}

package staircase.words.statistic;

import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;

/** Three letters in a row that go one way and then back. */
interface Turns extends Statistic {
    /** 1 if the first step is a rise, and -1 if it is a fall. */
    int firstStep();

    private boolean goes(int direction, long from, long to) {
        return Long.signum(to - from) == direction;
    }

    @Override
    default long amountAt(WordCells word, int cell) {
        boolean turns = goes(firstStep(), word.value(cell - 1), word.value(cell))
                && goes(-firstStep(), word.value(cell), word.value(cell + 1));
        return word.hasStretch(cell - 1, 3) && turns ? 1 : 0;
    }

    /** After the letter a the state is 2a + 1, or 2a + 2 if the step to it was a first step. */
    @Override
    default Counter counter(Ground ground) {
        Lettering letters = ground.lettering();
        return new LetterCounter(
                2.0 * ground.k() + 1,
                (state, letter) -> 2L * letter
                        + (state > 0 && goes(firstStep(), letters.value((state - 1) / 2), letters.value(letter))
                                ? 2
                                : 1),
                (state, letter) -> state > 0
                                && state % 2 == 0
                                && goes(-firstStep(), letters.value(state / 2 - 1), letters.value(letter))
                        ? 1
                        : 0);
    }

    @Override
    default String inGp(Ground ground) {
        return "c > 2 && sign(value(w[c - 1]) - value(w[c - 2])) == " + firstStep()
                + " && sign(value(w[c]) - value(w[c - 1])) == " + -firstStep();
    }

    @Override
    default int memory(Layout layout) {
        return 2;
    }
}

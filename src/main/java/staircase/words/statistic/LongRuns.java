package staircase.words.statistic;

import java.util.stream.IntStream;
import staircase.words.rule.Layout;

/** The stretches of one letter that are one longer than a run may be. */
public record LongRuns(int longest) implements Statistic {
    @Override
    public Name names() {
        String equal = " of " + (longest + 1) + " equal letters";
        return new Name("runs", "stretch" + equal, "stretches" + equal, "");
    }

    @Override
    public long amountAt(WordCells word, int cell) {
        return word.hasStretch(cell, longest + 1)
                        && IntStream.rangeClosed(1, longest).allMatch(i -> word.letter(cell + i) == word.letter(cell))
                ? 1
                : 0;
    }

    /** After j times the letter a the state is a * longest + j, where j stops at the longest. */
    @Override
    public Counter counter(Ground ground) {
        LetterCounter.Step run =
                (state, letter) -> state > 0 && (state - 1) / longest == letter ? state - (long) letter * longest : 0;
        return new LetterCounter(
                (double) ground.k() * longest + 1,
                (state, letter) -> (long) letter * longest + Math.min(longest, run.of(state, letter) + 1),
                (state, letter) -> run.of(state, letter) == longest ? 1 : 0);
    }

    @Override
    public String inGp(Ground ground) {
        return "c > " + longest + " && #Set(w[c - " + longest + "..c]) == 1";
    }

    @Override
    public int memory(Layout layout) {
        return longest;
    }

    @Override
    public VerbPhrase phrase(ValueRange range) {
        return range.equals(ValueRange.ZERO)
                ? new VerbPhrase(
                        VerbPhrase.Verb.HAVE,
                        "no letter " + (longest == 1 ? "twice" : "more than " + longest + " times") + " in a row")
                : Statistic.super.phrase(range);
    }
}

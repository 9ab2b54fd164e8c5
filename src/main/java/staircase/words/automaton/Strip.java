package staircase.words.automaton;

import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.Layout;
import staircase.work.Internal;

/** Everything that decides an automaton. Equal strips share one. */
@Internal
public record Strip(Closeness close, Ends ends, Layout layout, boolean cyclic, Tally tally) {
    public Strip with(Tally other) {
        return new Strip(close, ends, layout, cyclic, other);
    }

    /** The count of length 0: the empty word has no pair and no first letter. */
    long emptyWords() {
        return ends.areFree() && tally.least() == 0 ? 1 : 0;
    }
}

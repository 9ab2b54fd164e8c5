package staircase.words.automaton;

import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.Layout;
import staircase.work.Internal;

/** Everything that decides an automaton. Equal constraints share one. */
@Internal
public record Constraints(Closeness close, Ends ends, Layout layout, boolean cyclic, PairCounting counting) {
    public Constraints with(PairCounting other) {
        return new Constraints(close, ends, layout, cyclic, other);
    }

    /** The count of length 0: the empty word has no pair and no first letter. */
    long emptyWords() {
        return ends.areFree() && counting.least() == 0 ? 1 : 0;
    }
}

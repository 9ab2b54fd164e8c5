package staircase.words.automaton;

import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.Layout;

/** Everything that decides an automaton. Equal constraints share one. */
public record Constraints(Closeness close, Ends ends, Layout layout, boolean cyclic, PairCounting counting) {
    public Constraints with(PairCounting other) {
        return new Constraints(close, ends, layout, cyclic, other);
    }

    /** The count of length 0: the empty word has no pair and no first letter. */
    long emptyWords() {
        return ends.areFree() && counting.least() == 0 && !wantsBlock() ? 1 : 0;
    }

    boolean wantsBlock() {
        return !layout.blocks().contain().isEmpty();
    }

    /** Whether the counts are the traces of the powers of M: the words are cyclic, and a walk keeps no record of its past. */
    boolean countsTraces() {
        return cyclic && counting.top() == 0 && !wantsBlock();
    }
}

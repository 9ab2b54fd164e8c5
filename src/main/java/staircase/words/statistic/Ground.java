package staircase.words.statistic;

import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** What a statistic is measured on: an alphabet with its rule, and the cells of a line, a ring, a window or a grid. */
public record Ground(long k, Rule rule, Lettering lettering, Layout layout, boolean cyclic) {
    public Closeness closeness() {
        return closeness(rule);
    }

    /** The close pairs of these letters under another rule. */
    Closeness closeness(Rule other) {
        return other.byPlaces(lettering).on(k, lettering.first());
    }

    public Ends ends() {
        return lettering.on(k);
    }
}

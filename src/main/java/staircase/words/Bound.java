package staircase.words;

import staircase.words.automaton.PairCounting;

/** How a family's m bounds its pairs. */
public enum Bound {
    EXACTLY("exactly", "%d"),
    AT_MOST("at most", "0..%d"),
    AT_LEAST("at least", "%d..");

    private final String words;
    private final String form;

    Bound(String words, String form) {
        this.words = words;
        this.form = form;
    }

    public String words() {
        return words;
    }

    /** As in an address. */
    public String written(long m) {
        return form.replace("%d", Long.toString(m));
    }

    long least(long m) {
        return this == AT_MOST ? 0 : m;
    }

    long most(long m) {
        return this == AT_LEAST ? PairCounting.ANY : m;
    }

    /** Whether a word with so many pairs is within this bound of m. */
    public boolean allows(long pairs, long m) {
        return pairs >= least(m) && pairs <= most(m);
    }
}

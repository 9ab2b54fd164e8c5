package staircase.words.statistic;

import staircase.words.rule.Layout;

/**
 * A number that each cell of a word adds to, by an amount that depends only on that cell and a few near it. A new one is one
 * class, and one line in {@link Statistics}. Letters are numbered from 0 here.
 */
public interface Statistic {
    /**
     * How it is written in an address, and in English.
     *
     * @param definition a sentence in ASCII that defines it
     */
    record Name(String key, String one, String many, String definition) {}

    Name names();

    /** What it has at this cell of one word, straight from the definition. */
    long amountAt(WordCells word, int cell);

    /** The automaton that finds it in all words at once. */
    Counter counter(Ground ground);

    /** In PARI/GP, what the cell c of the array w completes. The program has value(u), close(u, v) and pairs(w, c, test). */
    String inGp(Ground ground);

    /** How many columns before its own a cell's amount can depend on. */
    int memory(Layout layout);

    /** An automaton that need be right only until it has first added something, which may take fewer states. */
    default Counter counterOfFirst(Ground ground) {
        return counter(ground);
    }

    default boolean worksInGrids() {
        return false;
    }

    /** "exactly 2 rises", for "exactly 2". */
    default String amount(String number) {
        return number + " " + (number.matches("(?:exactly |at \\w+ )?1") ? names().one() : names().many());
    }

    /** "number of rises". */
    default String quantity() {
        return "number of " + names().many();
    }

    /** What the words do whose statistic lies in this range. */
    default VerbPhrase phrase(ValueRange range) {
        return new VerbPhrase(VerbPhrase.Verb.HAVE, amount(range.inWords()));
    }
}

package staircase.words;

import staircase.words.statistic.Pairs;
import staircase.words.walks.Pair;

/**
 * Which words are counted. Each family but {@link #ALL} fixes the number of close pairs or of jumps. The forms, the API
 * and the sentences take their choices from here.
 */
public enum Family {
    ALL("all", Pair.JUMP, false),
    STAIRCASE("staircase", Pair.JUMP, false),
    HERTZSPRUNG("Hertzsprung", Pair.CLOSE, false),
    CLOSE("close pair", Pair.CLOSE, true),
    JUMPS("jump", Pair.JUMP, true);

    final Pair counted;
    private final String term;
    private final boolean takesM;

    Family(String term, Pair counted, boolean takesM) {
        this.term = term;
        this.counted = counted;
        this.takesM = takesM;
    }

    /** What such a word is, or what it has m of. */
    public String term() {
        return term;
    }

    public Pairs statistic() {
        return counted == Pair.CLOSE ? Pairs.CLOSE : Pairs.JUMPS;
    }

    /** Whether the visitor chooses the number m of such pairs; otherwise it is 0. */
    public boolean takesM() {
        return takesM;
    }
}

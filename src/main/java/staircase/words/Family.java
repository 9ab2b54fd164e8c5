package staircase.words;

/** Which words are counted. Each family but {@link #ALL} fixes the number of close pairs or of jumps. */
public enum Family {
    ALL(Pair.JUMP, false),
    STAIRCASE(Pair.JUMP, false),
    HERTZSPRUNG(Pair.CLOSE, false),
    CLOSE(Pair.CLOSE, true),
    JUMPS(Pair.JUMP, true);

    final Pair counted;
    private final boolean takesM;

    Family(Pair counted, boolean takesM) {
        this.counted = counted;
        this.takesM = takesM;
    }

    /** Whether the visitor chooses the number m of such pairs; otherwise it is 0. */
    public boolean takesM() {
        return takesM;
    }
}

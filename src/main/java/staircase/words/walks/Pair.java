package staircase.words.walks;

/** The two kinds of neighbouring pair. */
public enum Pair {
    CLOSE,
    JUMP;

    public Pair other() {
        return this == CLOSE ? JUMP : CLOSE;
    }

    /** The close pairs in a word that has m pairs of this kind among so many pairs, and the other way round. */
    public long closePairs(long m, long pairs) {
        return this == CLOSE ? m : pairs - m;
    }
}

package staircase.words;

/** The two kinds of neighbouring pair. */
enum Pair {
    CLOSE,
    JUMP;

    Pair other() {
        return this == CLOSE ? JUMP : CLOSE;
    }

    /** The close pairs in a word that has m pairs of this kind among so many pairs, and the other way round. */
    long closePairs(long m, long pairs) {
        return this == CLOSE ? m : pairs - m;
    }
}

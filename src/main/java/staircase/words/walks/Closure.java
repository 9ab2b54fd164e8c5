package staircase.words.walks;

/** Whether a word's last letter is next to its first. Every other shape is counted from these two. */
public enum Closure {
    LINEAR,
    CYCLIC;

    public long pairs(long n) {
        return this == LINEAR ? Math.max(0, n - 1) : n;
    }
}

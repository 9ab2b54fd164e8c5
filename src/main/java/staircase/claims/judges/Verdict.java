package staircase.claims.judges;

/** What is said of a claim, from the worst news to the best. */
public enum Verdict {
    REFUTED,
    /** Refuted as it stands, but right after a shift or after its first terms. */
    SHIFTED,
    /** It fails as it was read, but that may not be what was meant. */
    DOUBTFUL,
    /** It holds as it was read, beside words that were not understood. */
    UNREAD,
    /** Right as far as it was compared. */
    AGREES,
    PROVED
}

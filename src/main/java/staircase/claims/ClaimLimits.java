package staircase.claims;

/** How large a claim may be. */
final class ClaimLimits {
    static final int MAX_LENGTH = 8000;

    /** The most that an exponent, a shift in a(n - j), or the N of "for n > N" may be. */
    static final int MAX_EXPONENT = 1000;

    static final int MAX_DEGREE = 2000;
    static final int MAX_DIGITS = 3000;

    /** How far the indices are shifted in search of a match. */
    static final int MAX_SHIFT = 8;

    private ClaimLimits() {}
}

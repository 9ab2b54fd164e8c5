package staircase.claims.values;

/** How large a formula may be once it is multiplied out, and how far a match is sought. */
public final class ClaimLimits {
    static final int MAX_DEGREE = 2400;
    static final int MAX_DIGITS = 3000;

    /** The order of a closed form's own recurrence. */
    static final int MAX_ORDER = 200;

    /** The index of a Chebyshev polynomial or a binomial coefficient. */
    static final int MAX_POLYNOMIAL = 200;

    /** How far the index of a claim may be shifted. A list may start as late when its words are identified. */
    public static final int MAX_SHIFT = 10;

    /** The steps for testing one formula, all those of a paste, and one that was expected to be proved. */
    public static final double STEPS_A_CLAIM = 1.5e6;

    public static final double STEPS_A_PASTE = 5e6;
    public static final double STEPS_STANDING_BY = 3e4;

    /** The coefficients that are expanded of a generating function that can only be tested. */
    public static final int TESTED_COEFFICIENTS = 70;

    private ClaimLimits() {}
}

package staircase.paste.statements;

/**
 * A run of tokens with one job. The phrases of a paragraph follow one another with no gap.
 *
 * @param from the place of its first token
 * @param to the place after its last
 */
record Phrase(Kind kind, int from, int to) {
    enum Kind {
        /** Punctuation, a bullet, a numbered heading, a word such as "then", a credit. */
        DECORATION,
        /** A comment with words and no mathematics. */
        COMMENT,
        FUNCTION_LABEL,
        EXPONENTIAL_LABEL,
        OTHER_LABEL,
        RANGE,
        /** "initial terms 1, 3". */
        FIRST_VALUES,
        /** One of {@link WordedClaim}. */
        WORDED_CLAIM,
        FORMULA,
        /** Anything else. */
        WORDS;

        boolean isLabel() {
            return this == FUNCTION_LABEL || this == EXPONENTIAL_LABEL || this == OTHER_LABEL;
        }
    }
}

package staircase.claims.proof;

import staircase.paste.model.Assertion;

/**
 * The indices that decide an equation between the terms a(n + bottom), ..., a(n + top).
 *
 * @param lowest the least n at which it has a meaning
 * @param start the least n for which it is claimed, unless it is claimed only from some n on
 * @param valuesFrom the index of its first values
 * @param valuesTo the index after them
 */
public record Indices(int bottom, int top, int lowest, int start, int valuesFrom, int valuesTo) {
    /** A recurrence with nothing else that depends on n has a meaning for negative n too. */
    public static Indices of(Assertion.Equation equation, int offset, int bottom, int top, boolean dependsOnN) {
        int valuesFrom = equation.values().first().orElseThrow();
        int valuesTo = valuesFrom + equation.values().terms().size();
        boolean hasValues = valuesTo > valuesFrom;
        // First values just below the offset are not judged, but the recurrence goes on from them.
        int firstKnown = hasValues && valuesTo >= offset ? Math.min(valuesFrom, offset) : offset;
        int withAllTerms = Math.max(firstKnown - bottom, offset - top);
        int lowest = dependsOnN ? Math.max(0, withAllTerms) : withAllTerms;
        // First values without a range define the sequence, so the equation must take over right after them.
        int start = Math.max(lowest, equation.range().from().orElse(hasValues ? valuesTo - top : lowest));
        return new Indices(bottom, top, lowest, start, valuesFrom, valuesTo);
    }

    public boolean hasValues() {
        return valuesTo > valuesFrom;
    }

    public int order() {
        return top - bottom;
    }

    /** The least n, not below 0 or this one, at which the equation reads only terms from an index on. */
    public int readingFrom(int index, int least) {
        return Math.max(Math.max(0, least), index - bottom);
    }
}

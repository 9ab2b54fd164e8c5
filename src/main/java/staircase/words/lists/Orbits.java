package staircase.words.lists;

import staircase.words.count.FixedPairs;

/**
 * Cyclic words up to rotation.
 *
 * @param restricted whether they are a family, and not all words
 * @param reflected whether a word may also be turned over
 * @param aperiodic whether those with a shorter period are left out
 */
public record Orbits(FixedPairs cyclic, boolean restricted, boolean reflected, boolean aperiodic) {
    /** About how many cyclic words make one orbit. */
    public long turns(long n) {
        return Math.max(1, reflected ? 2 * n : n);
    }
}

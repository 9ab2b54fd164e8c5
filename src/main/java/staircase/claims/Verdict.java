package staircase.claims;

import java.util.Optional;
import staircase.algebra.Fraction;

/**
 * The answer to a claim.
 *
 * @param n proved: the least n from which the claim holds as written; refuted: the first length where it fails;
 *     agrees: the last length compared
 * @param nearly how the claim lines up with the counts, if only after a shift or apart from its first terms
 */
public record Verdict(Kind kind, long n, Optional<Mismatch> mismatch, Optional<Alignment> nearly) {
    public enum Kind {
        PROVED,
        REFUTED,
        /** A list of terms that is right as far as it goes. */
        AGREES
    }

    public record Mismatch(Fraction count, Fraction claimed) {}

    /** The claim's term n is the count of length n + shift, for every n from {@code from} on. */
    public record Alignment(int shift, long from) {}
}

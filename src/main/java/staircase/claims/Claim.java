package staircase.claims;

import java.util.List;
import staircase.expression.Expr;
import staircase.words.Words;
import staircase.work.Plan;

/** A conjecture about the counts a(0), a(1), ... of some words: the face of {@link Checker} for Java callers. */
public sealed interface Claim permits PastedClaim {
    /** The one or more claims in pasted text. Throws {@link UnreadableText} if any statement is not understood. */
    static List<Claim> read(String text) {
        return PastedClaim.all(text);
    }

    /** Whether a verdict needs the rational generating function, which necklaces and bracelets lack. */
    default boolean needsFormula() {
        return !sides().isEmpty();
    }

    /** What was read: one expression, the two sides of an equation, or none for a list. */
    List<Expr> sides();

    /** The range and first values that were read, or the terms, in words. */
    String conditions();

    /** The plan throws {@link UnreadableText} if the claim has no meaning: a division by zero, say. */
    Plan<Verdict> check(Words words);
}

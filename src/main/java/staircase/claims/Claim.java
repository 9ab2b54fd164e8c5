package staircase.claims;

import java.util.List;
import staircase.expression.Expr;
import staircase.words.Words;
import staircase.work.Plan;

/** A conjecture about the counts a(0), a(1), ... of some words. */
public sealed interface Claim permits FunctionClaim, RecurrenceClaim, TermsClaim {
    int MAX_LENGTH = 8000;

    /** The most that an exponent, a shift in a(n - j), or the N of "for n > N" may be. */
    int MAX_EXPONENT = 1000;

    int MAX_DEGREE = 2000;
    int MAX_DIGITS = 3000;

    /** Reads pasted text. Throws {@link UnreadableText} with the place and the reason. */
    static Claim read(String text) {
        return new ClaimReader(text).claim();
    }

    /** Whether a verdict needs the rational generating function, which necklaces and bracelets lack. */
    default boolean needsFormula() {
        return !(this instanceof TermsClaim);
    }

    /** What was read: one expression, the two sides of an equation, or none for a list. */
    List<Expr> sides();

    /** Throws {@link UnreadableText}, now or when run, if the claim has no meaning: a division by zero, say. */
    Plan<Verdict> check(Words words);
}

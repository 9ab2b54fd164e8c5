package staircase.claims.proof;

import staircase.algebra.DecimalInteger;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;

/** The true value of a term and the claimed one, or else the two sides of an equation. They may have t or roots in them. */
public record Failure(long index, Expr count, Expr claimed, boolean ofTerm) {
    public Failure(long index, Expr count, Expr claimed) {
        this(index, count, claimed, true);
    }

    public static Failure of(long index, DecimalInteger count, DecimalInteger claimed) {
        return new Failure(index, Exprs.number(count.toBigInteger()), Exprs.number(claimed.toBigInteger()));
    }

    public String countText() {
        return PlainText.of(count);
    }

    public String claimedText() {
        return PlainText.of(claimed);
    }

    /** What a claim gives for one term, and what that term is. */
    String text() {
        return "a(" + index + ") = " + claimedText() + ", but a(" + index + ") = " + countText() + ".";
    }
}

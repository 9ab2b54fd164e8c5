package staircase.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.algebra.Fraction;
import staircase.expression.Expr;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.work.Internal;

/**
 * A verdict with all that can be said about it.
 *
 * @param assertion as it was judged, with its indices filled in
 * @param count for a refutation, the true value; it may be a polynomial in t
 * @param claimed what the claim gives there; it may also be irrational
 */
@Internal
public record Judgement(Assertion assertion, Verdict verdict, String count, String claimed, List<String> remarks) {
    static Judgement proved(Assertion assertion, long from) {
        return holding(assertion, Verdict.Kind.PROVED, from);
    }

    static Judgement agrees(Assertion assertion, long last) {
        return holding(assertion, Verdict.Kind.AGREES, last);
    }

    private static Judgement holding(Assertion assertion, Verdict.Kind kind, long n) {
        return new Judgement(assertion, new Verdict(kind, n, Optional.empty(), Optional.empty()), "", "", List.of());
    }

    static Judgement refuted(Assertion assertion, long n, Fraction count, Fraction claimed) {
        Verdict verdict = new Verdict(
                Verdict.Kind.REFUTED, n, Optional.of(new Verdict.Mismatch(count, claimed)), Optional.empty());
        return new Judgement(assertion, verdict, count.toString(), claimed.toString(), List.of());
    }

    static Judgement refuted(Assertion assertion, long n, Expr count, Expr claimed) {
        return new Judgement(
                assertion,
                new Verdict(Verdict.Kind.REFUTED, n, Optional.empty(), Optional.empty()),
                PlainText.of(count),
                PlainText.of(claimed),
                List.of());
    }

    Judgement nearly(Optional<Verdict.Alignment> alignment) {
        return new Judgement(
                assertion,
                new Verdict(verdict.kind(), verdict.n(), verdict.mismatch(), alignment),
                count,
                claimed,
                remarks);
    }

    Judgement remark(String remark) {
        return new Judgement(
                assertion,
                verdict,
                count,
                claimed,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }

    public boolean is(Verdict.Kind kind) {
        return verdict.kind() == kind;
    }

    public boolean isList() {
        return assertion instanceof Assertion.Terms;
    }
}

package staircase.claims.judges;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.claims.proof.ListProof;
import staircase.claims.proof.Proof;
import staircase.claims.proof.TestRecord;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.paste.model.Statement;
import staircase.work.Internal;

/**
 * A verdict with all that can be said about it.
 *
 * @param assertion as it was judged
 * @param n proved: the least n from which it holds; agrees: the last index compared; else the first that fails
 * @param nearly how the claim lines up with the counts, if only after a shift or apart from its first terms
 */
@Internal
public record Judgement(
        Assertion assertion,
        Outcome outcome,
        long n,
        Optional<Failure> failure,
        Optional<Alignment> nearly,
        List<String> remarks,
        Proof proof) {
    public enum Outcome {
        PROVED,
        /** Right as far as it was compared. */
        AGREES,
        REFUTED,
        /** It fails as it was read, but that may not be what was meant. */
        DOUBTFUL
    }

    /** The true value of a term and the claimed one, or else the two sides of an equation. They may have t or roots in them. */
    public record Failure(Expr count, Expr claimed, boolean ofTerm) {
        public Failure(Expr count, Expr claimed) {
            this(count, claimed, true);
        }

        static Failure of(Fraction count, Fraction claimed) {
            return new Failure(Exprs.number(count), Exprs.number(claimed));
        }

        static Failure of(Decimal count, Decimal claimed) {
            return new Failure(Exprs.number(count.toBigInteger()), Exprs.number(claimed.toBigInteger()));
        }

        public Proof.Counterexample at(long index) {
            return new Proof.Counterexample(index, PlainText.of(claimed), PlainText.of(count));
        }
    }

    /** The claim's term n is the true term n + shift, for every n from {@code from} on. */
    public record Alignment(int shift, long from) {
        static Optional<Alignment> earliest(List<Alignment> alignments) {
            return alignments.stream()
                    .min(Comparator.comparingLong(Alignment::from).thenComparingInt(one -> Math.abs(one.shift)));
        }
    }

    static Judgement proved(Assertion assertion, long from, Proof proof) {
        return new Judgement(assertion, Outcome.PROVED, from, Optional.empty(), Optional.empty(), List.of(), proof);
    }

    static Judgement agrees(Assertion assertion, long last, Proof proof) {
        return new Judgement(assertion, Outcome.AGREES, last, Optional.empty(), Optional.empty(), List.of(), proof);
    }

    static Judgement refuted(Assertion assertion, long n, Failure failure, Proof proof) {
        return new Judgement(assertion, Outcome.REFUTED, n, Optional.of(failure), Optional.empty(), List.of(), proof);
    }

    public Judgement doubted() {
        return new Judgement(assertion, Outcome.DOUBTFUL, n, failure, nearly, remarks, proof);
    }

    Judgement nearly(Optional<Alignment> alignment) {
        return new Judgement(assertion, outcome, n, failure, alignment, remarks, proof);
    }

    Judgement remark(String remark) {
        List<String> all = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
        return new Judgement(assertion, outcome, n, failure, nearly, all, proof);
    }

    public boolean is(Outcome other) {
        return outcome == other;
    }

    public boolean isExplainedBy(Statement.Doubt doubt) {
        return switch (doubt.explains()) {
            case ANY -> true;
            case START -> nearly.isPresent();
            case OTHER_NUMBERS -> nearly.isEmpty() && proof instanceof ListProof list && n < list.first() + 2L;
        };
    }

    public boolean isList() {
        return assertion instanceof Assertion.Terms;
    }

    /** How the claim was taken. A formula that can only be tested is claimed from the offset, and not from some n on. */
    public String conditions() {
        return proof instanceof TestRecord
                ? assertion.conditions().replace("from some n on", "from the first n at which it has a value")
                : assertion.conditions();
    }
}

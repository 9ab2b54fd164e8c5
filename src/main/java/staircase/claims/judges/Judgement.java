package staircase.claims.judges;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.claims.proof.Failure;
import staircase.claims.proof.ListProof;
import staircase.claims.proof.Proof;
import staircase.paste.model.Assertion;
import staircase.paste.model.Statement;

/**
 * A verdict with all that can be said about it.
 *
 * @param assertion as it was judged
 * @param kind about the assertion alone, so never shifted or unread: a report adds those
 * @param n proved: the least n from which it holds; agrees: the last index compared; else the first that fails
 * @param nearly how the claim lines up with the counts, if only after a shift or apart from its first terms
 */
public record Judgement(
        Assertion assertion,
        Verdict kind,
        long n,
        Optional<Failure> failure,
        Optional<Alignment> nearly,
        Optional<WrongTerms> wrongTerms,
        List<Remark> remarks,
        Proof proof) {

    /**
     * The terms that are wrong in a list that otherwise fits. The failure is at the first of them.
     *
     * @param first its index in the list's own numbering
     * @param shift what is added to that numbering to get the true one
     */
    public record WrongTerms(int first, int count, int shift) {}

    private Judgement(Assertion assertion, Verdict kind, long n, Optional<Failure> failure, Proof proof) {
        this(assertion, kind, n, failure, Optional.empty(), Optional.empty(), List.of(), proof);
    }

    static Judgement proved(Assertion assertion, long from, Proof proof) {
        return new Judgement(assertion, Verdict.PROVED, from, Optional.empty(), proof);
    }

    static Judgement agrees(Assertion assertion, long last, Proof proof) {
        return new Judgement(assertion, Verdict.AGREES, last, Optional.empty(), proof);
    }

    static Judgement refuted(Assertion assertion, Failure failure, Proof proof) {
        return new Judgement(assertion, Verdict.REFUTED, failure.index(), Optional.of(failure), proof);
    }

    public Judgement doubted() {
        return new Judgement(assertion, Verdict.DOUBTFUL, n, failure, nearly, wrongTerms, remarks, proof);
    }

    Judgement nearly(Optional<Alignment> alignment) {
        return new Judgement(assertion, kind, n, failure, alignment, wrongTerms, remarks, proof);
    }

    Judgement with(Optional<WrongTerms> wrong) {
        return new Judgement(assertion, kind, n, failure, nearly, wrong, remarks, proof);
    }

    Judgement remark(Remark.Kind about) {
        return remark(about, 0);
    }

    Judgement remark(Remark.Kind about, long index) {
        List<Remark> all = Stream.concat(remarks.stream(), Stream.of(new Remark(about, index)))
                .toList();
        return new Judgement(assertion, kind, n, failure, nearly, wrongTerms, all, proof);
    }

    public boolean is(Verdict other) {
        return kind == other;
    }

    public boolean isExplainedBy(Statement.Doubt doubt) {
        return switch (doubt.explains()) {
            case ANY -> true;
            case START -> nearly.isPresent();
            case OTHER_NUMBERS ->
                nearly.isEmpty()
                        && wrongTerms.filter(wrong -> wrong.shift != 0).isEmpty()
                        && proof instanceof ListProof list
                        && n < list.first() + 2L;
        };
    }

    public boolean isList() {
        return assertion instanceof Assertion.Terms;
    }
}

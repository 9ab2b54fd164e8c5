package staircase.claims;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.claims.judges.Alignment;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.claims.proof.ProofProgram;
import staircase.paste.model.Assertion;
import staircase.paste.model.Line;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.wording.Description;
import staircase.words.statistic.ValueRange;

/**
 * The outcome for a whole paste, passage by passage.
 *
 * @param alphabets a range of alphabet sizes, for each of which the claims were judged; the sequence is then that of the first
 */
public record Report(
        CountedSequence sequence, PasteNumbering placed, List<Item> items, Optional<ValueRange> alphabets) {

    /**
     * A judgement, and if it is doubtful, why.
     *
     * @param byK for a range of alphabets, the judgement for each, as far as there is one
     */
    public record Claim(Statement statement, Judgement judgement, List<Statement.Doubt> doubts, List<Judgement> byK) {
        Claim among(List<Claim> all) {
            return new Claim(
                    statement,
                    judgement,
                    doubts,
                    all.stream().map(Claim::judgement).toList());
        }

        /** The judgements that a proof needs: all of them, or those up to the first that fails. */
        private List<Judgement> decisive() {
            return byK.isEmpty()
                    ? List.of(judgement)
                    : judgement.failure().isEmpty() ? byK : byK.subList(0, byK.indexOf(judgement) + 1);
        }

        /** For a range of alphabets it still has its k, unless it is a program or a series, which is read in another form. */
        public Assertion reading() {
            return byK.isEmpty() || statement.assertion().readAs().isEmpty()
                    ? judgement.assertion()
                    : statement.assertion();
        }

        /** The words beside it that were not understood. */
        List<String> unread() {
            return statement.doubts().stream()
                    .map(Statement.Doubt::unread)
                    .filter(words -> !words.isEmpty())
                    .distinct()
                    .toList();
        }

        /** The row of a table that holds its first wrong term. */
        public Optional<Line> wrongRow() {
            return judgement
                    .wrongTerms()
                    .filter(wrong -> !statement.rows().isEmpty())
                    .map(wrong -> statement
                            .rows()
                            .get(wrong.first()
                                    - ((Assertion.Terms) statement.assertion())
                                            .first()
                                            .orElseThrow()));
        }
    }

    /** The reasons say what in the passage has no judgement. */
    public record Item(Passage passage, List<Claim> claims, List<String> reasons) {
        /** With those of the doubts that its lines gave rise to. */
        Item with(List<Statement.Doubt> doubts) {
            Stream<String> own = doubts.stream()
                    .filter(doubt -> passage.hasLine(doubt.line()))
                    .map(Statement.Doubt::reason);
            Stream<String> all = Stream.concat(reasons.stream(), own);
            return new Item(passage, claims, all.distinct().toList());
        }
    }

    /** " for each k from 3 to 9", or nothing. */
    String forEachK() {
        return alphabets.map(range -> " for each k from " + range.inWords()).orElse("");
    }

    Numbering numbering() {
        return placed.numbering();
    }

    public List<Claim> claims() {
        return items.stream().flatMap(item -> item.claims.stream()).toList();
    }

    public List<Judgement> judgements() {
        return claims().stream().map(Claim::judgement).toList();
    }

    /** What a visitor is told of a claim. The API gives the judgement's own verdict, with the shift and the unread words beside it. */
    public Verdict verdict(Claim claim) {
        Judgement judgement = claim.judgement;
        if (judgement.is(Verdict.REFUTED) && rightAfterItsStart(claim).isPresent()) {
            return Verdict.SHIFTED;
        }
        return judgement.failure().isEmpty() && !claim.unread().isEmpty() ? Verdict.UNREAD : judgement.kind();
    }

    /** For a range of alphabets, the k that the claim's own judgement is about: the least that fails, if one does. */
    public Optional<Long> decidingK(Claim claim) {
        return alphabets.map(range -> range.least() + claim.byK.indexOf(claim.judgement));
    }

    /** How a claim that fails lines up, if only its numbering or its first terms differ, and in the same way for every k that fails. */
    Optional<Alignment> rightAfterItsStart(Claim claim) {
        List<Judgement> all = claim.byK.isEmpty() ? List.of(claim.judgement) : claim.byK;
        List<Judgement> failing =
                all.stream().filter(one -> one.failure().isPresent()).toList();
        boolean hasEveryK = all.size()
                == alphabets.map(range -> range.most() - range.least() + 1).orElse(1L);
        if (!hasEveryK || !failing.stream().allMatch(this::isRightAfterItsStart)) {
            return Optional.empty();
        }
        List<Alignment> alignments =
                failing.stream().map(one -> one.nearly().orElseThrow()).toList();
        return alignments.stream()
                .max(Comparator.comparingLong(Alignment::from))
                .filter(latest -> alignments.stream().allMatch(one -> one.shift() == latest.shift()));
    }

    /** A formula that comes right only late, or a list with a wrong term after a right one, is simply false. */
    private boolean isRightAfterItsStart(Judgement judgement) {
        if (judgement.assertion() instanceof Assertion.Terms list) {
            int first = Math.max(
                    list.first().orElse(numbering().offset()), numbering().judgedFrom());
            return judgement.nearly().isPresent()
                    && judgement
                            .wrongTerms()
                            .filter(wrong -> wrong.first() > first)
                            .isEmpty();
        }
        int start = judgement.assertion() instanceof Assertion.Equation equation ? equation.latestStart() : 0;
        return judgement
                .nearly()
                .filter(near -> near.from() <= (long) numbering().offset() + start + Alignment.FIRST_TERMS)
                .isPresent();
    }

    /** The index of a list's first wrong term as the paste has it. A list that nothing numbers is counted from 0. */
    public Optional<Integer> firstWrong(Judgement judgement) {
        boolean isNumbered = numbering().isEntry()
                || numbering().statedOffset().isPresent()
                || (judgement.assertion() instanceof Assertion.Terms list
                        && list.first().isPresent());
        return judgement
                .wrongTerms()
                .map(wrong -> wrong.first() - (isNumbered ? 0 : numbering().offset()));
    }

    private Stream<Claim> claims(Verdict outcome) {
        return claims().stream().filter(one -> one.judgement.is(outcome));
    }

    public List<Item> skipped() {
        return items.stream().filter(item -> !item.reasons.isEmpty()).toList();
    }

    /** The claim that stands for all: the first refutation (at the least k), or a formula that only agrees, or the proof that starts latest. */
    public Optional<Claim> deciding() {
        return claims(Verdict.REFUTED)
                .min(Comparator.comparingInt(one -> one.decisive().size()))
                .or(() -> claims(Verdict.AGREES)
                        .filter(one -> !one.judgement.isList())
                        .findFirst())
                .or(() -> claims(Verdict.PROVED).max(Comparator.comparingLong(one -> one.judgement.n())))
                .or(() -> claims().stream().findFirst());
    }

    /** Whether nothing is refuted, but something was not checked. */
    public boolean isPartial() {
        return !skipped().isEmpty() && claims(Verdict.REFUTED).findAny().isEmpty();
    }

    /** The PARI/GP program that decides these claims, if each has one. */
    public Optional<String> program(List<Claim> decided) {
        Stream<Judgement> all = decided.stream().flatMap(claim -> claim.decisive().stream());
        return ProofProgram.of(all.map(Judgement::proof).toList(), meaning("n"));
    }

    /** "a(n) is the number of staircase words of length n - 1 over 3 letters, for n >= 1", in ASCII, with this letter for n. */
    String meaning(String n) {
        Numbering numbering = numbering();
        if (alphabets.isPresent()) {
            return "a(n) is the number of "
                    + Description.overAnyK(sequence.words().orElseThrow()) + "," + forEachK();
        }
        return "a(" + n + ") is " + sequence.meaning(numbering.length(n))
                + (numbering.isPlain() || numbering.index() == 0 ? "" : ", for " + n + " >= " + numbering.index());
    }

    public String readAs(Claim claim) {
        return claim.reading().readAs(sequence.index());
    }

    /** What the claims are about, for a title. */
    public String title() {
        return alphabets
                .map(range -> Description.name(sequence.words().orElseThrow()) + forEachK())
                .orElseGet(sequence::title);
    }
}

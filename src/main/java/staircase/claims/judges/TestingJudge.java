package staircase.claims.judges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.claims.proof.Failure;
import staircase.claims.proof.TestRecord;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.TermEvaluator;
import staircase.claims.values.TestSteps;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Range;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.work.Cost;
import staircase.work.Meter;

/** Tests a formula that cannot be proved, at one n after another. A failure refutes it, and otherwise it agrees. */
final class TestingJudge {

    /** With fewer values of n than this, there is no verdict. */
    private static final int LEAST = 8;

    /** The terms for so many n are found if they cost this much at most; a(2n + 1) needs twice as many. */
    private static final Cost TERMS = Cost.of(1, 10e6);

    /** The claim as an equation at each n. Making it is part of the test. */
    interface Form {
        IntFunction<Assertion.Equation> equations();
    }

    /** Another entry whose terms the claim uses. */
    private record Cited(CountedSequence counts, Numbering numbering) {}

    private final Assertion claim;
    private final Form form;
    private final CountedSequence sequence;
    private final double steps;
    private final Map<String, Cited> cited = new HashMap<>();
    private final int lastTerm;

    private TestingJudge(Assertion claim, Form form, int from, CountedSequence sequence, double steps) {
        this.claim = claim;
        this.form = form;
        this.sequence = sequence;
        this.steps = steps;
        claim.sides().stream()
                .flatMap(Expr::calls)
                .map(Expr.Call::name)
                .filter(name -> name.matches("A\\d{6}"))
                .forEach(number -> cited.computeIfAbsent(number, TestingJudge::cite));
        int forDoubledIndices = 2 * (from + Comparisons.WANTED) + 10;
        int forShiftedIndices = from + Comparisons.WANTED + 10;
        int forHalfTheTests = from + Comparisons.WANTED / 2;
        this.lastTerm = IntStream.of(forDoubledIndices, forShiftedIndices, forHalfTheTests)
                .filter(last -> termsCost(last).fits(TERMS))
                .findFirst()
                .orElse(from + 2 * LEAST);
    }

    private static Cited cite(String number) {
        Listing entry = Catalogue.numbered(number)
                .orElseThrow(
                        () -> new NotChecked("it uses another entry, " + number + ", whose terms are not known here."));
        return new Cited(new WordSequence(entry.words()), entry.numbering());
    }

    /** The claim starts no later than {@code from} terms past the offset. */
    static Judge of(Assertion claim, Form form, int from, CountedSequence sequence, double steps) {
        TestingJudge judge = new TestingJudge(claim, form, from, sequence, steps);
        return new Judge(
                Truth.Need.TERMS, judge.termsCost(judge.lastTerm).plus(ClaimCosts.testing(steps)), judge::judge);
    }

    static Judge of(Assertion.Equation equation, CountedSequence sequence, double steps) {
        return of(equation, () -> n -> equation, equation.latestStart(), sequence, steps);
    }

    /** For a generating function, whose coefficient at each n is given as a formula. */
    static Assertion.Equation coefficient(Expr value, Range range) {
        return new Assertion.Equation(Exprs.TERM, value, range, Assertion.FirstValues.NONE);
    }

    private Cost termsCost(int last) {
        return cited.values().stream()
                .map(entry -> entry.counts.terms(last).cost())
                .reduce(sequence.terms(last).cost(), Cost::plus);
    }

    private Judgement judge(Truth truth) {
        Numbering numbering = truth.numbering();
        TermEvaluator.Terms terms = trueTerms(truth);
        return TestSteps.allowing(steps)
                .attempt(() -> verdict(new Comparisons(form.equations(), numbering), terms, numbering))
                .orElseThrow(TestingJudge::tooCostly);
    }

    private static NotChecked tooCostly() {
        return new NotChecked(
                "it cannot be proved here, and testing it at even " + LEAST + " values of n would take too long.");
    }

    /** The terms of the sequence and of the cited entries. Nothing below an offset exists. */
    private TermEvaluator.Terms trueTerms(Truth truth) {
        Map<String, Truth> truths = new HashMap<>(Map.of("a", truth));
        cited.forEach((number, entry) -> truths.put(number, new Truth(entry.counts, entry.numbering)));
        Map<String, List<DecimalInteger>> tables = new HashMap<>();
        truths.forEach((name, its) ->
                tables.put(name, its.terms(lastTerm + its.numbering().lead())));
        return (name, index) -> {
            Truth its = Objects.requireNonNull(truths.get(name));
            if (index < its.numbering().judgedFrom()) {
                throw new ArithmeticException("No such term");
            }
            List<DecimalInteger> table = Objects.requireNonNull(tables.get(name));
            if (index >= table.size()) {
                throw new Meter.Spent();
            }
            return table.get((int) index).toBigInteger();
        };
    }

    /** The terms that the claim reads: its own first values where it gives some, and otherwise the true ones under a shift. */
    private static TermEvaluator.Terms shifted(TermEvaluator.Terms truth, int shift, Assertion.FirstValues given) {
        return (name, index) -> {
            long place = index - given.first().orElseThrow();
            if (!name.equals("a")) {
                return truth.of(name, index);
            }
            return place >= 0 && place < given.terms().size()
                    ? given.terms().get((int) place)
                    : truth.of(name, index + shift);
        };
    }

    /** The indices of the first values that are not the true terms under a shift. */
    private static IntStream wrongValues(
            Assertion.FirstValues values, int shift, TermEvaluator.Terms truth, Numbering numbering) {
        int first = values.first().orElseThrow();
        return IntStream.range(
                        Math.max(first, numbering.judgedFrom()),
                        first + values.terms().size())
                .filter(n -> n + shift < numbering.judgedFrom()
                        || !truth.of("a", (long) n + shift)
                                .equals(values.terms().get(n - first)));
    }

    private Judgement verdict(Comparisons comparisons, TermEvaluator.Terms truth, Numbering numbering) {
        Assertion.FirstValues values = comparisons.claim().values();
        Optional<Comparisons.Comparison> wrongValue = wrongValues(values, 0, truth, numbering)
                .mapToObj(n -> {
                    Expr claimed =
                            Exprs.number(values.terms().get(n - values.first().orElseThrow()));
                    Failure failure = new Failure(n, Exprs.number(truth.of("a", n)), claimed);
                    return new Comparisons.Comparison(n, n, Optional.of(failure), Optional.empty());
                })
                .findFirst();
        List<Comparisons.Comparison> all =
                wrongValue.map(List::of).orElseGet(() -> comparisons.with(shifted(truth, 0, values)));
        if (all.stream().anyMatch(Comparisons.Comparison::fails)) {
            // Where the claim holds from some n on as it stands, a shift would only hide its first failures.
            IntFunction<Optional<Alignment>> underShift = shift -> alignment(comparisons, shift, truth, numbering);
            return refuted(all, numbering).nearly(underShift.apply(0).or(() -> Alignment.best(underShift)));
        } else if (all.size() < LEAST) {
            throw tooCostly();
        }
        Comparisons.Comparison last = all.get(all.size() - 1);
        return Judgement.agrees(
                claim,
                last.index(),
                new TestRecord(
                        sequence,
                        numbering,
                        claim,
                        new TestRecord.Passed(all.size(), all.get(0).n(), last.n())));
    }

    private Judgement refuted(List<Comparisons.Comparison> all, Numbering numbering) {
        Comparisons.Comparison first =
                all.stream().filter(Comparisons.Comparison::fails).findFirst().orElseThrow();
        Comparisons.Comparison sure = all.stream()
                .filter(Comparisons.Comparison::surelyFails)
                .findFirst()
                .orElseThrow(() -> new NotChecked("it fails at n = " + first.n() + ", but only with our convention for "
                        + first.convention().orElseThrow() + "."));
        Failure failure = sure.failure().orElseThrow();
        TestRecord.Failed finding = new TestRecord.Failed(sure.n(), failure);
        return Judgement.refuted(claim, failure, new TestRecord(sequence, numbering, claim, finding));
    }

    /** A recurrence with first values passes a wrong term on to all later ones, so it may not fail at all. */
    private static Optional<Alignment> alignment(
            Comparisons comparisons, int shift, TermEvaluator.Terms truth, Numbering numbering) {
        Assertion.FirstValues values = comparisons.claim().values();
        try {
            List<Comparisons.Comparison> all = comparisons.with(shifted(truth, shift, values));
            int lastFailure = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).fails())
                    .max()
                    .orElse(-1);
            if (lastFailure >= Alignment.FIRST_TERMS || all.size() - lastFailure <= 2 * LEAST) {
                return Optional.empty();
            }
            int holdsFrom = all.get(lastFailure + 1).n();
            if (values.terms().isEmpty()) {
                return Optional.of(new Alignment(shift, holdsFrom));
            }
            int rightFrom = wrongValues(values, shift, truth, numbering)
                    .map(n -> n + 1)
                    .max()
                    .orElse(Math.max(values.first().orElseThrow(), numbering.judgedFrom()));
            if (lastFailure < 0) {
                return Optional.of(new Alignment(shift, rightFrom));
            }
            boolean isClosedForm = comparisons.claim().difference().calls("a").count() == 1;
            return isClosedForm ? Optional.of(new Alignment(shift, Math.max(rightFrom, holdsFrom))) : Optional.empty();
        } catch (NotChecked | Meter.Spent untestable) {
            return Optional.empty();
        }
    }
}

package staircase.claims.judges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;
import staircase.algebra.roots.Surd;
import staircase.claims.proof.Proof;
import staircase.claims.proof.TestRecord;
import staircase.claims.values.Budget;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.TermEvaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Range;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Cost;

/** Tests a formula that cannot be proved, at one n after another. A failure refutes it, and otherwise it agrees. */
final class TestingJudge {
    /** So many n are tested where the budget allows, and with fewer than the least there is no verdict. */
    private static final int WANTED = 60;

    private static final int LEAST = 8;

    /** The terms for so many n are found if they cost this much at most; a(2n + 1) needs twice as many. */
    private static final Cost TERMS = Cost.of(1, 10e6);

    /** The claim as an equation at each n. It is made within the budget. */
    interface Form {
        IntFunction<Assertion.Equation> within(Budget budget);
    }

    /** Both sides at one n. The index is that of the left side, if that is one term, and else n. */
    private record Comparison(int n, long index, Surd left, Surd right, boolean ofTerm, Optional<String> convention) {
        boolean fails() {
            return !left.equals(right);
        }
    }

    private final Assertion claim;
    private final Form form;
    private final CountedSequence sequence;
    private final double steps;
    private final Map<Listing, CountedSequence> cited = new HashMap<>();
    private final int lastTerm;

    private TestingJudge(Assertion claim, Form form, int from, CountedSequence sequence, double steps) {
        this.claim = claim;
        this.form = form;
        this.sequence = sequence;
        this.steps = steps;
        claim.sides().stream().flatMap(Expr::all).forEach(part -> {
            if (part instanceof Expr.Call call && call.name().matches("A\\d{6}")) {
                String unknown = "it uses another entry, " + call.name() + ", whose terms are not known here.";
                cited.computeIfAbsent(
                        Catalogue.numbered(call.name()).orElseThrow(() -> new NotChecked(unknown)), Listing::sequence);
            }
        });
        int forDoubledIndices = 2 * (from + WANTED) + 10;
        int forShiftedIndices = from + WANTED + 10;
        int forHalfTheTests = from + WANTED / 2;
        this.lastTerm = IntStream.of(forDoubledIndices, forShiftedIndices, forHalfTheTests)
                .filter(last -> termsCost(last).fits(TERMS))
                .findFirst()
                .orElse(from + 2 * LEAST);
    }

    /** The claim starts no later than {@code from} terms past the offset. */
    static Judge of(Assertion claim, Form form, int from, CountedSequence sequence, double steps) {
        TestingJudge judge = new TestingJudge(claim, form, from, sequence, steps);
        return new Judge(
                Truth.Need.TERMS, judge.termsCost(judge.lastTerm).plus(ClaimCosts.testing(steps)), judge::judge);
    }

    static Judge of(Assertion.Equation equation, CountedSequence sequence, double steps) {
        return of(equation, budget -> n -> equation, equation.latestStart(), sequence, steps);
    }

    /** For a generating function, whose coefficient at each n is given as a formula. */
    static Assertion.Equation coefficient(Expr value, Range range) {
        return new Assertion.Equation(Exprs.TERM, value, range, Assertion.FirstValues.NONE);
    }

    private Cost termsCost(int last) {
        return cited.values().stream()
                .map(counts -> counts.terms(last).cost())
                .reduce(sequence.terms(last).cost(), Cost::plus);
    }

    private Judgement judge(Truth truth) {
        Budget budget = new Budget(steps);
        Numbering numbering = truth.numbering();
        try {
            IntFunction<Assertion.Equation> equations = form.within(budget);
            Assertion.Equation first = equations.apply(0).placedAt(numbering.offset());
            TermEvaluator.Terms terms = terms(truth, first.values());
            Optional<Comparison> wrongValue = wrongValue(first.values(), numbering, terms);
            return wrongValue.isPresent()
                    ? refuted(wrongValue.get(), numbering)
                    : verdict(comparisons(equations, first, numbering, terms, budget), numbering);
        } catch (Budget.Spent e) {
            throw tooCostly();
        }
    }

    private static NotChecked tooCostly() {
        return new NotChecked(
                "it cannot be proved here, and testing it at even " + LEAST + " values of n would take too long.");
    }

    /** Nothing below an offset exists, but first values just below it are taken as given. */
    private TermEvaluator.Terms terms(Truth truth, Assertion.FirstValues given) {
        Map<String, Truth> truths = new HashMap<>(Map.of("a", truth));
        cited.forEach((entry, counts) -> truths.put(entry.number(), new Truth(counts, entry.numbering())));
        Map<String, List<Decimal>> tables = new HashMap<>();
        return (name, index) -> {
            Truth its = Objects.requireNonNull(truths.get(name));
            long place = index - given.first().orElseThrow();
            if (index >= its.numbering().judgedFrom()) {
                List<Decimal> table = tables.computeIfAbsent(
                        name, key -> its.terms(lastTerm + its.numbering().lead()));
                if (index >= table.size()) {
                    throw new Budget.Spent();
                }
                return table.get((int) index).toBigInteger();
            } else if (name.equals("a") && place >= 0 && place < given.terms().size()) {
                return given.terms().get((int) place);
            }
            throw new ArithmeticException("No such term");
        };
    }

    private static Optional<Comparison> wrongValue(
            Assertion.FirstValues values, Numbering numbering, TermEvaluator.Terms terms) {
        int first = values.first().orElseThrow();
        for (int n = Math.max(first, numbering.judgedFrom());
                n < first + values.terms().size();
                n++) {
            Surd count = Surd.ONE.constant(terms.of("a", n));
            Surd claimed = Surd.ONE.constant(values.terms().get(n - first));
            if (!count.equals(claimed)) {
                return Optional.of(new Comparison(n, n, count, claimed, true, Optional.empty()));
            }
        }
        return Optional.empty();
    }

    /** The first n at which the formula has no value are passed over, such as n = 0 for a sum over divisors. */
    private static List<Comparison> comparisons(
            IntFunction<Assertion.Equation> equations,
            Assertion.Equation first,
            Numbering numbering,
            TermEvaluator.Terms terms,
            Budget budget) {
        int start = first.range().from().orElse(0);
        long firstIndex =
                first.range().from().isEmpty() && !first.values().terms().isEmpty()
                        ? (long) first.values().first().orElseThrow()
                                + first.values().terms().size()
                        : 0;
        List<Comparison> found = new ArrayList<>();
        for (int n = start; found.size() < WANTED; n++) {
            try {
                if (first.range().hasParityOf(n)) {
                    Optional.of(compare(equations.apply(n), n, new TermEvaluator(n, terms, budget)))
                            .filter(one -> one.index >= firstIndex)
                            .ifPresent(found::add);
                }
            } catch (ArithmeticException undefined) {
                if (found.stream().anyMatch(Comparison::fails)) {
                    break;
                } else if (!found.isEmpty() || n > Math.max(start, numbering.judgedFrom()) + WANTED) {
                    throw new NotChecked("it has no value at n = " + (found.isEmpty() ? start : n)
                            + ": it divides by zero there, or uses a term that does not exist.");
                }
            } catch (Budget.Spent e) {
                break;
            }
        }
        return found;
    }

    private static Comparison compare(Assertion.Equation equation, int n, TermEvaluator at) {
        boolean swapped = !Exprs.isCall(equation.left(), "a") && Exprs.isCall(equation.right(), "a");
        Expr term = swapped ? equation.right() : equation.left();
        Surd left = at.value(term);
        Surd right = at.value(swapped ? equation.left() : equation.right());
        boolean ofTerm = Exprs.isCall(term, "a");
        long index = ofTerm ? at.value(term.parts().get(0)).floor().longValueExact() : n;
        return new Comparison(n, index, left, right, ofTerm, at.convention());
    }

    private Judgement verdict(List<Comparison> all, Numbering numbering) {
        List<Comparison> failures = all.stream().filter(Comparison::fails).toList();
        if (!failures.isEmpty()) {
            int rightFrom = all.indexOf(failures.get(failures.size() - 1)) + 1;
            boolean onlyAtStart = rightFrom <= LEAST && all.size() - rightFrom >= 2 * LEAST;
            Comparison sure = failures.stream()
                    .filter(one -> one.convention.isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new NotChecked(
                            "it fails at n = " + failures.get(0).n + ", but only with our convention for "
                                    + failures.get(0).convention.orElseThrow() + "."));
            Judgement refuted = refuted(sure, numbering);
            return onlyAtStart
                    ? refuted.nearly(Optional.of(new Judgement.Alignment(0, all.get(rightFrom).n)))
                    : refuted;
        } else if (all.size() < LEAST) {
            throw tooCostly();
        }
        Comparison last = all.get(all.size() - 1);
        String tested = "It holds exactly at all " + all.size() + " values that were tested, from n = " + all.get(0).n
                + " to n = " + last.n + ".";
        Proof record = new TestRecord(sequence, numbering, claim, tested + " This is no proof.");
        return Judgement.agrees(claim, last.index, record).remark(tested);
    }

    private Judgement refuted(Comparison wrong, Numbering numbering) {
        Judgement.Failure failure =
                new Judgement.Failure(Exprs.number(wrong.left), Exprs.number(wrong.right), wrong.ofTerm);
        String finding = wrong.ofTerm
                ? "it gives " + failure.at(wrong.index).text()
                : "its left side is " + PlainText.of(failure.count()) + ", but its right side is "
                        + PlainText.of(failure.claimed()) + ".";
        Proof record = new TestRecord(sequence, numbering, claim, "This is false: at n = " + wrong.n + " " + finding);
        return Judgement.refuted(claim, wrong.index, failure, record);
    }
}

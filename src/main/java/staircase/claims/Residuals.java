package staircase.claims;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.Element;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.work.Deadline;

/**
 * Decides the equation sum of c_j a(n + j) + rest(n) = 0 for all n, from finitely many.
 *
 * <p>Past their first terms the counts obey a recurrence of order s, and the rest one of order r, both with no root 0.
 * So the residual obeys one of order r + s: if r + s values in a row are 0, all from there on are, and otherwise it
 * never settles at 0.
 */
final class Residuals<E extends Element<E>> {
    /** The c_j by j, and the rest with the order of its recurrence. */
    record Form<E>(NavigableMap<Integer, E> factors, IntFunction<E> rest, int restOrder, boolean restIsConstant) {}

    /** True terms that obey a recurrence of this order from an index on. The function gives them up to an index. */
    record Sequence<E>(int order, int validFrom, IntFunction<List<E>> terms) {}

    interface Refutation<E> {
        Judgement at(int index, E count, E claimed);
    }

    private final Assertion.Equation equation;
    private final Numbering numbering;
    private final Form<E> form;
    private final Refutation<E> refutation;
    private final E zero;
    private final List<E> terms;

    /** The highest j, and how far the lowest is below it. */
    private final int top;

    private final int order;

    /** The indices of the first values: from, and up to but without. */
    private final int valuesFrom;

    private final int valuesTo;

    /** The least n at which the equation has a meaning, the least that it claims, and one past all first terms. */
    private final int lowest;

    private final int start;
    private final int settled;
    private final int window;

    Residuals(
            Assertion.Equation equation,
            Numbering numbering,
            Form<E> form,
            Sequence<E> truth,
            Refutation<E> refutation) {
        if (form.factors.isEmpty()) {
            throw new NotChecked("no term a(n) is left in this equation.");
        }
        this.equation = equation;
        this.numbering = numbering;
        this.form = form;
        this.refutation = refutation;
        this.zero = form.factors.firstEntry().getValue().constant(0);
        int bottom = form.factors.firstKey();
        this.top = form.factors.lastKey();
        this.order = top - bottom;
        this.valuesFrom = equation.values().first().orElseThrow();
        this.valuesTo = valuesFrom + equation.values().terms().size();
        // First values just below the offset are not judged, but the recurrence goes on from them.
        int known = hasValues() && valuesTo >= numbering.judgedFrom()
                ? Math.min(valuesFrom, numbering.judgedFrom())
                : numbering.judgedFrom();
        int meaningful = Math.max(known - bottom, numbering.judgedFrom() - top);
        this.lowest = form.restIsConstant ? meaningful : Math.max(0, meaningful);
        // First values without a range define the sequence, so the equation must take over right after them.
        this.start = Math.max(lowest, equation.from().orElse(hasValues() ? valuesTo - top : lowest));
        int pastFirstTerms =
                Math.max(truth.validFrom - truth.order, numbering.judgedFrom()) + ClaimLimits.MAX_SHIFT - bottom;
        this.settled = Math.max(Math.max(lowest, 1), pastFirstTerms);
        this.window = truth.order + form.restOrder;
        this.terms =
                truth.terms.apply(Math.max(valuesTo, Math.max(start, settled) + window + top) + ClaimLimits.MAX_SHIFT);
    }

    private boolean hasValues() {
        return valuesTo > valuesFrom;
    }

    Judgement judge() {
        OptionalInt holdsFrom = holdsFrom(0);
        boolean unranged = equation.from().isEmpty() && !hasValues();
        boolean holds = holdsFrom.isPresent() && (unranged || holdsFrom.getAsInt() <= start);
        OptionalInt wrongValue = wrongValues(0).findFirst();
        if (holds && wrongValue.isEmpty()) {
            Judgement proved = Judgement.proved(equation, Math.max(0, holdsFrom.getAsInt()));
            if (equation.from().orElse(lowest) < lowest && order > 0) {
                return proved.remark(
                        "Below n = " + lowest + " it uses terms that the sequence does not have, and is not judged.");
            }
            return unranged && holdsFrom.getAsInt() > Math.max(0, lowest)
                    ? proved.remark("It fails at n = " + (holdsFrom.getAsInt() - 1) + ", so quote it with its range.")
                    : proved;
        }
        int failure = holds
                ? Integer.MAX_VALUE
                : IntStream.iterate(start, n -> n + 1)
                                .filter(n -> fails(n, 0))
                                .findFirst()
                                .orElseThrow()
                        + top;
        int index = Math.min(failure, wrongValue.orElse(failure));
        E claimed = index < failure
                ? value(index)
                : terms.get(index)
                        .minus(residual(index - top, 0)
                                .over(form.factors.lastEntry().getValue()));
        Judgement refuted = refutation.at(index, terms.get(index), claimed).nearly(alignment());
        return holdsFrom.isPresent() && hasValues() && order > 0
                ? refuted.remark("The recurrence itself holds from n = " + Math.max(0, holdsFrom.getAsInt())
                        + " on, if it starts from the true terms.")
                : refuted;
    }

    /** The least n from which the equation holds, if its term n is taken for a(n + shift). */
    private OptionalInt holdsFrom(int shift) {
        if (IntStream.range(settled, settled + window).anyMatch(n -> fails(n, shift))) {
            return OptionalInt.empty();
        }
        int least = shift == 0
                ? lowest
                : Math.max(lowest, Math.max(numbering.judgedFrom(), numbering.firstIndex() - shift) - top + order);
        int from = settled;
        while (from > least && !fails(from - 1, shift)) {
            from--;
        }
        return OptionalInt.of(from);
    }

    private boolean fails(int n, int shift) {
        return !residual(n, shift).equals(zero);
    }

    private E residual(int n, int shift) {
        Deadline.check();
        E sum = form.rest.apply(n);
        for (Map.Entry<Integer, E> factor : form.factors.entrySet()) {
            int index = n + factor.getKey();
            sum = sum.plus(
                    factor.getValue().times(index < numbering.judgedFrom() ? value(index) : terms.get(index + shift)));
        }
        return sum;
    }

    private E value(int index) {
        return zero.constant(equation.values().terms().get(index - valuesFrom));
    }

    private IntStream wrongValues(int shift) {
        return IntStream.range(Math.max(valuesFrom, numbering.judgedFrom()), valuesTo)
                .filter(index ->
                        index + shift < numbering.firstIndex() || !value(index).equals(terms.get(index + shift)));
    }

    /** A recurrence with no first values and a constant rest says the same under every shift. */
    private Optional<Verdict.Alignment> alignment() {
        List<Integer> shifts = hasValues() || !form.restIsConstant ? ClaimLimits.SHIFTS : List.of(0);
        return FunctionJudge.earliest(
                shifts.stream().flatMap(shift -> alignment(shift).stream()).toList());
    }

    /** A wrong term that a recurrence reads spoils all after it, so the terms that it starts from must be right. */
    private Optional<Verdict.Alignment> alignment(int shift) {
        OptionalInt holdsFrom = holdsFrom(shift);
        if (holdsFrom.isEmpty()) {
            return Optional.empty();
        }
        int from = holdsFrom.getAsInt();
        if (!hasValues()) {
            return Optional.of(new Verdict.Alignment(shift, Math.max(0, order == 0 ? from + top : from)));
        }
        int rightFrom =
                wrongValues(shift).map(index -> index + 1).max().orElse(Math.max(valuesFrom, numbering.judgedFrom()));
        if (from <= start && rightFrom <= start + top - order) {
            return Optional.of(new Verdict.Alignment(shift, rightFrom));
        }
        return order == 0
                ? Optional.of(new Verdict.Alignment(shift, Math.max(rightFrom, from + top)))
                : Optional.empty();
    }
}

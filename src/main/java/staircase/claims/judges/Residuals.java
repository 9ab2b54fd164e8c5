package staircase.claims.judges;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Element;
import staircase.claims.proof.EquationProof;
import staircase.claims.proof.Failure;
import staircase.claims.proof.Indices;
import staircase.claims.proof.Proof;
import staircase.claims.proof.Setting;
import staircase.claims.values.ClaimLimits;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.work.Meter;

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

    /** True terms that obey a recurrence of this order from an index on. They are given up to an index, and printed. */
    record Sequence<E>(int order, int validFrom, IntFunction<Stream<E>> terms, Function<E, Expr> written) {}

    /** A refutation names a late failure if it takes at most so many more terms. */
    private static final int SPARE_TERMS = 40;

    private final Assertion.Equation equation;
    private final Setting setting;
    private final int offset;
    private final Form<E> form;
    private final Function<E, Expr> written;
    private final E zero;
    private final List<E> terms;
    private final Indices indices;

    /** From this n on, the equation reads no first terms, even under a shift. */
    private final int settled;

    /** r + s. */
    private final int window;

    Residuals(Assertion.Equation pasted, Setting setting, Form<E> form, Sequence<E> truth) {
        if (form.factors.isEmpty()) {
            throw NotChecked.meaningless("no term a(n) is left in this equation.");
        }
        this.equation = pasted.placedAt(setting.numbering().offset());
        this.setting = setting;
        this.offset = setting.numbering().judgedFrom();
        this.form = form;
        this.written = truth.written;
        this.zero = form.factors.firstEntry().getValue().constant(0);
        this.indices =
                Indices.of(equation, offset, form.factors.firstKey(), form.factors.lastKey(), !form.restIsConstant);
        int firstRecurrent = Math.max(truth.validFrom - truth.order, offset);
        this.settled = indices.readingFrom(firstRecurrent + ClaimLimits.MAX_SHIFT, Math.max(indices.lowest(), 1));
        this.window = truth.order + form.restOrder;
        int lastN = Math.max(indices.start(), settled) + window;
        int lastTerm = Math.max(indices.valuesTo() + indices.order(), lastN + Math.max(0, indices.top()));
        this.terms = truth.terms.apply(lastTerm + SPARE_TERMS).toList();
    }

    Judgement judge() {
        OptionalInt holdsFrom = holdsFrom(0);
        boolean holds = holdsFrom.isPresent() && (!equation.hasStart() || holdsFrom.getAsInt() <= indices.start());
        OptionalInt wrongValue = wrongValues(0).findFirst();
        if (holds && wrongValue.isEmpty()) {
            return proved(Math.max(0, holdsFrom.getAsInt()));
        }
        int wrongTerm = holds
                ? Integer.MAX_VALUE
                : failures(indices.start()).findFirst().orElseThrow() + indices.top();
        Judgement refuted = wrongValue.orElse(wrongTerm) < wrongTerm
                ? refuted(wrongValue.getAsInt(), value(wrongValue.getAsInt()))
                : refuted(wrongTerm, solvedFor(wrongTerm));
        return holdsFrom.isPresent() && indices.hasValues() && indices.order() > 0
                ? refuted.remark(Remark.Kind.RECURRENCE_HOLDS_FROM, Math.max(0, holdsFrom.getAsInt()))
                : refuted;
    }

    /** What the equation gives for this term, from the true ones before it. */
    private E solvedFor(int index) {
        E factor = form.factors.lastEntry().getValue();
        return terms.get(index).minus(residual(index - indices.top(), 0).over(factor));
    }

    private Judgement proved(int from) {
        Proof proof = new EquationProof(
                setting, equation, indices, form.restOrder, from, Optional.empty(), OptionalInt.empty());
        Judgement proved = Judgement.proved(equation, from, proof);
        int lowest = indices.lowest();
        if (equation.range().from().orElse(lowest) < lowest && indices.order() > 0) {
            return proved.remark(Remark.Kind.TERMS_MISSING_BEFORE, lowest);
        }
        return !equation.hasStart() && from > Math.max(0, lowest)
                ? proved.remark(Remark.Kind.FAILS_BEFORE_ITS_RANGE, from - 1L)
                : proved;
    }

    private Judgement refuted(int index, E claimed) {
        Failure failure = new Failure(index, written.apply(terms.get(index)), written.apply(claimed));
        int late = EquationProof.settlesBy(setting, indices, form.restOrder)
                .min(BigInteger.valueOf(terms.size()))
                .intValue();
        OptionalInt lateFailure =
                equation.hasStart() ? OptionalInt.empty() : failures(late).findFirst();
        Proof proof =
                new EquationProof(setting, equation, indices, form.restOrder, 0, Optional.of(failure), lateFailure);
        return Judgement.refuted(equation, failure, proof).nearly(alignment());
    }

    /** The n from this one on at which the equation fails, as far as the terms go. */
    private IntStream failures(int from) {
        return IntStream.range(from, terms.size() - Math.max(0, indices.top())).filter(n -> fails(n, 0));
    }

    /** The least n from which the equation holds, if its term n is taken for a(n + shift). */
    private OptionalInt holdsFrom(int shift) {
        if (IntStream.range(settled, settled + window).anyMatch(n -> fails(n, shift))) {
            return OptionalInt.empty();
        }
        int firstTerm = Math.max(offset, setting.numbering().firstIndex() - shift);
        int least = shift == 0 ? indices.lowest() : Math.max(indices.lowest(), firstTerm - indices.bottom());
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
        return residual(n, index -> index < offset ? value(index) : terms.get(index + shift));
    }

    private E residual(int n, IntFunction<E> term) {
        Meter.check();
        E sum = form.rest.apply(n);
        for (Map.Entry<Integer, E> factor : form.factors.entrySet()) {
            sum = sum.plus(factor.getValue().times(term.apply(n + factor.getKey())));
        }
        return sum;
    }

    private E value(int index) {
        return zero.constant(equation.values().terms().get(index - indices.valuesFrom()));
    }

    private IntStream wrongValues(int shift) {
        return IntStream.range(Math.max(indices.valuesFrom(), offset), indices.valuesTo())
                .filter(index -> index + shift < setting.numbering().firstIndex()
                        || !value(index).equals(terms.get(index + shift)));
    }

    /** A recurrence with no first values and a constant rest says the same under every shift. */
    private Optional<Alignment> alignment() {
        return indices.hasValues() || !form.restIsConstant ? Alignment.best(this::alignment) : alignment(0);
    }

    private Optional<Alignment> alignment(int shift) {
        OptionalInt holdsFrom = holdsFrom(shift);
        if (holdsFrom.isEmpty()) {
            return Optional.empty();
        }
        boolean isClosedForm = indices.order() == 0;
        int from = holdsFrom.getAsInt() + (isClosedForm ? indices.top() : 0);
        if (!indices.hasValues()) {
            return Optional.of(new Alignment(shift, Math.max(0, from)));
        }
        int rightFrom = wrongValues(shift).map(index -> index + 1).max().orElse(Math.max(indices.valuesFrom(), offset));
        if (leadsToTrueTerms(shift, holdsFrom.getAsInt())) {
            return Optional.of(new Alignment(shift, rightFrom));
        }
        return isClosedForm ? Optional.of(new Alignment(shift, Math.max(rightFrom, from))) : Optional.empty();
    }

    /** Whether the equation, started from its own first values, gives true terms until it reads none but true ones. */
    private boolean leadsToTrueTerms(int shift, int holdsFrom) {
        IntPredicate isGiven = index -> index >= indices.valuesFrom() && index < indices.valuesTo();
        IntPredicate exists = index ->
                isGiven.test(index) || index + shift >= setting.numbering().firstIndex();
        IntFunction<E> term = index -> isGiven.test(index) ? value(index) : terms.get(index + shift);
        return IntStream.range(indices.start(), Math.max(holdsFrom, indices.valuesTo() - indices.bottom()))
                .allMatch(n -> form.factors.keySet().stream().allMatch(j -> exists.test(n + j))
                        && residual(n, term).equals(zero));
    }
}

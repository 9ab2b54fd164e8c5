package staircase.claims.judges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import staircase.algebra.roots.Surd;
import staircase.claims.proof.Failure;
import staircase.claims.values.TermEvaluator;
import staircase.claims.values.Trigonometry;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.Numbering;
import staircase.work.Meter;

/** Evaluates both sides of a claim at one n after another, under one meter, for {@link TestingJudge}. */
final class Comparisons {
    /** So many n are tested where the budget allows. */
    static final int WANTED = 60;

    /**
     * Both sides at one n.
     *
     * @param index that of the left side, if that is one term, and else n
     * @param convention what the values depend on, if that differs from system to system
     */
    record Comparison(int n, long index, Optional<Failure> failure, Optional<String> convention) {
        boolean fails() {
            return failure.isPresent();
        }

        boolean surelyFails() {
            return fails() && convention.isEmpty();
        }
    }

    private final IntFunction<Assertion.Equation> equations;
    private final Assertion.Equation first;
    private final Numbering numbering;
    private final Trigonometry trigonometry = new Trigonometry();

    Comparisons(IntFunction<Assertion.Equation> equations, Numbering numbering) {
        this.equations = equations;
        this.first = equations.apply(0).placedAt(numbering.offset());
        this.numbering = numbering;
    }

    /** The claim as it is made at n = 0, with its range and first values. */
    Assertion.Equation claim() {
        return first;
    }

    /**
     * The first n at which the formula has no value are passed over, such as n = 0 for a sum over divisors. A failure
     * after the first terms settles the matter, and ends the list.
     */
    List<Comparison> with(TermEvaluator.Terms terms) {
        int start = first.range().from().orElse(0);
        long firstIndex =
                first.range().from().isEmpty() && !first.values().terms().isEmpty()
                        ? (long) first.values().first().orElseThrow()
                                + first.values().terms().size()
                        : 0;
        List<Comparison> found = new ArrayList<>();
        for (int n = start; found.size() < WANTED && !endsInLateFailure(found); n++) {
            try {
                if (first.range().hasParityOf(n)) {
                    Optional.of(compare(equations.apply(n), n, new TermEvaluator(n, terms)))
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
            } catch (Meter.Spent e) {
                break;
            }
        }
        return found;
    }

    private static boolean endsInLateFailure(List<Comparison> found) {
        return found.size() > Alignment.FIRST_TERMS
                && found.get(found.size() - 1).surelyFails();
    }

    private Comparison compare(Assertion.Equation equation, int n, TermEvaluator at) {
        boolean swapped = !Exprs.isCall(equation.left(), "a") && Exprs.isCall(equation.right(), "a");
        Expr left = swapped ? equation.right() : equation.left();
        Expr right = swapped ? equation.left() : equation.right();
        boolean ofTerm = Exprs.isCall(left, "a");
        List<Expr> unequal;
        if (Trigonometry.isIn(equation.difference())) {
            unequal = trigonometry.exact(equation.difference(), at).equals(Exprs.number(0))
                    ? List.of()
                    : List.of(trigonometry.exact(left, at), trigonometry.exact(right, at));
        } else {
            Surd leftValue = at.value(left);
            Surd rightValue = at.value(right);
            unequal = leftValue.equals(rightValue)
                    ? List.of()
                    : List.of(Exprs.number(leftValue), Exprs.number(rightValue));
        }
        long index = ofTerm ? at.value(left.parts().get(0)).floor().longValueExact() : n;
        Optional<Failure> failure = unequal.isEmpty()
                ? Optional.empty()
                : Optional.of(new Failure(index, unequal.get(0), unequal.get(1), ofTerm));
        return new Comparison(n, index, failure, at.convention());
    }
}

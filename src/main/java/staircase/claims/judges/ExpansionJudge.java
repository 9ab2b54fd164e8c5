package staircase.claims.judges;

import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.FormulaBound;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Cost;

/**
 * A program that lists coefficients. Where the offset is known, entries use it in two ways: its function is the
 * generating function, or its list is the data from the offset on. Either will do, and the verdict shows which.
 */
final class ExpansionJudge implements Judge {
    private final Assertion.Expansion program;
    private final Expr formula;
    private final Cost cost;

    ExpansionJudge(Assertion.Expansion program, CountedSequence sequence) {
        this.program = program;
        this.formula = program.formula();
        FormulaBound size = FormulaBound.of(Exprs.sum(List.of(formula, Exprs.polynomial(front(), "x"))));
        this.cost = ClaimCosts.function(
                        sequence,
                        needs().series(sequence).order(),
                        size,
                        program.front().size() + program.dropped())
                .repeated(2);
    }

    private Polynomial front() {
        return Polynomial.of(program.front().size(), program.front()::get);
    }

    @Override
    public Truth.Need needs() {
        return Truth.Need.FUNCTION;
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Judgement judge(Truth truth) {
        Numbering numbering = truth.numbering();
        if (!program.front().isEmpty() || program.dropped() > 0) {
            return asList(truth);
        }
        Judgement asFunction = FunctionJudge.judge(Assertion.GeneratingFunction.of(formula), truth);
        if (asFunction.is(Judgement.Outcome.PROVED)
                || (!numbering.isEntry() && numbering.statedOffset().isEmpty())) {
            return asFunction;
        }
        Judgement asList = asList(truth);
        return asList.is(Judgement.Outcome.PROVED) || asList.n() > asFunction.n() ? asList : asFunction;
    }

    /** x^offset (front + x^p (f - head) / x^c), where the head is the c coefficients that the program leaves out. */
    private Judgement asList(Truth truth) {
        RationalFunction function = ClaimEvaluator.powerSeries(formula);
        int zeros = (int) IntStream.range(0, function.numerator().degree())
                .takeWhile(i -> program.dropsZeros()
                        && function.numerator().coefficient(i).signum() == 0)
                .count();
        int left = zeros + program.dropped();
        Polynomial head =
                program.dropped() == 0 ? Polynomial.ZERO : Polynomial.of(SeriesJudge.coefficients(function, left));
        int offset = truth.numbering().offset();
        Expr rest = Exprs.sum(List.of(formula, Exprs.polynomial(head.negate(), "x")));
        Expr listed = Exprs.sum(List.of(
                Exprs.polynomial(front().shifted(offset), "x"),
                Exprs.product(List.of(
                        Exprs.power(
                                Exprs.name("x"), (long) offset + program.front().size() - left),
                        rest))));
        return FunctionJudge.judge(Assertion.GeneratingFunction.of(listed), truth)
                .remark("The program's first term is taken as a(" + offset + ").");
    }
}

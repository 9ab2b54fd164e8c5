package staircase.claims.judges;

import java.math.BigInteger;
import java.util.Collections;
import java.util.function.Function;
import java.util.function.Supplier;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.claims.values.ClaimEvaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Cost;

/**
 * Where the offset is known, entries use a program in two ways: its formula is right in the entry's own indices, or its
 * output is the data from the offset on. Either will do, and the verdict shows which.
 */
final class ProgramJudges {

    private ProgramJudges() {}

    static Judge of(Assertion.Tabulation program, Function<Assertion.Equation, Judge> judges) {
        Judge asWritten =
                judges.apply(program.startingAt(program.from() - program.front().size()));
        return either(
                asWritten,
                program.front().isEmpty(),
                truth -> judges.apply(program.startingAt(truth.numbering().offset()))
                        .judge(truth));
    }

    static Judge of(Assertion.Expansion program, CountedSequence sequence) {
        Polynomial front = Polynomial.of(program.front().size(), program.front()::get);
        int moved = program.front().size() + program.dropped();
        Cost cost = FunctionJudge.cost(Exprs.sum(program.formula(), Exprs.polynomial(front, "x")), moved, sequence);
        Judge asWritten = new Judge(Truth.Need.FUNCTION, cost, truth -> judge(program.formula(), truth));
        return either(
                asWritten,
                moved == 0,
                truth -> judge(output(program, front, truth.numbering().offset()), truth));
    }

    /** A program in x and t is judged as its function. It may put back the first rows that are 0, and change nothing else. */
    static Judge ofRows(Assertion.Expansion program, Judge ofFunction) {
        return new Judge(ofFunction.needs(), ofFunction.cost(), truth -> {
            int zeroRows = truth.rows().numerator().lowestPower();
            boolean restoresZeros =
                    program.dropsZeros() && program.front().equals(Collections.nCopies(zeroRows, BigInteger.ZERO));
            if (program.dropped() > 0 || !(program.front().isEmpty() || restoresZeros)) {
                throw new NotChecked(
                        "a program for a function of two variables is read only if it lists the whole series.");
            }
            return ofFunction.judge(truth);
        });
    }

    private static Judgement judge(Expr function, Truth truth) {
        return new FunctionJudge(Assertion.GeneratingFunction.of(function)).judge(truth);
    }

    /** A program that adds or drops terms means its output only. If both readings fail, the later failure is given. */
    private static Judge either(Judge asWritten, boolean listsItsFormula, Function<Truth, Judgement> asOutput) {
        return new Judge(asWritten.needs(), asWritten.cost().repeated(2), truth -> {
            Numbering numbering = truth.numbering();
            Supplier<Judgement> listed =
                    () -> asOutput.apply(truth).remark(Remark.Kind.PROGRAM_STARTS_AT, numbering.offset());
            if (!listsItsFormula) {
                return listed.get();
            }
            Judgement own = asWritten.judge(truth);
            if (own.failure().isEmpty()
                    || (!numbering.isEntry() && numbering.statedOffset().isEmpty())) {
                return own;
            }
            Judgement other = listed.get();
            return other.failure().isEmpty() || other.n() > own.n() ? other : own;
        });
    }

    /** x^offset (front + x^p (f - head) / x^c), where the head is the c coefficients that the program leaves out. */
    private static Expr output(Assertion.Expansion program, Polynomial front, int offset) {
        RationalFunction function = ClaimEvaluator.powerSeries(program.formula());
        int left =
                program.dropped() + (program.dropsZeros() ? function.numerator().lowestPower() : 0);
        Polynomial head =
                program.dropped() == 0 ? Polynomial.ZERO : Polynomial.of(ClaimEvaluator.coefficients(function, left));
        Expr rest = Exprs.sum(program.formula(), Exprs.polynomial(head.negate(), "x"));
        Expr shift = Exprs.power(Exprs.X, (long) offset + program.front().size() - left);
        return Exprs.sum(Exprs.polynomial(front.shifted(offset), "x"), Exprs.product(shift, rest));
    }
}

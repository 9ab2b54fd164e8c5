package staircase.claims.judges;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.ClaimLimits;
import staircase.claims.values.ExponentialSeries;
import staircase.claims.values.FiniteSums;
import staircase.claims.values.FormulaBound;
import staircase.claims.values.LinearForm;
import staircase.claims.values.TermEvaluator;
import staircase.claims.values.TestSteps;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.paste.model.Range;
import staircase.sequence.CountedSequence;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Meter;

/**
 * The judge for each kind of assertion about a sequence. A formula is proved where it can be, and otherwise tested.
 *
 * @param claims how many claims share the steps that a paste may spend on testing
 */
public record Judges(CountedSequence sequence, int claims) implements Assertion.Kinds<Judge> {
    private static final Cost STANDING_BY = Cost.of(0.1, 5e6);
    private static final Set<String> PROVABLE = Set.of("sqrt", "binomial", "Fibonacci", "Lucas", Exprs.ROOT_SUM);

    @Override
    public Judge of(Assertion.GeneratingFunction pasted) {
        Assertion.GeneratingFunction function = pasted.with(plain(pasted.formula()));
        if (pasted.k().stream().anyMatch(k -> !sequence.words().map(Words::k).equals(Optional.of((long) k)))) {
            throw new NotChecked(
                    "its subscript may mean another alphabet size. Leave the subscript out if it is about these words.");
        } else if (function.inT()) {
            return RowsJudge.of(function, sequence);
        }
        return sequence.series().isPresent() ? FunctionJudge.of(function, sequence) : tested(function);
    }

    @Override
    public Judge of(Assertion.ExponentialFunction pasted) {
        Assertion.ExponentialFunction function =
                new Assertion.ExponentialFunction(plain(pasted.formula()), pasted.range(), pasted.leadingZeros());
        TestingJudge.Form form = () -> {
            ExponentialSeries series = ExponentialSeries.of(function.formula());
            if (IntStream.range(0, function.leadingZeros())
                    .anyMatch(
                            n -> !TermEvaluator.constant(series.coefficient(n)).isZero())) {
                throw new NotChecked("the function has a term before the n at which the sum starts.");
            }
            return n -> TestingJudge.coefficient(series.coefficient(n), function.range());
        };
        return TestingJudge.of(function, form, function.range().from().orElse(0), sequence, steps());
    }

    @Override
    public Judge of(Assertion.Expansion program) {
        if (Exprs.mentions(program.formula(), "t")) {
            return ProgramJudges.ofRows(program, of(Assertion.GeneratingFunction.of(program.formula())));
        }
        return ProgramJudges.of(
                new Assertion.Expansion(
                        plain(program.formula()), program.front(), program.dropped(), program.dropsZeros()),
                sequence);
    }

    @Override
    public Judge of(Assertion.Tabulation program) {
        return ProgramJudges.of(program, this::of);
    }

    @Override
    public Judge of(Assertion.Series series) {
        return TermsJudge.ofSeries(plain(series.formula()), series.order(), sequence);
    }

    /** Whether a closed form is a sum of powers shows only once it is multiplied out, so a short test stands by. */
    @Override
    public Judge of(Assertion.Equation pasted) {
        Assertion.Equation equation =
                new Assertion.Equation(plain(pasted.left()), plain(pasted.right()), pasted.range(), pasted.values());
        if (equation.isOneValue()) {
            return of(value(equation));
        } else if (!Exprs.mentions(equation.difference(), "n")) {
            throw new NotChecked("it has no n. Write single terms as a(5) = 99.");
        }
        boolean mayBeProved = sequence.series().isPresent()
                && equation.range().parity() == Range.Parity.ANY
                && equation.difference().calls().allMatch(Judges::isProvable);
        if (Exprs.mentions(equation.difference(), "t")) {
            return EquationJudge.of(equation, sequence);
        } else if (!mayBeProved) {
            return TestingJudge.of(equation, sequence, steps());
        }
        Judge proving = EquationJudge.of(equation, sequence);
        Judge testing = TestingJudge.of(equation, sequence, Math.min(steps(), ClaimLimits.STEPS_STANDING_BY));
        return testing.cost().fits(STANDING_BY) ? either(proving, testing) : proving;
    }

    @Override
    public Judge of(Assertion.Terms list) {
        return list.layout().isSequence() ? TermsJudge.of(list, sequence) : TableJudge.of(list, sequence);
    }

    private static boolean isProvable(Expr.Call call) {
        return call.name().equals("a") ? LinearForm.isShift(call) : PROVABLE.contains(call.name());
    }

    private static Assertion.Terms value(Assertion.Equation equation) {
        try {
            BigInteger value = TestSteps.allowing(ClaimLimits.STEPS_STANDING_BY)
                    .run(() -> TermEvaluator.constant(equation.right()))
                    .rational()
                    .filter(Fraction::isInteger)
                    .orElseThrow(ArithmeticException::new)
                    .numerator();
            return Assertion.Terms.of(new Assertion.FirstValues(
                    OptionalInt.of(PasteLimits.index(
                            PlainText.of(equation.left().parts().get(0)))),
                    List.of(value)));
        } catch (ArithmeticException | Meter.Spent e) {
            throw new NotChecked("its value is not a whole number, or is too large to compute.");
        }
    }

    /** With k filled in, and its finite sums written out. */
    private Expr plain(Expr formula) {
        return FiniteSums.writtenOut(ClaimEvaluator.withK(formula, sequence));
    }

    private double steps() {
        return Math.min(ClaimLimits.STEPS_A_CLAIM, ClaimLimits.STEPS_A_PASTE / claims);
    }

    private Judge tested(Assertion.GeneratingFunction function) {
        int count = function.from() + ClaimLimits.TESTED_COEFFICIENTS;
        Cost expanding = ClaimCosts.series(FormulaBound.of(function.formula()), count);
        TestingJudge.Form form = () -> {
            List<DecimalInteger> coefficients =
                    ClaimEvaluator.coefficients(ClaimEvaluator.powerSeries(function.formula()), count);
            return n -> {
                if (n >= count) {
                    throw new Meter.Spent();
                }
                return TestingJudge.coefficient(
                        Exprs.number(coefficients.get(n).toBigInteger()), Range.startingAt(function.from()));
            };
        };
        return TestingJudge.of(function, form, function.from(), sequence, steps() + ClaimCosts.stepsWorth(expanding));
    }

    /** The second judge takes over if the first cannot decide. */
    private static Judge either(Judge first, Judge second) {
        return new Judge(first.needs(), first.cost().andThen(second.cost()), truth -> {
            try {
                return first.judge(truth);
            } catch (NotChecked e) {
                if (!e.hasMeaning()) {
                    throw e;
                }
                return second.judge(truth);
            }
        });
    }
}

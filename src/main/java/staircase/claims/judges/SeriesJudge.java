package staircase.claims.judges;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import staircase.algebra.Decimal;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.claims.values.ClaimCosts;
import staircase.claims.values.ClaimEvaluator;
import staircase.claims.values.FormulaBound;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/** The start of a series is the list of its coefficients, the zeros before its O included. */
final class SeriesJudge implements Judge {
    private final Expr formula;
    private final OptionalInt order;
    private final CountedSequence sequence;
    private final Cost cost;

    SeriesJudge(Assertion.Series series, CountedSequence sequence) {
        this.formula = series.formula();
        this.order = series.order();
        this.sequence = sequence;
        FormulaBound size = FormulaBound.of(formula);
        int terms = order.orElse(size.degree() + 1);
        this.cost = ClaimCosts.series(size, terms).plus(TermsJudge.cost(sequence, terms));
    }

    static List<Decimal> coefficients(RationalFunction function, int count) {
        if (!function.denominator().coefficient(0).equals(BigInteger.ONE)) {
            throw new NotChecked("its series has coefficients that are not whole numbers.");
        }
        return new Recurrence(function).terms(count).subList(0, count);
    }

    @Override
    public Truth.Need needs() {
        return Truth.Need.TERMS;
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Judgement judge(Truth truth) {
        RationalFunction function = ClaimEvaluator.powerSeries(formula);
        if (order.isEmpty() && !function.isPolynomial()) {
            throw new NotChecked("a formula must be written out in full, without dots.");
        }
        List<Decimal> terms =
                coefficients(function, order.orElse(function.numerator().degree() + 1));
        return new TermsJudge(new Assertion.Terms(terms, OptionalInt.of(0), Assertion.Layout.VALUES), sequence)
                .judge(truth);
    }
}

package staircase.claims;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import staircase.algebra.Decimal;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.expression.Expr;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.words.Words;
import staircase.work.Cost;

/** The start of a series is the list of its coefficients, the zeros before its O included. */
final class SeriesJudge implements Judge {
    private final Expr formula;
    private final OptionalInt order;
    private final Words words;
    private final Cost cost;

    SeriesJudge(Assertion.Series series, Words words) {
        this.formula = ClaimEvaluator.withK(series.formula(), words);
        this.order = series.order();
        this.words = words;
        FormulaBound size = FormulaBound.of(formula);
        int terms = order.orElse(size.degree() + 1);
        this.cost = ClaimCosts.series(size, terms).plus(TermsJudge.cost(words, terms));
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
        RationalFunction function = FunctionJudge.powerSeries(formula);
        if (order.isEmpty() && !function.isPolynomial()) {
            throw new NotChecked("a formula must be written out in full, without dots.");
        }
        List<Decimal> terms =
                coefficients(function, order.orElse(function.numerator().degree() + 1));
        return new TermsJudge(new Assertion.Terms(terms, OptionalInt.of(0), Assertion.Layout.BY_LENGTH), words)
                .judge(truth);
    }
}

package staircase.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Factor;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.algebra.roots.PartialFractions;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.sequence.Numbering;
import staircase.wording.Description;
import staircase.words.Engine;
import staircase.words.count.CountCosts;
import staircase.words.count.RationalSeries;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * A generating function as expressions, ready for any printer.
 *
 * @param factored the denominator as a product of irreducible factors, unless it is too large or has two variables
 * @param recurrence absent for a function of x and t
 * @param coefficients for each power of x, the coefficients in t
 * @param explicit a(n) written out; absent for a function of x and t, and for repeated factors that are too large to find
 */
public record Formula(
        String title,
        Expr numerator,
        Expr denominator,
        Optional<Expr> factored,
        Optional<Recurrence> recurrence,
        BivariateFunction coefficients,
        Optional<ExplicitFormula> explicit) {

    /** The function of the rows, for linear or cyclic words whose statistic is not fixed. */
    public static Plan<Formula> inXAndT(Engine engine) {
        String title = Description.title(engine.words()) + ", by length (x) and "
                + engine.words().by().names().many() + " (t)";
        return engine.functionOfRows()
                .map(function -> new Formula(
                        title,
                        Exprs.grouped(function.numerator()),
                        Exprs.grouped(function.denominator()),
                        Optional.empty(),
                        Optional.empty(),
                        function,
                        Optional.empty()));
    }

    /** The function of the counts by length, for linear or cyclic words. */
    public static Plan<Formula> inX(Engine engine) {
        return inX(Description.title(engine.words()), engine, Numbering.BY_LENGTH);
    }

    static Plan<Formula> inX(String title, Engine engine, Numbering numbering) {
        RationalSeries series = engine.series();
        double order = series.order().value();
        Cost writing = CountCosts.printing(order, series.coefficientBits()).plus(AlgebraCosts.factoring(order));
        return series.function().then(writing, counts -> of(title, numbering.function(counts)));
    }

    public static Formula of(String title, RationalFunction function) {
        Expr denominator = Exprs.polynomial(function.denominator(), "x");
        Optional<List<Factor>> found = Factor.of(function.denominator());
        Optional<Expr> factored = found.map(factors -> Exprs.product(factors.stream()
                .map(f -> Exprs.power(Exprs.polynomial(f.base(), "x"), f.exponent()))
                .toList()));

        Expr numerator = Exprs.polynomial(function.numerator(), "x");
        Optional<ExplicitFormula> explicit =
                PartialFractions.of(function, found).map(ExplicitFormula::of);
        Optional<Recurrence> recurrence = Optional.of(new Recurrence(function));
        return new Formula(
                title, numerator, denominator, factored, recurrence, BivariateFunction.of(function), explicit);
    }

    /** The denominator in the best form at hand. */
    public Expr below() {
        return factored.orElse(denominator);
    }

    /** Past the cap on factoring, a(n) written out only repeats the generating function at several times the length. */
    Optional<ExplicitFormula> exported() {
        return explicit.filter(written -> factored.isPresent());
    }

    Expr fraction() {
        return Exprs.quotient(numerator, below());
    }

    /** The right side of a(n) = ..., which is a recurrence of polynomials in t for a function of x and t. */
    public Expr rule() {
        return rule(coefficients.denominator());
    }

    /** The recurrence that a denominator gives. */
    public static Expr rule(Bivariate below) {
        return Exprs.sum(IntStream.rangeClosed(1, below.degree())
                .mapToObj(j -> Exprs.product(
                        Exprs.factor(below.coefficient(j).negate(), "t"), Exprs.call("a", Exprs.plus(Exprs.N, -j))))
                .toList());
    }

    /** The least n from which {@link #rule} holds. */
    public int validFrom() {
        return coefficients.validFrom();
    }

    public String variables() {
        return recurrence.isPresent() ? "x" : "x, t";
    }
}

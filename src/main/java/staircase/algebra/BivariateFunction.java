package staircase.algebra;

import java.util.ArrayList;
import java.util.List;

/** A generating function in x and t, whose denominator starts at 1. Its coefficient of x^n, a polynomial in t, is row n. */
public record BivariateFunction(Bivariate numerator, Bivariate denominator) {
    /** A function of x, as one of x and t. */
    public static BivariateFunction of(RationalFunction function) {
        return new BivariateFunction(
                Bivariate.substitute(function.numerator(), Polynomial.ONE),
                Bivariate.substitute(function.denominator(), Polynomial.ONE));
    }

    /** The function with this denominator and these first rows, if its numerator has no more terms than there are rows. */
    public static BivariateFunction withRows(List<Polynomial> first, Bivariate denominator) {
        List<Polynomial> product = new Bivariate(first).times(denominator).coefficients();
        return new BivariateFunction(
                new Bivariate(product.subList(0, Math.min(product.size(), first.size()))), denominator);
    }

    /** The least n from which the rows obey the recurrence of the denominator. */
    public int validFrom() {
        return Math.max(denominator.degree(), numerator.degree() + 1);
    }

    /** The rows 0..last. */
    public List<Polynomial> rows(int last) {
        List<Polynomial> rows = new ArrayList<>();
        for (int n = 0; n <= last; n++) {
            Polynomial row = numerator.coefficient(n);
            for (int j = 1; j <= Math.min(n, denominator.degree()); j++) {
                row = row.minus(denominator.coefficient(j).times(rows.get(n - j)));
            }
            rows.add(row);
        }
        return rows;
    }
}

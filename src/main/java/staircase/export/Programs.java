package staircase.export;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.Bivariate;
import staircase.expression.PlainText;

/** Programs that define the generating function gf and the counts a(n), and print nothing. */
final class Programs {
    private Programs() {}

    /** Halving n, and dropping the powers above it, keeps the polynomials short. The stack may still have to grow. */
    static void pari(Formula formula, String link, Output out) {
        heading(Format.PARI, formula, link, out).text(fill(formula, """
                default(debugmem, 0);
                default(parisizemax, max(default(parisizemax), 2^31));
                gfnum(VARS) = TOP;
                gfden(VARS) = BOTTOM;
                gf(VARS) = gfnum(VARS)/gfden(VARS);
                \\\\ The coefficient of x^n, by the method of Bostan and Mori.
                a(n) =
                {
                  my(x = 'x, t = 't, p = gfnum(VARS), q = gfden(VARS), r);
                  while(n,
                    p %= x^(n + 1);
                    q %= x^(n + 1);
                    r = subst(q, x, -x);
                    p *= r;
                    p = substpol((p + (-1)^n*subst(p, x, -x))/(2*x^(n%2)), x^2, x);
                    q = substpol(q*r, x^2, x);
                    n \\= 2);
                  simplify(polcoef(p, 0, x));
                }
                """));
    }

    static void sage(Formula formula, String link, Output out) {
        String ring = formula.recurrence().isPresent()
                ? "R.<x> = PolynomialRing(ZZ)"
                : "T.<t> = PolynomialRing(ZZ)\nR.<x> = PolynomialRing(T)";
        heading(Format.SAGE, formula, link, out).line(ring).text(fill(formula, """
                gfnum = R(TOP)
                gfden = R(BOTTOM)
                gf = gfnum/gfden

                def a(n):
                    return (gfnum*gfden.inverse_series_trunc(n + 1))[n]
                """));
    }

    static void mathematica(Formula formula, String link, Output out) {
        heading(Format.MATHEMATICA, formula, link, out).text(fill(formula, """
                Clear[VARS, gf, a];
                gf = FRACTION;
                a[n_Integer] := Expand[SeriesCoefficient[gf, {x, 0, n}]];
                """));
    }

    static void maple(Formula formula, String link, Output out) {
        heading(Format.MAPLE, formula, link, out).text(fill(formula, """
                unassign('x', 't'):
                gf := FRACTION:
                a := n -> expand(coeff(series(gf, x, n + 1), x, n)):
                """));
    }

    /** The title and the link, and a(n) written out if there is such a form. */
    private static Output heading(Format format, Formula formula, String link, Output out) {
        format.comments(out, formula.title(), link);
        formula.exported().ifPresent(explicit -> format.comments(out, explicit.statement()));
        return out;
    }

    private static String fill(Formula formula, String program) {
        return program.replace("VARS", formula.variables())
                .replace("FRACTION", PlainText.of(formula.fraction()))
                .replace("TOP", PlainText.of(formula.numerator()))
                .replace("BOTTOM", PlainText.of(formula.below()));
    }

    /** With no library for polynomials, a polynomial in t is the list of its coefficients. */
    static void python(Formula formula, String link, Output out) {
        boolean inT = formula.recurrence().isEmpty();
        heading(Format.PYTHON, formula, link, out).text("""
                import sys

                if hasattr(sys, "set_int_max_str_digits"):
                    sys.set_int_max_str_digits(0)  # allow terms of over 4300 digits to print

                NUMERATOR = %s
                DENOMINATOR = %s


                def gf(%s):
                    return %s


                """.formatted(
                        list(formula.coefficients().numerator(), inT),
                        list(formula.coefficients().denominator(), inT),
                        formula.variables(),
                        PlainText.python(formula.fraction())));
        out.text(inT ? """
                def a(n):
                    \"""The polynomial in t, as its coefficients: entry m is that of t^m.\"""
                    last = [[0]] * len(DENOMINATOR)
                    for i in range(n + 1):
                        row = list(NUMERATOR[i]) if i < len(NUMERATOR) else [0]
                        for factor, earlier in zip(DENOMINATOR[1:], last):
                            row += [0] * (len(factor) + len(earlier) - len(row))
                            for j, q in enumerate(factor):
                                for m, count in enumerate(earlier):
                                    row[j + m] -= q * count
                        while len(row) > 1 and row[-1] == 0:
                            del row[-1]
                        last = [row] + last[:-1]
                    return last[0]
                """ : """
                def a(n):
                    last = [0] * len(DENOMINATOR)
                    for i in range(n + 1):
                        term = NUMERATOR[i] if i < len(NUMERATOR) else 0
                        term -= sum(q * earlier for q, earlier in zip(DENOMINATOR[1:], last))
                        last = [term] + last[:-1]
                    return last[0]
                """);
    }

    private static String list(Bivariate p, boolean inT) {
        return list(
                p.degree(),
                i -> inT
                        ? list(p.coefficient(i).degree(), p.coefficient(i)::coefficient)
                        : p.coefficient(i).coefficient(0));
    }

    private static String list(int degree, IntFunction<Object> entry) {
        return IntStream.rangeClosed(0, Math.max(0, degree))
                .mapToObj(entry)
                .toList()
                .toString();
    }
}

package staircase.export;

import java.util.List;
import java.util.stream.Collectors;
import staircase.algebra.DecimalInteger;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.sequence.AlphabetSequence;
import staircase.wording.Naming;
import staircase.words.AlphabetPolynomial;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Unit;

/**
 * The count of one length as a function of the alphabet size, for LaTeX and for each language.
 *
 * @param smaller the counts for k = 0, 1, ..., below the polynomial's range
 */
public record PolynomialExport(String title, AlphabetPolynomial found, List<DecimalInteger> smaller) {
    public static final List<Format> FORMATS = Format.forFormulas().stream()
            .filter(format -> format != Format.OEIS)
            .toList();

    /** The search for the range stops where the smaller counts begin, so together they take no longer than its estimate. */
    public static Plan<PolynomialExport> of(Words words, long n) {
        AlphabetSequence byK = new AlphabetSequence(words, n);
        double most = AlphabetPolynomial.largeEnough(words, n);
        return AlphabetPolynomial.of(words, n)
                .then(
                        Unit.heap(most, 50 + byK.bits((long) most) / 2),
                        found -> new PolynomialExport(
                                Naming.capitalised(byK.title()),
                                found,
                                byK.terms(found.validFrom() - 1).run()));
    }

    public void print(Format format, String link, Output out) {
        Expr polynomial = Exprs.overOneDenominator(found.polynomial(), "k");
        if (format == Format.LATEX) {
            String range = "For $k \\ge " + found.validFrom() + "$,";
            LatexExport.statement(range, "a(k)", polynomial, ".", Format.LATEX.comments(out, title, link));
            return;
        }
        String program = switch (format) {
            case PARI -> "\\\\ TITLE\n\\\\ LINK\np(k) = POLYNOMIAL;\na(k) = if(k < FROM, [SMALLER][k + 1], p(k));\n";
            case SAGE, PYTHON ->
                "# TITLE\n# LINK\ndef p(k):\n    return POLYNOMIAL\n\ndef a(k):\n    return [SMALLER][k] if k < FROM else p(k)\n";
            case MATHEMATICA ->
                "(* TITLE *)\n(* LINK *)\nClear[p, a];\np[k_] := POLYNOMIAL;\na[k_] := If[k < FROM, {SMALLER}[[k + 1]], p[k]];\n";
            case MAPLE -> "# TITLE\n# LINK\np := k -> POLYNOMIAL:\na := k -> `if`(k < FROM, [SMALLER][k + 1], p(k)):\n";
            default -> throw new IllegalArgumentException("A polynomial has no format " + format);
        };
        String written =
                format == Format.PYTHON ? PlainText.python(polynomial).replace("/", "//") : PlainText.of(polynomial);
        out.text(program.replace("POLYNOMIAL", written)
                .replace("FROM", Long.toString(found.validFrom()))
                .replace(
                        "SMALLER",
                        smaller.stream().map(DecimalInteger::toString).collect(Collectors.joining(", ")))
                .replace(
                        "TITLE",
                        title + ": a(k) is their number over k letters, and the polynomial p(k) gives it for k >= "
                                + found.validFrom())
                .replace("LINK", link));
    }
}

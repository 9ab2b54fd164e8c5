package staircase.export;

import java.util.List;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.words.AlphabetPolynomial;

/** The count of one length as a function of the alphabet size, for LaTeX and for each language. */
public final class PolynomialExport {
    public static final List<Format> FORMATS = Format.forFormulas().stream()
            .filter(format -> format != Format.OEIS)
            .toList();

    private PolynomialExport() {}

    public static void print(Format format, AlphabetPolynomial found, String subject, String link, Output out) {
        String title = subject + ", for k >= " + found.validFrom() + " letters";
        Expr polynomial = Exprs.overOneDenominator(found.polynomial(), "k");
        String plain = PlainText.of(polynomial);
        String range = "For $k \\ge " + found.validFrom() + "$,";
        String python = "def a(k):\n    return " + PlainText.python(polynomial).replace("/", "//");
        Runnable printing = switch (format) {
            case LATEX ->
                () -> LatexExport.statement(range, "a(k)", polynomial, ".", out.comments("% ", "", title, link));
            case PARI -> () -> out.comments("\\\\ ", "", title, link).line("a(k) = " + plain + ";");
            case SAGE -> () -> out.comments("# ", "", title, link).line("def a(k):\n    return " + plain);
            case PYTHON -> () -> out.comments("# ", "", title, link).line(python);
            case MATHEMATICA ->
                () -> out.comments("(* ", " *)", title, link).line("Clear[a];\na[k_] := " + plain + ";");
            case MAPLE -> () -> out.comments("# ", "", title, link).line("a := k -> " + plain + ":");
            case CSV, BFILE, OEIS, SVG, NOTE ->
                throw new IllegalArgumentException("A polynomial has no format " + format);
        };
        printing.run();
    }
}

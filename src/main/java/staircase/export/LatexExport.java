package staircase.export;

import java.util.List;
import java.util.stream.Collectors;
import staircase.algebra.Decimal;
import staircase.expression.Latex;

/** LaTeX that needs no package. */
final class LatexExport {
    /** Past this many characters a fraction would run off the page, and a formula is set so that it can break. */
    private static final int LONGEST_DISPLAY = 110;

    private LatexExport() {}

    static void table(Table table, String link, Output out) {
        List<String> header = table.header();
        out.comments("% ", "", table.title(), link).line("\\begin{tabular}{r|" + "r".repeat(header.size() - 1) + "}");
        out.line(header.stream()
                        .map(name -> name.matches("[a-z](=\\d+)?") ? "$" + name + "$" : name.replace('_', ' '))
                        .collect(Collectors.joining(" & "))
                + " \\\\ \\hline");
        long index = table.first();
        for (List<Decimal> row : table.rows()) {
            out.text(Long.toString(index++));
            row.forEach(count -> out.text(" & ").number(count));
            out.line(" \\\\");
        }
        out.line("\\end{tabular}");
    }

    static void formula(Formula formula, String link, Output out) {
        out.comments("% ", "", formula.title(), link);
        String series = "\\sum_{n \\ge 0} a(n) x^{n} = ";
        String above = Latex.of(formula.numerator());
        String below = Latex.of(formula.below());
        if (Math.max(above.length(), below.length()) <= LONGEST_DISPLAY) {
            out.line("\\[ " + series + Latex.of(formula.fraction()) + " \\]");
        } else {
            String of = "(" + formula.variables() + ")";
            out.line("\\[ " + series + "\\frac{A" + of + "}{Q" + of + "} \\]");
            out.line("where $A" + of + " = " + above + "$").line("and $Q" + of + " = " + below + "$.");
        }
        out.line("For $n \\ge " + formula.validFrom() + "$, $a(n) = " + Latex.of(formula.rule()) + "$.");
    }
}

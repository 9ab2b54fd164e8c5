package staircase.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.PlainText;
import staircase.wording.Description;
import staircase.wording.NamedGraph;
import staircase.words.automaton.TransferGraph;

/** A transfer matrix M for LaTeX and for each language, or its graph as a picture. */
public record MatrixExport(NamedGraph named) {
    public static final List<Format> FORMATS =
            Stream.concat(Stream.of(Format.SVG), Format.languages().stream()).toList();

    /** How a language writes a matrix: what stands before it, between two entries, between two rows, and after it. */
    private record Notation(String opening, String comma, String nextRow, String closing) {}

    public void print(Format format, String link, Output out) {
        TransferGraph graph = named.graph();
        String title = "The transfer matrix of the " + Description.described(named.words());
        if (format == Format.SVG) {
            out.svg(new GraphPicture(named).svg(), title, link);
            return;
        }
        String marks = graph.constraints()
                .marked()
                .map(by -> " The power of t is the " + by.quantity() + ".")
                .orElse("");
        format.comments(
                out,
                title,
                link,
                "Its rows and columns are these states: "
                        + String.join("; ", named.names()).replace('–', '-') + "." + marks);
        Notation notation = notation(format);
        Function<Expr, String> printer =
                format == Format.LATEX ? Latex::of : format == Format.PYTHON ? PlainText::python : PlainText::of;
        Stream<String> rows = graph.matrix().stream()
                .map(row -> row.stream()
                        .map(entry -> printer.apply(Exprs.polynomial(entry, "t")))
                        .collect(Collectors.joining(notation.comma)));
        out.line(rows.collect(Collectors.joining(notation.nextRow, notation.opening, notation.closing)));
    }

    private Notation notation(Format format) {
        boolean inT = named.graph().hasT();
        return switch (format) {
            case LATEX ->
                new Notation(
                        "\\[ M = \\left( \\begin{array}{"
                                + "c".repeat(named.graph().size()) + "}\n",
                        " & ",
                        " \\\\\n",
                        "\n\\end{array} \\right) \\]");
            case PARI -> new Notation("M = Mat([", ", ", "; ", "]);");
            case SAGE ->
                new Notation((inT ? "T.<t> = PolynomialRing(ZZ)\n" : "") + "M = matrix([[", ", ", "], [", "]])");
            case PYTHON -> new Notation(inT ? "def M(t):\n    return [[" : "M = [[", ", ", "], [", "]]");
            case MATHEMATICA -> new Notation((inT ? "Clear[t];\n" : "") + "M = {{", ", ", "}, {", "}};");
            case MAPLE -> new Notation((inT ? "unassign('t'):\n" : "") + "M := Matrix([[", ", ", "], [", "]]):");
            default -> throw new IllegalArgumentException("A matrix has no format " + format);
        };
    }
}

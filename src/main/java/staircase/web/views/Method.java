package staircase.web.views;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.export.Formula;
import staircase.export.GraphPicture;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.expression.Summation;
import staircase.web.sections.Section;
import staircase.web.sections.Typeset;
import staircase.wording.NamedGraph;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Engine;
import staircase.words.automaton.TransferGraph;
import staircase.words.statistic.ValueRange;

/**
 * How some words are counted by the transfer-matrix method, worked out for them. All that it shows comes from their graph.
 *
 * @param matrix an HTML table, like the steps
 */
public record Method(
        String picture,
        String graphNote,
        String matrix,
        String matrixNote,
        String steps,
        String stepsNote,
        List<Section> algebra) {
    /** Polynomials in t grow wide quickly, so fewer of them are shown. */
    private static final int LENGTHS = 5;

    private static final int LENGTHS_IN_T = 3;

    /** None if the graph is too large to draw, or has no states. */
    public static Optional<Method> of(Engine engine) {
        return NamedGraph.of(engine).map(named -> of(named, new MethodText(named, engine.shownInT())));
    }

    private static Method of(NamedGraph named, MethodText text) {
        TransferGraph graph = named.graph();
        List<String> names = named.names();
        GraphPicture picture = new GraphPicture(named);
        Stream<Stream<String>> rows = IntStream.range(0, graph.size())
                .mapToObj(row -> Stream.concat(
                        Stream.of(names.get(row)),
                        graph.matrix().get(row).stream().map(NumberPhrases::inT)));
        return new Method(
                picture.svg(),
                text.graph(picture),
                table("matrix", Stream.concat(Stream.of("M"), names.stream()), rows),
                text.matrix(),
                steps(text),
                text.steps(),
                algebra(graph, text));
    }

    /** A column of the table of steps, with its entry for each length. */
    private record Column(String heading, IntFunction<String> entry) {}

    private static String steps(MethodText text) {
        TransferGraph graph = text.graph();
        int last = graph.hasT() ? LENGTHS_IN_T : LENGTHS;
        List<Polynomial> totals = graph.totals(last);
        List<Column> columns = new ArrayList<>(List.of(new Column("Length n", Integer::toString)));
        if (!graph.constraints().cyclic()) {
            List<List<Polynomial>> vectors = graph.vectors(last);
            columns.add(new Column(
                    "v(n)",
                    n -> vectors.get(n - 1).stream()
                            .map(NumberPhrases::inT)
                            .collect(Collectors.joining(", ", "(", ")"))));
        }
        columns.add(new Column(text.total(), n -> NumberPhrases.inT(totals.get(n))));
        text.range()
                .ifPresent(kept -> columns.add(new Column(
                        Naming.capitalised(kept.phrase().attribute()),
                        n -> inRange(totals.get(n), kept.range()).toString())));
        return table(
                "counts",
                columns.stream().map(Column::heading),
                IntStream.rangeClosed(1, last).mapToObj(n -> columns.stream().map(column -> column.entry.apply(n))));
    }

    /** The sum of the coefficients of the powers of t in a range. */
    static BigInteger inRange(Polynomial total, ValueRange range) {
        return IntStream.rangeClosed(0, total.degree())
                .filter(range::contains)
                .mapToObj(total::coefficient)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static List<Section> algebra(TransferGraph graph, MethodText text) {
        BivariateFunction function = graph.function();
        Expr determinant = Exprs.grouped(function.denominator());
        Expr series =
                Exprs.call("sum", Exprs.N, Exprs.number(0), Summation.INFINITY, named(Parser.parse("a(n)*x^n"), text));
        List<Expr> sides =
                new ArrayList<>(List.of(series, Exprs.quotient(Exprs.grouped(function.numerator()), determinant)));
        BivariateFunction last = function;
        String common = "";
        if (!graph.hasT()) {
            Polynomial below = inX(function.denominator());
            RationalFunction reduced = new RationalFunction(inX(function.numerator()), below);
            if (reduced.denominator().degree() < below.degree()) {
                sides.add(Exprs.rational(reduced, "x"));
                last = BivariateFunction.of(reduced);
                common = PlainText.of(Exprs.polynomial(below.dividedBy(reduced.denominator()), "x"));
            }
        }
        return List.of(
                Section.of(
                        "The determinant",
                        text.determinant(),
                        Typeset.of(Exprs.call("det", Parser.parse("I - x*M")), determinant)),
                Section.of(
                        "The fraction",
                        text.function(NumberPhrases.inline(common)),
                        Typeset.of(sides.toArray(Expr[]::new))),
                Section.of("The recurrence", text.recurrence(), recurrence(last, text)));
    }

    private static Typeset recurrence(BivariateFunction function, MethodText text) {
        return Typeset.of(named(Exprs.TERM, text), named(Formula.rule(function.denominator()), text))
                .from("n", function.validFrom());
    }

    /** With the text's own letter in place of a. */
    private static Expr named(Expr formula, MethodText text) {
        return Exprs.rewrite(
                formula, part -> Exprs.isCall(part, "a") ? new Expr.Call(text.letter(), part.parts()) : part);
    }

    private static Polynomial inX(Bivariate withoutT) {
        return Polynomial.of(
                withoutT.degree() + 1, power -> withoutT.coefficient(power).coefficient(0));
    }

    /** The first cell of each row is its heading. It is written here because a template is slow over so many cells. */
    private static String table(String style, Stream<String> header, Stream<Stream<String>> rows) {
        String head = header.map(name -> "<th scope=\"col\">" + HtmlEscape.escapeHtml5Xml(name) + "</th>")
                .collect(Collectors.joining());
        String body = rows.map(row -> row.map(HtmlEscape::escapeHtml5Xml).toList())
                .map(row -> "<tr><th scope=\"row\">" + row.get(0) + "</th><td>"
                        + String.join("</td><td>", row.subList(1, row.size())) + "</td></tr>")
                .collect(Collectors.joining());
        return "<table class=\"" + style + "\"><thead><tr>" + head + "</tr></thead><tbody>" + body + "</tbody></table>";
    }
}

package staircase.web.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.export.LatexExport;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.Marks;
import staircase.expression.PlainText;
import staircase.paper.Theorem;
import staircase.words.Shape;
import staircase.words.Words;

/**
 * An equation: LaTeX for KaTeX, and the plain text that shows without it.
 *
 * @param onPaper LaTeX that can break across lines anywhere, because paper cannot scroll
 */
public record Typeset(String tex, String plain, boolean abridged, Supplier<String> onPaper) {
    /** Past this many characters a formula would slow the page, and nobody would read it there. */
    private static final int LONGEST = 12_000;

    /** For a line that is short enough for any paper. */
    public Typeset(String tex, String plain) {
        this(tex, plain, false, () -> tex);
    }

    /** Expressions with "=" between them. */
    public static Typeset of(Expr... sides) {
        List<Expr> whole = List.of(sides);
        boolean abridged = joined(whole, PlainText::of).length() > LONGEST;
        List<Expr> shown = abridged ? whole.stream().map(Marks::abridged).toList() : whole;
        return new Typeset(
                joined(shown, Latex::wrapping),
                joined(shown, PlainText::of),
                abridged,
                () -> joined(whole, Latex::breaking));
    }

    private static String joined(List<Expr> sides, Function<Expr, String> printer) {
        return sides.stream().map(printer).collect(Collectors.joining(" = "));
    }

    /** With its range, so that a copy is true on its own. */
    public Typeset from(String index, long least) {
        return withRange(" \\quad\\allowbreak \\text{", "for", index, least);
    }

    /** With a range in both n and k. */
    Typeset from(long n, long k) {
        return from("n", n).withRange(" \\allowbreak\\text{ ", "and", "k", k);
    }

    private Typeset withRange(String opening, String word, String index, long least) {
        return followedBy(
                opening + word + " $" + index + " \\ge " + least + "$}", " " + word + " " + index + " >= " + least);
    }

    Typeset followedBy(String moreTex, String morePlain) {
        return new Typeset(tex + moreTex, plain + morePlain, abridged, () -> onPaper.get() + moreTex);
    }

    /** The generating function's name: the paper's, where it has a statement for these words. */
    public static Expr series(Words words, String variables) {
        return Theorem.covering(words)
                .filter(theorem -> !words.family().takesM())
                .map(Theorem::leftSide)
                .filter(name ->
                        name.parts().size() == function("A", variables).parts().size())
                .orElse(function(variables.equals("x") ? "A" : words.shape() == Shape.CYCLIC ? "G" : "F", variables));
    }

    /** A named function of some variables, such as A(x, t). */
    public static Expr function(String name, String variables) {
        return new Expr.Call(
                name,
                Pattern.compile(", ").splitAsStream(variables).map(Exprs::name).toList());
    }

    /** One fraction if it fits a line, and otherwise P/Q with each on its own line, where they can wrap. */
    public static List<Typeset> fraction(Expr left, Expr above, Expr below, String variables) {
        if (LatexExport.fitsOneLine(above, below) || below.equals(Exprs.number(1))) {
            Expr fraction = Exprs.quotient(above, below);
            String plain = PlainText.of(left) + " = " + PlainText.of(fraction);
            return List.of(new Typeset(Latex.of(left) + " = " + Latex.of(fraction), plain));
        }
        Expr p = function("P", variables);
        Expr q = function("Q", variables);
        return List.of(of(left, Exprs.quotient(p, q)), of(p, above), of(q, below));
    }

    /** A statement of the paper with its definitions, and k filled in if the map has it. */
    public static List<Typeset> theorem(Theorem theorem, Map<String, Long> values) {
        UnaryOperator<Expr> filled = e -> values.isEmpty() ? e : Exprs.substitute(e, values);
        List<Typeset> lines = new ArrayList<>(List.of(of(theorem.leftSide(), filled.apply(theorem.formula()))));
        theorem.definitions().forEach((name, value) -> lines.add(of(Exprs.name(name), filled.apply(value))));
        return lines;
    }
}

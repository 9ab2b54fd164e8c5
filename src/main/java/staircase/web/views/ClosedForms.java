package staircase.web.views;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.algebra.Asymptote;
import staircase.algebra.Growth;
import staircase.export.Formula;
import staircase.export.NumberPhrases;
import staircase.export.Wording;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.paper.Theorem;
import staircase.web.request.Choices;
import staircase.words.AlphabetPolynomial;
import staircase.words.Family;
import staircase.words.Formulas;
import staircase.words.Moments;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** The formulas under a calculator result. One that is past its limit becomes a line that says so. */
@Internal
public final class ClosedForms {
    private static final Cost FORMULA = Cost.of(1.8, 20e6);
    private static final Cost POLYNOMIAL = Cost.of(0.06, 2e6);

    /** A heading, a sentence, and the equations. */
    public record Block(String heading, String note, List<Typeset> lines) {
        public boolean abridged() {
            return lines.stream().anyMatch(Typeset::abridged);
        }
    }

    private ClosedForms() {}

    public static Plan<List<Block>> of(Words words, long n) {
        Plan<List<Block>> rational =
                words.shape().upToSymmetry() ? Plan.free(() -> List.of(burnside(words))) : rational(words);
        return rational.and(
                        sums(words),
                        (first, second) -> Stream.of(chebyshev(words), first, second)
                                .flatMap(List::stream)
                                .toList())
                .and(
                        polynomial(words, n),
                        (middle, last) ->
                                Stream.of(middle, last).flatMap(List::stream).toList());
    }

    private static List<Block> chebyshev(Words words) {
        String note = switch (words.family()) {
            case ALL -> " The variable x marks the length, and t the close pairs.";
            case CLOSE -> " These counts are its coefficient of t" + NumberPhrases.superscript(words.m()) + ".";
            case JUMPS -> " The variable t marks the close pairs, which are all the pairs but the jumps.";
            default -> "";
        };
        return Theorem.covering(words).stream()
                .map(theorem -> new Block(
                        "Chebyshev form",
                        theorem.number() + " of the paper, with k = " + Wording.grouped(words.k())
                                + "; U is the Chebyshev polynomial of the second kind." + note,
                        Typeset.theorem(theorem, Map.of("k", words.k()))))
                .toList();
    }

    private static Plan<List<Block>> rational(Words words) {
        Cost growth = words.family() == Family.ALL ? Cost.NONE : Formulas.asymptoticsCost(words);
        return Formula.of(words)
                .then(growth, formula -> {
                    boolean inT = formula.recurrence().isEmpty();
                    Expr series = Typeset.series(words, formula.variables());
                    String unfactored = inT || formula.factored().isPresent()
                            ? ""
                            : " Its denominator is too large to factor here.";
                    List<Block> blocks = new ArrayList<>(List.of(
                            new Block(
                                    "Rational form",
                                    "In lowest terms. The coefficient of xⁿ is "
                                            + (inT ? "the row of length n, a polynomial a(n) in t." : "the count a(n).")
                                            + unfactored,
                                    Typeset.fraction(
                                            series, formula.numerator(), formula.below(), formula.variables())),
                            new Block(
                                    "Recurrence",
                                    "Each term from those before it.",
                                    List.of(Typeset.of(Parser.parse("a(n)"), formula.rule())
                                            .from("n", formula.validFrom())))));
                    formula.recurrence()
                            .ifPresent(recurrence -> blocks.add(growth(Formulas.growth(words, recurrence.function()))));
                    return blocks;
                })
                .within(FORMULA)
                .map(blocks -> blocks.orElse(List.of(new Block(
                        "Rational form",
                        "The rational form and the recurrence are left out: at this size they are past this page's limit.",
                        List.of()))));
    }

    private static Block growth(Growth growth) {
        List<Asymptote> asymptotes = growth.asymptotes();
        List<Typeset> lines = new ArrayList<>();
        for (Asymptote a : asymptotes) {
            String lengths = a.lengths() == Asymptote.Lengths.ALL ? "" : Choices.key(a.lengths()) + " ";
            if (a.vanishes()) {
                lines.add(new Typeset(
                        "a(n) = 0 \\text{ for large " + lengths + "} n", "a(n) = 0 for large " + lengths + "n", false));
                continue;
            }
            Expr shape = Exprs.product(
                    List.of(Exprs.name("C"), Exprs.power(Exprs.name("n"), a.power()), Parser.parse("r^n")));
            lines.add(new Typeset(
                    "a(n) \\sim " + Latex.of(shape) + (lengths.isEmpty() ? "" : " \\text{ for " + lengths + "} n"),
                    "a(n) ~ " + PlainText.of(shape) + (lengths.isEmpty() ? "" : " for " + lengths + "n"),
                    false));
            lines.add(approximately("r", a.rate()));
            lines.add(approximately("C", a.constant()));
        }
        String note = growth.rate().isEmpty()
                ? "The counts vanish."
                : "The rate r and the constant C are correct to 30 digits."
                        + (asymptotes.size() > 1
                                ? " Both r and −r are eigenvalues, so even and odd lengths differ."
                                : "");
        return new Block("Growth", note, lines);
    }

    /** A rate is an algebraic integer, so one that reads as whole is exact. */
    private static Typeset approximately(String name, BigDecimal value) {
        boolean exact = name.equals("r") && value.scale() <= 0;
        String text = Math.abs(value.precision() - value.scale()) > 20 ? value.toString() : value.toPlainString();
        String tex = text.replaceFirst("E\\+?(-?\\d+)", " \\\\times 10^{$1}");
        return new Typeset(name + (exact ? " = " : " \\approx ") + tex, name + (exact ? " = " : " ≈ ") + text, false);
    }

    private static Block burnside(Words words) {
        List<Typeset> lines = new ArrayList<>(List.of(Typeset.of(Exprs.name("N"), Sums.NECKLACES)));
        String note = Wording.capitalised(Wording.noun(words.shape(), true))
                + " have no rational generating function in general, and so no recurrence with constant coefficients. For n ≥ 1, the necklaces' row N is this sum"
                + " over the rows g of cyclic words, with t marking close pairs and φ Euler's function.";
        if (words.shape() == Shape.BRACELET) {
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_ODD));
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_EVEN));
            note += " The bracelets' row B, first for odd n and then for even n, also uses the rows f of linear words.";
        }
        return new Block("Burnside sum", note, lines);
    }

    private static Plan<List<Block>> sums(Words words) {
        if (words.family() == Family.ALL && !words.shape().upToSymmetry()) {
            return Moments.plan(words)
                    .within(FORMULA)
                    .map(found -> found.stream()
                            .map(moments -> new Block(
                                    "Mean and variance",
                                    "Of the number of close pairs.",
                                    List.of(
                                            Typeset.of(Exprs.name("mu"), Typeset.overOneDenominator(moments.mean()))
                                                    .from("n", moments.validFrom()),
                                            Typeset.of(
                                                            Parser.parse("sigma^2"),
                                                            Typeset.overOneDenominator(moments.variance()))
                                                    .from("n", moments.validFrom()))))
                            .toList());
        }
        return Plan.free(() -> trigonometric(words));
    }

    private static List<Block> trigonometric(Words words) {
        return Sums.trigonometric(words).stream()
                .map(sum -> new Block(
                        "Trigonometric sum",
                        "Exact, from the eigenvalues of the band matrix.",
                        List.of(Typeset.of(Parser.parse("a(n)"), sum).from("n", 1))))
                .toList();
    }

    private static Plan<List<Block>> polynomial(Words words, long n) {
        if (words.family() == Family.ALL || words.rule().size().isPresent()) {
            return Plan.free(List::of);
        }
        return AlphabetPolynomial.of(words, n)
                .within(POLYNOMIAL)
                .map(found -> List.of(found.map(p -> polynomial(p, n))
                        .orElse(new Block(
                                "Polynomial in k",
                                "Left out at this size. “Compare alphabets”, above, goes further.",
                                List.of()))));
    }

    public static Block polynomial(AlphabetPolynomial found, long n) {
        return new Block(
                "Polynomial in k",
                "The count of length " + Wording.grouped(n) + ", from the least k for which this holds.",
                List.of(Typeset.of(Exprs.call("a", Exprs.number(n)), Exprs.polynomial(found.polynomial(), "k"))
                        .from("k", found.validFrom())));
    }
}

package staircase.web.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.export.ExplicitFormula;
import staircase.export.Formula;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.paper.Theorem;
import staircase.sequence.CountedSequence;
import staircase.sequence.Series;
import staircase.sequence.WordSequence;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Engine;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The formulas of a calculator result. One that is past its limit becomes a line that says so.
 *
 * @param main the generating function and the recurrence, or what stands in for them
 */
public record ClosedForms(List<Section> main, List<Section> more) {

    private static final Cost FORMULA = Cost.of(1.8, 20e6);
    private static final Cost IN_T = Cost.of(0.3, 10e6);
    private static final Cost POLYNOMIAL = Cost.of(0.06, 2e6);

    /** Longer main formulas would push the table off the screen, and so follow it. */
    private static final int LONGEST_ON_TOP = 420;

    private static final SmallWordsCache<ClosedForms> KNOWN = new SmallWordsCache<>();

    public static Plan<ClosedForms> of(Engine engine, long n) {
        return KNOWN.remembering(engine.words(), forEveryLength(engine))
                .and(Plan.all(AlphabetSection.of(engine, n, POLYNOMIAL)), ClosedForms::followedBy);
    }

    private static Plan<ClosedForms> forEveryLength(Engine engine) {
        Words words = engine.words();
        Plan<ClosedForms> first = words.shape().upToSymmetry()
                ? Plan.free(() -> new ClosedForms(List.of(), List.of(burnside(words))))
                : rational(engine);
        List<Plan<Section>> others = new ArrayList<>();

        if (engine.has(Engine.Result.MOMENTS)) {
            others.add(GammaSection.of(engine));
            others.addAll(MomentSections.of(engine));
        }
        if (words.hasSecondTable()) {
            String heading = "By close pairs";
            others.add(Formula.of(new WordSequence(engine))
                    .map(formula -> function(heading, words, formula))
                    .within(IN_T, Section.tooLarge(heading)));
        }
        Plan<List<Section>> rest = Plan.all(others)
                .map(sections -> Stream.concat(
                                Stream.of(chebyshev(words), trigonometric(words))
                                        .flatMap(Optional::stream),
                                sections.stream())
                        .toList());
        return first.and(rest, ClosedForms::followedBy);
    }

    public List<Section> all() {
        return Stream.concat(main.stream(), more.stream()).toList();
    }

    private ClosedForms followedBy(List<Section> others) {
        int length = main.stream()
                .flatMap(section -> section.lines().stream())
                .mapToInt(line -> line.plain().length())
                .sum();
        List<Section> rest = Stream.concat(more.stream(), others.stream()).toList();
        return length <= LONGEST_ON_TOP
                ? new ClosedForms(main, rest)
                : new ClosedForms(
                        List.of(), Stream.concat(main.stream(), rest.stream()).toList());
    }

    private static Plan<ClosedForms> rational(Engine engine) {
        Words words = engine.words();
        CountedSequence sequence = new WordSequence(engine);
        Series.OfCounts series = sequence.series().orElseThrow();
        boolean inT = words.leadsWithTable();
        Section leftOut = Section.of(
                "Generating function",
                "The generating function and the recurrence are too large to compute for this page.");
        return (inT ? Formula.of(sequence) : Formula.oneVariable(sequence))
                .then(inT ? Cost.NONE : series.growthCost(), formula -> rational(words, series, formula))
                .within(FORMULA, new ClosedForms(List.of(), List.of(leftOut)));
    }

    private static ClosedForms rational(Words words, Series.OfCounts series, Formula formula) {
        List<Section> inXAlone = formula.recurrence()
                .map(found -> List.of(
                        explicit(formula),
                        GrowthSection.of(
                                series.growth(found.function()),
                                formula,
                                words.layout().height())))
                .orElse(List.of());
        return new ClosedForms(List.of(function("Generating function", words, formula), recurrence(formula)), inXAlone);
    }

    private static Section function(String heading, Words words, Formula formula) {
        boolean inT = formula.recurrence().isEmpty();
        String noun = Description.name(words);
        String note = inT
                ? "The coefficient of xⁿ tᵐ counts the " + noun + " of length n that have "
                        + words.by().amount("m") + "."
                : "The coefficient of xⁿ is a(n), the number of these "
                        + (words.layout().isGrid() ? "grids" : "words") + " of length n.";
        String unfactored =
                inT || formula.factored().isPresent() ? "" : " Its denominator is too large to factor here.";
        Expr name = Typeset.series(words, formula.variables());

        return new Section(
                heading,
                note + unfactored,
                Typeset.fraction(name, formula.numerator(), formula.below(), formula.variables()));
    }

    private static Section recurrence(Formula formula) {
        String note = formula.recurrence().isPresent() ? "" : "Here a(n) is the coefficient of xⁿ, a polynomial in t.";
        return Section.of(
                "Recurrence", note, Typeset.of(Exprs.TERM, formula.rule()).from("n", formula.validFrom()));
    }

    private static Section explicit(Formula formula) {
        String heading = "Formula for a(n)";
        if (formula.explicit().isEmpty()) {
            return Section.of(
                    heading,
                    "This formula needs the repeated factors of the denominator, which is too large to factor here.");
        }
        ExplicitFormula explicit = formula.explicit().get();
        Typeset line = Typeset.of(Exprs.TERM, explicit.formula()).from("n", explicit.validFrom());
        String sums = line.tex().contains(Exprs.ROOT_SUM)
                ? " RootSum(p, term) is the sum of the term over the roots r of p."
                : " Each sum runs over the roots r of the polynomial below it.";
        return Section.of(
                heading,
                "This exact formula comes from the partial fractions of the generating function."
                        + (explicit.fractions().isInRadicals() ? "" : sums),
                line);
    }

    private static Optional<Section> chebyshev(Words words) {
        String note = switch (words.family()) {
            case ALL -> " The variable x marks the length, and t the close pairs.";
            case CLOSE -> " These counts are its coefficient of t" + NumberPhrases.superscript(words.m()) + ".";
            case JUMPS -> " The variable t marks the close pairs, which are all the pairs but the jumps.";
            default -> "";
        };

        String source = " of the paper, with k = " + Naming.grouped(words.k())
                + ". U is the Chebyshev polynomial of the second kind." + note;
        return Theorem.covering(words)
                .map(theorem -> new Section(
                        "Chebyshev form",
                        "This is " + theorem.number() + source,
                        Typeset.theorem(theorem, Map.of("k", words.k()))));
    }

    private static Section burnside(Words words) {
        boolean lyndon = words.shape() == Shape.LYNDON;
        List<Typeset> lines = new ArrayList<>(
                List.of(Typeset.of(Exprs.name(lyndon ? "L" : "N"), lyndon ? Sums.LYNDON_WORDS : Sums.NECKLACES)));
        String note = Naming.capitalised(Description.noun(words.shape(), true))
                + " have no rational generating function in general. They are counted from the cyclic words by "
                + (lyndon ? "Möbius inversion" : "Burnside's lemma") + ", for n ≥ 1. "
                + "In the polynomial g with subscript e, the coefficient of tᵐ counts the cyclic words of length e with m close pairs. "
                + (lyndon
                        ? "L is the same polynomial for Lyndon words of length n, and μ is the Möbius function."
                        : "N is the same polynomial for necklaces of length n, and φ is Euler's totient function.");
        if (words.shape() == Shape.BRACELET && words.equalLettersAreClose()) {
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_ODD));
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_EVEN));
            note += " B is that for bracelets, first for odd n and then for even n, and f is that for linear words.";
        } else if (words.shape() == Shape.BRACELET) {
            lines.add(Typeset.of(Exprs.name("B"), Parser.parse("(N+R)/2")));
            note +=
                    " B is that for bracelets. R is the same polynomial for the words that a reflection leaves unchanged, averaged over the n reflections.";
        }
        return new Section(lyndon ? "Möbius sum" : "Burnside sum", note, lines);
    }

    private static Optional<Section> trigonometric(Words words) {
        return Sums.trigonometric(words)
                .map(sum -> Typeset.of(Exprs.TERM, sum).from("n", 1))
                .map(line -> Section.of(
                        "Trigonometric sum",
                        "This exact formula is a sum over the eigenvalues of the transfer matrix.",
                        line));
    }
}

package staircase.web.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Polynomial;
import staircase.export.ExplicitFormula;
import staircase.export.Formula;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.paper.Theorem;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * The formulas of some words that hold for every length.
 *
 * @param main the most useful ones
 * @param functions the generating function in each of its forms, and sums that are rarely needed
 */
public record ClosedForms(List<Section> main, List<Section> functions) {
    public static final String FUNCTION = "Generating function";
    private static final int MOST_FIRST_VALUES = 12;
    private static final int MOST_FIRST_TERMS = 60;

    /** The plan is past the limit only if these words have nothing else than their generating function, and that is. */
    public static Plan<ClosedForms> of(Engine engine, Room room) {
        Words words = engine.words();
        if (words.shape().upToSymmetry()) {
            return Plan.free(() -> new ClosedForms(List.of(burnside(words)), List.of()));
        }
        Plan<ClosedForms> rational = rational(engine);
        boolean hasMoments = engine.has(Engine.Result.MOMENTS);
        List<Section> forAnyK = Stream.of(chebyshev(words), trigonometric(words))
                .flatMap(Optional::stream)
                .toList();
        if (!room.holds(rational) && forAnyK.isEmpty() && !hasMoments) {
            return rational;
        }
        Plan<Optional<ClosedForms>> first = room.ifFits(rational);
        Plan<List<Section>> moments = Plan.all(hasMoments ? MomentSections.forThisK(engine, room) : List.of());
        Plan<List<Section>> gamma = Plan.all(hasMoments ? List.of(GammaSection.of(engine, room)) : List.of());
        Plan<Optional<Section>> second = room.extraIf(
                words.hasSecondTable(),
                () -> Formula.inXAndT(engine)
                        .map(formula -> function("By close pairs", words, formula))
                        .map(byPairs -> new Section(byPairs.heading(), byPairs.text(), byPairs.lines())));
        return room.plan(() -> {
            ClosedForms found = first.run()
                    .map(forms -> new ClosedForms(forms.main, joined(forms.functions, forAnyK)))
                    .orElse(new ClosedForms(
                            joined(
                                    forAnyK,
                                    List.of(Section.tooLarge(
                                            "Recurrence, and the generating function in lowest terms",
                                            rational.cost()))),
                            List.of()));
            return new ClosedForms(
                    joined(found.main, moments.run()),
                    joined(
                            found.functions,
                            joined(gamma.run(), second.run().stream().toList())));
        });
    }

    private static List<Section> joined(List<Section> first, List<Section> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The generating function alone, for linear and cyclic words. */
    public static Plan<Section> function(Engine engine) {
        return formula(engine).map(formula -> function(FUNCTION, engine.words(), formula));
    }

    private static Plan<Formula> formula(Engine engine) {
        return engine.words().leadsWithTable() ? Formula.inXAndT(engine) : Formula.inX(engine);
    }

    private static Plan<ClosedForms> rational(Engine engine) {
        Words words = engine.words();
        return formula(engine).then(words.leadsWithTable() ? Cost.NONE : engine.growthCost(), formula -> {
            // Counts that are 0 from some length on have no more to tell than their recurrence.
            List<Section> inXAlone = formula.recurrence()
                    .filter(found -> found.order() > 0)
                    .map(found -> List.of(
                            explicit(formula),
                            GrowthSection.of(
                                    engine.series().growth(found.function()),
                                    formula,
                                    words.layout().height())))
                    .orElse(List.of());
            return new ClosedForms(
                    joined(recurrence(formula, words), inXAlone), List.of(function(FUNCTION, words, formula)));
        });
    }

    private static Section function(String heading, Words words, Formula formula) {
        boolean inT = formula.recurrence().isEmpty();
        String noun = words.layout().isGrid() ? "grids" : "words";
        String note = inT
                ? "The coefficient of xⁿ tᵐ is the number of these " + noun + " of length n that have "
                        + words.by().amount("m") + "."
                : "The coefficient of xⁿ is the number of these " + noun + " of length n.";
        String unfactored = inT || formula.factored().isPresent()
                ? ""
                : "The denominator is not factored, since its degree is too high.";
        Expr name = Typeset.series(words, formula.variables());

        return new Section(
                heading,
                note,
                unfactored,
                Typeset.fraction(name, formula.numerator(), formula.below(), formula.variables()));
    }

    /** First values in t stand apart, so that a copy of the recurrence is a claim that the checker reads. */
    private static List<Section> recurrence(Formula formula, Words words) {
        String these = words.layout().isGrid()
                ? "these grids with n columns"
                : "these " + Description.noun(words.shape(), true) + " of length n";
        String note = formula.recurrence().isPresent()
                ? "Here a(n) is the number of " + these + "."
                : "Here a(n) is a polynomial in t, whose coefficient of tᵐ is the number of " + these + " that have "
                        + words.by().amount("m") + ".";
        Typeset rule = Typeset.of(Exprs.TERM, formula.rule()).from("n", formula.validFrom());
        Optional<Typeset> values = firstValues(formula);
        Optional<Typeset> numbers = values.filter(any -> formula.recurrence().isPresent());
        Section section = new Section(
                "Recurrence",
                note,
                "The recurrence comes from the denominator of the generating function, and starts from that function's first coefficients.",
                Stream.concat(Stream.of(rule), numbers.stream()).toList());
        return formula.recurrence().isPresent() || values.isEmpty()
                ? List.of(section)
                : List.of(
                        section,
                        Section.of(
                                "First values", "The recurrence starts from these polynomials.", values.orElseThrow()));
    }

    /** Those that the recurrence starts from, if they are few and short. */
    private static Optional<Typeset> firstValues(Formula formula) {
        int count = formula.validFrom();
        List<Polynomial> values =
                count <= MOST_FIRST_VALUES ? formula.coefficients().rows(count - 1) : List.of();
        boolean areShort = values.stream().mapToInt(value -> value.degree() + 1).sum() <= MOST_FIRST_TERMS;
        return IntStream.range(0, areShort ? values.size() : 0)
                .mapToObj(n -> Typeset.of(Exprs.call("a", Exprs.number(n)), Exprs.factor(values.get(n), "t")))
                .reduce((first, next) -> first.followedBy(",\\quad\\allowbreak " + next.tex(), ", " + next.plain()));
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
                : " A sum runs over all roots r of the polynomial that stands below it.";
        return Section.of(
                heading,
                "This exact formula comes from the partial fractions of the generating function."
                        + (explicit.fractions().isInRadicals() ? "" : sums),
                line);
    }

    private static Optional<Section> chebyshev(Words words) {
        String note = switch (words.family()) {
            case CLOSE, JUMPS ->
                " The formula counts all words, with x marking the length and t the close pairs, so the present counts are among its coefficients.";
            default -> "";
        };

        String source = " of the paper, for k = " + Naming.grouped(words.k())
                + ". Here U is the Chebyshev polynomial of the second kind." + note;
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
                + "In the polynomial gₑ, the coefficient of tᵐ counts the cyclic words of length e with m close pairs. "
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
                        "The count a(n) is also a sum over the eigenvalues of the transfer matrix.",
                        line));
    }
}

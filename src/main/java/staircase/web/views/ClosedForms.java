package staircase.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.AlphabetPolynomial;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Moments;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * The formulas of a calculator result. One that is past its limit becomes a line that says so.
 *
 * @param main the generating function and the recurrence, or what stands in for them
 */
@Internal
public record ClosedForms(List<Block> main, List<Block> more) {
    private static final String IN_K = "Polynomial in k";
    private static final Cost FORMULA = Cost.of(1.8, 20e6);
    private static final Cost POLYNOMIAL = Cost.of(0.06, 2e6);

    /** Longer main formulas would push the table off the screen, and so follow it. */
    private static final int LONGEST_ON_TOP = 420;

    public static Plan<ClosedForms> of(Engine engine, long n) {
        Words words = engine.words();
        Plan<ClosedForms> first = words.shape().upToSymmetry()
                ? Plan.free(() -> new ClosedForms(List.of(), List.of(burnside(words))))
                : rational(engine);
        Plan<Optional<Block>> moments = moments(engine);
        Plan<Optional<Block>> inK = words.family() == Family.ALL
                ? Plan.free(Optional::empty)
                : polynomial(
                                engine,
                                n,
                                POLYNOMIAL,
                                "It is left out at this size. The page “Alphabets side by side” goes further.")
                        .map(Optional::of);
        return Plan.using(
                List.of(first, moments, inK),
                () -> first.run()
                        .followedBy(Stream.of(moments.run(), chebyshev(words), trigonometric(words), inK.run())
                                .flatMap(Optional::stream)));
    }

    private ClosedForms followedBy(Stream<Block> others) {
        int length = main.stream()
                .flatMap(block -> block.lines().stream())
                .mapToInt(line -> line.plain().length())
                .sum();
        List<Block> rest = Stream.concat(more.stream(), others).toList();
        return length <= LONGEST_ON_TOP
                ? new ClosedForms(main, rest)
                : new ClosedForms(
                        List.of(), Stream.concat(main.stream(), rest.stream()).toList());
    }

    private static Plan<ClosedForms> rational(Engine engine) {
        Words words = engine.words();
        CountedSequence sequence = new WordSequence(engine);
        Series.OfCounts series = sequence.series().orElseThrow();
        Cost growth = sequence.rows().isPresent() ? Cost.NONE : series.growthCost();
        Block leftOut = Block.of(
                "Generating function",
                "It and the recurrence are left out: at this size they are past this page's limit.");
        return Formula.of(sequence)
                .then(growth, formula -> rational(words, series, formula))
                .within(FORMULA, new ClosedForms(List.of(), List.of(leftOut)));
    }

    private static ClosedForms rational(Words words, Series.OfCounts series, Formula formula) {
        List<Block> inXAlone = formula.recurrence()
                .map(found -> List.of(explicit(formula), GrowthBlock.of(series.growth(found.function()), formula)))
                .orElse(List.of());
        return new ClosedForms(List.of(function(words, formula), recurrence(formula)), inXAlone);
    }

    private static Block function(Words words, Formula formula) {
        boolean inT = formula.recurrence().isEmpty();
        String note = "In lowest terms. The coefficient of xⁿ is "
                + (inT ? "the row a(n), where t marks the close pairs." : "the count a(n).");
        String unfactored =
                inT || formula.factored().isPresent() ? "" : " Its denominator is too large to factor here.";
        Expr name = Typeset.series(words, formula.variables());
        Expr above = highestPowerOfTFirst(formula.numerator());
        Expr below = highestPowerOfTFirst(formula.below());
        return new Block(
                "Generating function", note + unfactored, Typeset.fraction(name, above, below, formula.variables()));
    }

    /** Reverses the polynomials in t. A generating function is a series in x, and so rises in x. */
    private static Expr highestPowerOfTFirst(Expr e) {
        Predicate<Expr> inT =
                part -> part instanceof Expr.Sum && !Exprs.mentions(part, "x") && !Exprs.mentions(part, "n");
        return Exprs.rewrite(e, part -> inT.test(part) ? Exprs.descending(part) : part);
    }

    private static Block recurrence(Formula formula) {
        Expr rule = highestPowerOfTFirst(formula.rule());
        return Block.of("Recurrence", "", Typeset.of(Exprs.TERM, rule).from("n", formula.validFrom()));
    }

    private static Block explicit(Formula formula) {
        String heading = "Formula for a(n)";
        if (formula.explicit().isEmpty()) {
            return Block.of(
                    heading,
                    "Left out: it needs the denominator's repeated factors, which are too large to find here.");
        }
        ExplicitFormula explicit = formula.explicit().get();
        Typeset line = Typeset.of(Exprs.TERM, explicit.formula()).from("n", explicit.validFrom());
        String sums = line.tex().contains(Exprs.ROOT_SUM)
                ? " RootSum(p, term) is the sum of the term over the roots r of p."
                : " A sum runs over the roots r of its polynomial.";
        return Block.of(
                heading,
                "Exact, from partial fractions." + (explicit.fractions().isInRadicals() ? "" : sums),
                line);
    }

    private static Optional<Block> chebyshev(Words words) {
        String note = switch (words.family()) {
            case ALL -> " The variable x marks the length, and t the close pairs.";
            case CLOSE -> " These counts are its coefficient of t" + NumberPhrases.superscript(words.m()) + ".";
            case JUMPS -> " The variable t marks the close pairs, which are all the pairs but the jumps.";
            default -> "";
        };
        if (!words.followsThePaper() && !words.shape().upToSymmetry()) {
            String why =
                    "There is none here: the paper's form is for neighbours side by side that differ by at most 1, with exact m, no forbidden block and any letter at either end.";
            return Optional.of(Block.of("Chebyshev form", why));
        }
        String source = " of the paper, with k = " + Naming.grouped(words.k())
                + "; U is the Chebyshev polynomial of the second kind." + note;
        return Theorem.covering(words)
                .map(theorem -> new Block(
                        "Chebyshev form", theorem.number() + source, Typeset.theorem(theorem, Map.of("k", words.k()))));
    }

    private static Block burnside(Words words) {
        boolean lyndon = words.shape() == Shape.LYNDON;
        List<Typeset> lines = new ArrayList<>(
                List.of(Typeset.of(Exprs.name(lyndon ? "L" : "N"), lyndon ? Sums.LYNDON_WORDS : Sums.NECKLACES)));
        String note = Naming.capitalised(Naming.noun(words.shape(), true))
                + " have no rational generating function in general, and so no recurrence with constant coefficients. For n ≥ 1, "
                + (lyndon ? "their row L" : "the necklaces' row N")
                + " is this sum over the rows g of cyclic words, with t marking close pairs and "
                + (lyndon ? "μ the Möbius function." : "φ Euler's function.");
        if (words.shape() == Shape.BRACELET && words.equalLettersAreClose()) {
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_ODD));
            lines.add(Typeset.of(Exprs.name("B"), Sums.BRACELETS_EVEN));
            note += " The bracelets' row B, first for odd n and then for even n, also uses the rows f of linear words.";
        } else if (words.shape() == Shape.BRACELET) {
            lines.add(Typeset.of(Exprs.name("B"), Parser.parse("(N+R)/2")));
            note +=
                    " In the bracelets' row B, R is the mean over the n reflections of the row of the words that one fixes.";
        }
        return new Block("Burnside sum", note, lines);
    }

    private static Plan<Optional<Block>> moments(Engine engine) {
        if (!engine.has(Engine.Result.MOMENTS)) {
            return Plan.free(Optional::empty);
        }
        Block leftOut = Block.of("Mean and variance", "Left out: at this size they are past this page's limit.");
        return Moments.plan(engine.words())
                .map(ClosedForms::moments)
                .within(FORMULA, leftOut)
                .map(Optional::of);
    }

    private static Block moments(Moments moments) {
        Typeset mean = Typeset.of(Exprs.name("mu"), Exprs.overOneDenominator(moments.mean(), "n"));
        Typeset variance = Typeset.of(Parser.parse("sigma^2"), Exprs.overOneDenominator(moments.variance(), "n"));
        return Block.of(
                "Mean and variance",
                "Of the number of close pairs.",
                mean.from("n", moments.validFrom()),
                variance.from("n", moments.validFrom()));
    }

    private static Optional<Block> trigonometric(Words words) {
        return Sums.trigonometric(words)
                .map(sum -> Typeset.of(Exprs.TERM, sum).from("n", 1))
                .map(line -> Block.of("Trigonometric sum", "Exact, from the eigenvalues of the band matrix.", line));
    }

    /** The polynomial in k, or why there is none. */
    public static Plan<Block> polynomial(Engine engine, long n, Cost budget, String pastBudget) {
        Optional<String> whyNot = engine.whyNo(Engine.Result.POLYNOMIAL_IN_K);
        if (whyNot.isPresent()) {
            return Plan.ready(Block.of(IN_K, whyNot.get()));
        }
        return AlphabetPolynomial.of(engine.words(), n)
                .map(found -> polynomial(found, n))
                .within(budget, Block.of(IN_K, pastBudget));
    }

    private static Block polynomial(AlphabetPolynomial found, long n) {
        Expr polynomial = Exprs.descending(Exprs.polynomial(found.polynomial(), "k"));
        return Block.of(
                IN_K,
                "Here a(k) is the count of length " + Naming.grouped(n)
                        + " over k letters. The range starts at the least k for which the formula holds.",
                Typeset.of(Exprs.call("a", Exprs.name("k")), polynomial).from("k", found.validFrom()));
    }
}

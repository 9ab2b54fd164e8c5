package staircase.web.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Asymptote;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.export.Format;
import staircase.export.Formula;
import staircase.export.PolynomialExport;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.sequence.CountedSequence;
import staircase.sequence.Series;
import staircase.sequence.WordSequence;
import staircase.web.http.Json;
import staircase.web.request.BadInput;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;
import staircase.web.request.TypedWords;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.AlphabetPolynomial;
import staircase.words.Family;
import staircase.words.Moments;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.work.Parallel;
import staircase.work.Plan;

/** The API routes that give or prove formulas. */
final class FormulaApi {
    private FormulaApi() {}

    static Reply formula(Input input) {
        Words words = TypedWords.words(input);
        if (words.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "shape must be linear or cyclic here: " + Naming.noun(words.shape(), true)
                            + " have no rational generating function in general. They follow from the Burnside sum N = "
                            + PlainText.of(words.shape() == Shape.LYNDON ? Sums.LYNDON_WORDS : Sums.NECKLACES)
                            + " over the cyclic rows g.");
        }
        CountedSequence sequence = new WordSequence(words);
        Optional<Format> format = ApiReplies.chosen(input, Format.forFormulas());
        if (format.isPresent()) {
            return ApiReplies.formula(
                    input,
                    format.get(),
                    Links.calculator(words),
                    ApiReplies.fileName(input.address()),
                    Formula.of(sequence));
        }
        if (words.family() == Family.ALL) {
            return ApiReplies.json(
                    input,
                    sequence.rows()
                            .orElseThrow()
                            .function()
                            .and(
                                    words.isPlain()
                                            ? Moments.plan(words).map(Optional::of)
                                            : Plan.<Optional<Moments>>free(Optional::empty),
                                    (function, moments) -> Json.object(
                                            "numerator", PlainText.of(Exprs.expanded(function.numerator())),
                                            "denominator", PlainText.of(Exprs.expanded(function.denominator())),
                                            "moments",
                                                    moments.map(FormulaApi::momentsFields)
                                                            .orElse(null))));
        }
        Series.OfCounts series = sequence.series().orElseThrow();
        return ApiReplies.json(input, Formula.of(sequence).then(series.growthCost(), formula -> {
            Recurrence recurrence = formula.recurrence().orElseThrow();
            Growth growth = series.growth(recurrence.function());
            return Json.object(
                    "numerator",
                    PlainText.of(formula.numerator()),
                    "denominator",
                    PlainText.of(formula.denominator()),
                    "factoredDenominator",
                    formula.factored().map(PlainText::of).orElse(null),
                    "signature",
                    recurrence.signature(),
                    "validFrom",
                    recurrence.validFrom(),
                    "growthRate",
                    growth.rate().map(BigDecimal::toPlainString).orElse(null),
                    "asymptotics",
                    growth.asymptotes().stream()
                            .map(FormulaApi::asymptoteFields)
                            .toList(),
                    "closedForm",
                    explicitFields(formula, true),
                    "rootSum",
                    explicitFields(formula, false),
                    "trigonometricSum",
                    Sums.trigonometric(words).map(PlainText::of).orElse(null));
        }));
    }

    static Reply polynomial(Input input) {
        Words words = TypedWords.forLargeK(input);
        long n = input.whole(Parameter.N);
        Optional<Format> format = ApiReplies.chosen(input, PolynomialExport.FORMATS);
        if (format.isPresent()) {
            String subject = Naming.capitalised(Naming.name(words)) + " of length " + n + RuleWording.forEveryK(words);
            String link = input.origin() + Links.array(words.withK(6), n);
            return ApiReplies.download(
                    format.get(),
                    ApiReplies.fileName(input.address()),
                    AlphabetPolynomial.of(words, n)
                            .map(found -> out -> PolynomialExport.print(format.get(), found, subject, link, out)));
        }
        return ApiReplies.json(
                input,
                AlphabetPolynomial.of(words, n)
                        .map(found -> Json.object(
                                "polynomial",
                                PlainText.of(Exprs.polynomial(found.polynomial(), "k")),
                                "validFrom",
                                found.validFrom())));
    }

    private static Map<String, @Nullable Object> asymptoteFields(Asymptote a) {
        Map<String, @Nullable Object> fields = Json.object(
                "lengths",
                Choices.key(a.lengths()),
                "constant",
                a.constant().toPlainString(),
                "power",
                a.power(),
                "rate",
                a.rate().toPlainString());
        if (a.lengths() == Asymptote.Lengths.RESIDUE) {
            fields.putAll(Json.object("period", a.period(), "residue", a.residue()));
        }
        return fields;
    }

    private static @Nullable Map<String, @Nullable Object> explicitFields(Formula formula, boolean inRadicals) {
        return formula.explicit()
                .filter(explicit -> explicit.fractions().isInRadicals() == inRadicals)
                .map(explicit ->
                        Json.object("formula", PlainText.of(explicit.formula()), "validFrom", explicit.validFrom()))
                .orElse(null);
    }

    private static Map<String, @Nullable Object> momentsFields(Moments moments) {
        return Json.object(
                "mean", PlainText.of(Exprs.polynomial(moments.mean(), "n")),
                "variance", PlainText.of(Exprs.polynomial(moments.variance(), "n")),
                "validFrom", moments.validFrom());
    }

    /** With k, the verdicts are for that k alone; without, for all k. */
    static Reply identities(Input input) {
        OptionalLong k = input.optional(Parameter.K);
        Plan<List<Map<String, @Nullable Object>>> verdicts;
        if (k.isPresent()) {
            List<Plan<Identity.Sides<RationalFunction>>> plans = Identity.ALL.stream()
                    .map(identity -> identity.expand(k.getAsLong(), 2))
                    .toList();
            verdicts = new Plan<>(
                    plans.get(plans.size() - 1).cost().repeated(plans.size() / 3.0),
                    () -> Parallel.map(plans.size(), i -> {
                        Identity.Sides<RationalFunction> sides = plans.get(i).run();
                        return identityFields(
                                Identity.ALL.get(i),
                                sides.left().equals(sides.printed()),
                                sides.left().equals(sides.corrected()));
                    }));
        } else {
            verdicts = Finding.of(Identity.ALL)
                    .map(findings -> Identity.ALL.stream()
                            .map(identity -> {
                                Finding finding = Objects.requireNonNull(findings.get(identity.id()));
                                return identityFields(identity, finding.holdsAsPrinted(), finding.holdsCorrected());
                            })
                            .toList());
        }
        int preliminary = (int)
                Identity.ALL.stream().takeWhile(identity -> !identity.isSum()).count();
        return ApiReplies.json(
                input,
                verdicts.map(all -> Json.object(
                        "identities",
                        all.subList(preliminary, all.size()),
                        "preliminary",
                        all.subList(0, preliminary))));
    }

    private static Map<String, @Nullable Object> identityFields(
            Identity identity, boolean asPrinted, boolean corrected) {
        return Json.object(
                "id",
                identity.id(),
                "holdsAsPrinted",
                asPrinted,
                "holdsCorrected",
                corrected,
                "left",
                PlainText.of(identity.left()),
                "printed",
                PlainText.of(identity.printed()),
                "corrected",
                PlainText.of(identity.corrected()));
    }
}

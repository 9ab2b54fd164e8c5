package staircase.web.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.algebra.Asymptote;
import staircase.algebra.Growth;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.export.Format;
import staircase.export.Formula;
import staircase.export.MatrixExport;
import staircase.export.OeisDraft;
import staircase.export.PolynomialExport;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paper.Finding;
import staircase.paper.Identity;
import staircase.sequence.Numbering;
import staircase.web.http.JsonObject;
import staircase.web.request.BadInput;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Part;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.wording.Description;
import staircase.wording.NamedGraph;
import staircase.words.AlphabetPolynomial;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Gamma;
import staircase.words.LimitLaw;
import staircase.words.Moments;
import staircase.words.MomentsInK;
import staircase.words.Shape;
import staircase.words.Sums;
import staircase.words.Words;
import staircase.words.automaton.TransferGraph;
import staircase.work.Cost;
import staircase.work.Parallel;
import staircase.work.Plan;
import staircase.work.Room;

/** The API routes that give or prove formulas. */
final class FormulaApi {

    private FormulaApi() {}

    static Reply formula(Request request) {
        Words words = TypedWords.words(request.question());
        if (words.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "Shape must be linear or cyclic here: " + Description.noun(words.shape(), true)
                            + " have no rational generating function in general. They follow from the sum "
                            + PlainText.of(words.shape() == Shape.LYNDON ? Sums.LYNDON_WORDS : Sums.NECKLACES)
                            + " over the cyclic rows g.");
        }
        boolean inT = words.hasT() && !request.get(Parameter.TOTAL);
        Engine engine = request.engine(inT ? words : words.withoutTable());
        String link = request.origin() + Links.calculator(words);
        return ApiReplies.chosen(request)
                .map(format -> format == Format.OEIS
                        ? ApiReplies.download(
                                request,
                                format,
                                inT
                                        ? OeisDraft.withFunction(engine)
                                        : OeisDraft.withFormulas(
                                                Description.title(engine.words()), engine, Numbering.BY_LENGTH),
                                (draft, out) -> draft.print(link, out))
                        : ApiReplies.download(
                                request,
                                format,
                                inT ? Formula.inXAndT(engine) : Formula.inX(engine),
                                (found, out) -> format.print(found, link, out)))
                .orElseGet(() -> ApiReplies.json(request, inT ? inXAndT(engine) : inX(engine)));
    }

    private static Plan<JsonObject> inXAndT(Engine engine) {
        Words words = engine.words();
        boolean underPairRule = engine.has(Engine.Result.MOMENTS);
        Room room = new Room();
        Plan<JsonObject> function = room.needs(engine.functionOfRows())
                .map(found -> JsonObject.of("numerator", PlainText.of(Exprs.expanded(found.numerator())))
                        .and("denominator", PlainText.of(Exprs.expanded(found.denominator()))));
        Plan<Optional<Moments>> inN =
                underPairRule ? room.needs(Moments.plan(words)).map(Optional::of) : Plan.ready(Optional.empty());
        Plan<Optional<MomentsInK>> inK = room.extraIf(MomentsInK.exist(engine), () -> MomentsInK.of(words));
        Plan<Optional<RationalFunction>> gamma = room.extraIf(underPairRule, () -> Gamma.of(words));
        Plan<Optional<LimitLaw>> law = room.extraIf(underPairRule, () -> LimitLaw.of(words));
        return room.plan(() -> function.run()
                .and(
                        "moments",
                        inN.run()
                                .map(found -> fields(found).and("inK", inK.run().map(FormulaApi::fields))))
                .and("gamma", gamma.run().map(FormulaApi::inU))
                .and("limitLaw", law.run().map(Choices::key)));
    }

    static Reply graph(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        Plan<NamedGraph> graph =
                NamedGraph.of(engine).map(Plan::ready).orElseGet(() -> noGraph(NamedGraph.whyNone(engine)));
        String link = request.origin() + Links.calculator(engine.words()).with(Parameter.PART, Part.METHOD);
        return ApiReplies.chosen(request)
                .map(format -> ApiReplies.download(
                        request, format, graph, (found, out) -> new MatrixExport(found).print(format, link, out)))
                .orElseGet(() -> ApiReplies.json(request, graph.map(FormulaApi::fields)));
    }

    /** Only a graph that is too large has a smaller request to offer. */
    private static Plan<NamedGraph> noGraph(String reason) {
        if (reason.equals(NamedGraph.TOO_LARGE)) {
            return Plan.refused(reason);
        }
        throw new BadInput(400, "", reason);
    }

    private static JsonObject fields(NamedGraph named) {
        TransferGraph graph = named.graph();
        Function<List<Polynomial>, List<String>> written = row -> row.stream()
                .map(entry -> PlainText.of(Exprs.polynomial(entry, "t")))
                .toList();
        JsonObject fields = JsonObject.of("states", named.names())
                .and("matrix", graph.matrix().stream().map(written).toList());
        return graph.constraints().cyclic()
                ? fields
                : fields.and("firstStep", written.apply(graph.first())).and("accepting", graph.accepting());
    }

    private static JsonObject inU(RationalFunction function) {
        return JsonObject.of("numerator", PlainText.of(Exprs.polynomial(function.numerator(), "u")))
                .and("denominator", PlainText.of(Exprs.polynomial(function.denominator(), "u")));
    }

    private static JsonObject fields(Moments moments) {
        return JsonObject.of("mean", PlainText.of(Exprs.polynomial(moments.mean(), "n")))
                .and("variance", PlainText.of(Exprs.polynomial(moments.variance(), "n")))
                .and("validFrom", moments.validFrom());
    }

    private static JsonObject fields(MomentsInK moments) {
        return JsonObject.of("mean", PlainText.of(moments.mean().formula()))
                .and("variance", PlainText.of(moments.variance().formula()))
                .and(
                        "validFromK",
                        Math.max(moments.mean().fromK(), moments.variance().fromK()))
                .and("meanValidFromK", moments.mean().fromK());
    }

    private static Plan<JsonObject> inX(Engine engine) {
        return Formula.inX(engine).then(engine.growthCost(), formula -> {
            Recurrence recurrence = formula.recurrence().orElseThrow();
            Growth growth = engine.series().growth(recurrence.function());
            Stream<JsonObject> asymptotics = growth.asymptotes().stream().map(FormulaApi::fields);
            return JsonObject.of("numerator", PlainText.of(formula.numerator()))
                    .and("denominator", PlainText.of(formula.denominator()))
                    .and("factoredDenominator", formula.factored().map(PlainText::of))
                    .and("signature", recurrence.signature())
                    .and("validFrom", recurrence.validFrom())
                    .and("growthRate", growth.rate().map(BigDecimal::toPlainString))
                    .and(
                            "bitsPerLetter",
                            growth.bitsPerLetter(engine.words().layout().height())
                                    .map(BigDecimal::toPlainString))
                    .and("asymptotics", asymptotics.toList())
                    .and("closedForm", explicit(formula, true))
                    .and("rootSum", explicit(formula, false))
                    .and("trigonometricSum", Sums.trigonometric(engine.words()).map(PlainText::of));
        });
    }

    private static JsonObject fields(Asymptote a) {
        JsonObject fields = JsonObject.of("lengths", a.lengths())
                .and("constant", a.constant().toPlainString())
                .and("power", a.power())
                .and("rate", a.rate().toPlainString());
        return a.period() > 2 ? fields.and("period", a.period()).and("residue", a.residue()) : fields;
    }

    private static Optional<JsonObject> explicit(Formula formula, boolean inRadicals) {
        return formula.explicit()
                .filter(found -> found.fractions().isInRadicals() == inRadicals)
                .map(found ->
                        JsonObject.of("formula", PlainText.of(found.formula())).and("validFrom", found.validFrom()));
    }

    static Reply polynomial(Request request) {
        Words words = TypedWords.forLargeK(request.question());
        long n = request.get(Parameter.N);
        Plan<AlphabetPolynomial> polynomial = AlphabetPolynomial.of(words, n);
        Optional<Format> format = ApiReplies.chosen(request);
        if (format.isEmpty()) {
            Room room = new Room();
            return ApiReplies.json(
                    request,
                    room.needs(polynomial)
                            .and(
                                    room.extraIf(words.family() == Family.ALL, () -> AlphabetPolynomial.row(words, n)),
                                    FormulaApi::fields));
        }

        String link = request.origin() + Links.array(words.withK(6), n);
        Format chosen = format.get();
        return ApiReplies.download(
                request, chosen, PolynomialExport.of(words, n), (found, out) -> found.print(chosen, link, out));
    }

    private static JsonObject fields(AlphabetPolynomial found, Optional<List<AlphabetPolynomial>> row) {
        return JsonObject.of("polynomial", inK(found))
                .and("validFrom", found.validFrom())
                .and("row", row.map(all -> all.stream().map(FormulaApi::inK).toList()))
                .and(
                        "rowValidFrom",
                        row.map(all -> all.stream()
                                .mapToLong(AlphabetPolynomial::validFrom)
                                .max()
                                .orElseThrow()));
    }

    private static String inK(AlphabetPolynomial found) {
        return PlainText.of(Exprs.polynomial(found.polynomial(), "k"));
    }

    /** With k, the verdicts are for that k alone; without, for all k. */
    static Reply identities(Request request) {
        Plan<List<JsonObject>> verdicts = request.question()
                .find(Parameter.K)
                .map(FormulaApi::verdictsAt)
                .orElseGet(() -> Finding.of(Identity.ALL).map(FormulaApi::verdicts));
        return ApiReplies.json(request, verdicts.map(FormulaApi::split));
    }

    private static JsonObject split(List<JsonObject> verdicts) {
        return JsonObject.of("identities", verdicts.subList(Identity.PRELIMINARY, verdicts.size()))
                .and("preliminary", verdicts.subList(0, Identity.PRELIMINARY));
    }

    private static Plan<List<JsonObject>> verdictsAt(long k) {
        int count = Identity.ALL.size();
        Cost cost = Identity.ALL.get(count - 1).expand(k, 2).cost().repeated(count / 3.0);
        return new Plan<>(cost, () -> Parallel.map(count, i -> verdictAt(Identity.ALL.get(i), k)));
    }

    private static JsonObject verdictAt(Identity identity, long k) {
        Identity.Sides<RationalFunction> sides = identity.expand(k, 2).run();
        RationalFunction left = sides.left();
        return verdict(identity, left.equals(sides.printed()), left.equals(sides.corrected()));
    }

    private static List<JsonObject> verdicts(Map<String, Finding> findings) {
        return Identity.ALL.stream()
                .map(identity -> {
                    Finding finding = Objects.requireNonNull(findings.get(identity.id()));
                    return verdict(identity, finding.holdsAsPrinted(), finding.holdsCorrected());
                })
                .toList();
    }

    private static JsonObject verdict(Identity identity, boolean asPrinted, boolean corrected) {
        return JsonObject.of("id", identity.id())
                .and("holdsAsPrinted", asPrinted)
                .and("holdsCorrected", corrected)
                .and("left", PlainText.of(identity.left()))
                .and("printed", PlainText.of(identity.printed()))
                .and("corrected", PlainText.of(identity.corrected()))
                .andIfAny("reading", identity.reading());
    }
}

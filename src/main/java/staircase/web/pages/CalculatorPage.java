package staircase.web.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Part;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.sections.AlphabetSection;
import staircase.web.sections.ClosedForms;
import staircase.web.sections.Section;
import staircase.web.views.CountsPart;
import staircase.web.views.ExportLinks;
import staircase.web.views.Headline;
import staircase.web.views.Method;
import staircase.web.views.RandomGrids;
import staircase.wording.Description;
import staircase.wording.NamedGraph;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.MomentsInK;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Layout;
import staircase.work.Plan;
import staircase.work.Room;

/** The calculator, at /. It shows the answer, and one {@link Part} of the result. */
public final class CalculatorPage extends Page {
    /** The template has a fragment with the name of each part, which reads what is shown. */
    record Model(Headline headline, String definition, Object shown) {}

    record Tab(Part part, String link, boolean current) {}

    /** The reason is empty if the words have formulas in k, and the link to their checker is empty if they do not. */
    record EveryK(List<Section> sections, String whyNot, String array, String checker) {}

    record HowCounted(@Nullable Method method, String whyNot, ExportLinks downloads, String smallCase) {}

    public CalculatorPage() {
        super(
                "calculator",
                choosingWords(
                        Parameter.K.orElse(5L),
                        Parameter.N.orElse(8L),
                        Parameter.BY,
                        Parameter.MOD,
                        Parameter.PART,
                        Parameter.PAGE.onlyIf(question -> question.get(Parameter.PART) == Part.COUNTS),
                        Parameter.SEED.orElse(1L).onlyIf(RandomGrids::areDrawn).unlisted()));
    }

    @Override
    Plan<View> view(Request request) {
        Question question = request.question();
        Engine engine = request.engine(TypedWords.words(question));
        long n = question.get(Parameter.N);
        BiFunction<Headline, Object, View> view = (headline, shown) -> new View(
                headline.sentence().replaceFirst("\\.( .*)?$", ""),
                headline.sentence() + " Exact tables and closed forms.",
                new Model(headline, Description.sentence(engine.words(), n), shown),
                engine.words());
        Function<Plan<?>, Plan<View>> underHeadline = part -> {
            Room room = new Room();
            room.needs(part);
            return Headline.beside(engine, question, room).and(part, view::apply);
        };
        return switch (question.get(Parameter.PART)) {
            case COUNTS ->
                CountsPart.of(engine, question)
                        .map(counts -> view.apply(counts.answer().headline(), counts));
            case FORMULAS -> underHeadline.apply(ClosedForms.of(engine, new Room()));
            case EVERY_K -> underHeadline.apply(everyK(engine, n));
            case METHOD -> underHeadline.apply(Plan.free(() -> howCounted(engine)));
            case EXPORT -> underHeadline.apply(Plan.free(() -> ExportLinks.ofResult(engine, n)));
        };
    }

    /** A part that has nothing for these words has no tab, unless it was asked for. */
    @Override
    List<Tab> tabs(Question question) {
        Part chosen = question.get(Parameter.PART);
        boolean hasEveryK = Engine.of(TypedWords.words(question)).has(Engine.Result.POLYNOMIAL_IN_K);
        return Arrays.stream(Part.values())
                .filter(part -> part != Part.EVERY_K || hasEveryK || part == chosen)
                .map(part -> new Tab(
                        part,
                        question.without(Parameter.PAGE)
                                .with(Parameter.PART, part)
                                .toString(),
                        part == chosen))
                .toList();
    }

    private static Plan<EveryK> everyK(Engine engine, long n) {
        Words words = engine.words();
        String whyNot = engine.whyNo(Engine.Result.POLYNOMIAL_IN_K).orElse("");
        Plan<List<Section>> sections = whyNot.isEmpty() && !MomentsInK.exist(engine)
                ? AlphabetSection.of(words, n, "a").map(List::of)
                : AlphabetSection.all(engine, n, "a", new Room());
        return sections.map(found -> new EveryK(
                found,
                whyNot,
                words.extendsToEveryK() ? Links.arrayAround(words, n).toString() : "",
                whyNot.isEmpty() ? Links.checkerInK(words, n).toString() : ""));
    }

    private static HowCounted howCounted(Engine engine) {
        Optional<Method> method = Method.of(engine);
        return new HowCounted(
                method.orElse(null),
                method.isPresent() ? "" : NamedGraph.whyNone(engine),
                ExportLinks.ofGraph(engine.words()),
                smallCase(engine.words()));
    }

    /** Words of a like kind whose graph is small. */
    private static String smallCase(Words words) {
        Layout layout = words.layout();
        Layout small = new Layout(Math.min(layout.reach(), 2), Math.min(layout.height(), 2), layout.neighbours());
        Shape shape = words.shape() == Shape.LINEAR ? Shape.LINEAR : Shape.CYCLIC;
        return Links.calculator(new Words(3, 1, shape, Family.STAIRCASE).withLayout(small), 5)
                .with(Parameter.PART, Part.METHOD)
                .toString();
    }
}

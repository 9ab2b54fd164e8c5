package staircase.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.export.Table;
import staircase.web.api.ApiReplies;
import staircase.web.request.ArrangementRequest;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWord;
import staircase.web.views.Answer;
import staircase.web.views.ExportLinks;
import staircase.web.views.ShownCount;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.wording.Sentences;
import staircase.words.Distribution;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** Hertzsprung's problem for any letters, at /arrangements. */
public final class ArrangementsPage extends Page {
    private static final int SMALLER = 30;
    private static final Cost ALL_SMALLER = Cost.of(0.8, 20e6);

    /** The arrangements of 1 to n for one n: those with no close pair, and all. */
    record Size(long n, String link, ShownCount apart, ShownCount all, String share) {}

    record Model(Answer answer, String reading, String note, List<Size> sizes, List<ExportLinks> downloads) {}

    public ArrangementsPage() {
        super(
                "arrangements",
                Parameter.with(ArrangementRequest.PARAMETERS, Parameter.KIND, Parameter.SOURCE, Parameter.PAGE));
    }

    /** With no letters the page shows its example, in which only equal letters are close unless a rule is given. */
    @Override
    public Question complete(Question given) {
        boolean hasLetters =
                Stream.of(Parameter.W, Parameter.CONTENT, Parameter.N).anyMatch(given::has);
        Question example = Question.of(given.path()).with(Parameter.W, "MISSISSIPPI");
        return super.complete(
                hasLetters
                        ? given
                        : (given.has(Parameter.RULE) ? example : example.with(Parameter.D, 0L))
                                .and(given.without(Parameter.W)));
    }

    /** The fields of the other two ways to give letters hold an example. */
    @Override
    String unused(Question question, Parameter<?> field) {
        return Map.of("w", "MISSISSIPPI", "content", "2,0,3", "n", "8")
                .getOrDefault(field.key(), super.unused(question, field));
    }

    /** Of the sizes, only n has a limit that a number can state. */
    @Override
    String limit(Request request, Parameter<?> field) {
        return field.equals(Parameter.N) ? super.limit(request, field) : "";
    }

    @Override
    Plan<View> wholeView(Request request) {
        return ApiReplies.withWriting(
                        ArrangementRequest.read(request.question()).row())
                .map(row -> new View("", "", row));
    }

    @Override
    Plan<View> view(Request request) {
        Question question = request.question();
        ArrangementRequest asked = ArrangementRequest.read(question);
        Question api = api(question);
        return ApiReplies.withWriting(asked.row()).andIfRoom(smaller(question).map(Optional::of), (row, sizes) -> {
            Answer answer = Answer.ofArrangements(sentence(asked, row), "close pairs", row, question, api);
            List<ExportLinks> downloads = api.hasLink()
                    ? ExportLinks.offered(
                            List.of(ExportLinks.ofTable("The table", api, Table.Kind.ROW, request.automata())))
                    : List.of();
            String reading = question.has(Parameter.W) ? reading(TypedWord.read(question), asked.words()) : "";
            return View.saying(
                            answer.sentence(),
                            "",
                            new Model(answer, reading, note(question), sizes.orElse(List.of()), downloads))
                    .showing(asked.words());
        });
    }

    /** Where only equal letters are close, it does not matter how the letters are numbered. */
    private static String reading(TypedWord typed, Words words) {
        return words.rule().d().equals(OptionalLong.of(0))
                ? "Read as " + Naming.count(typed.length(), "letter")
                        + ". With d = 0, a close pair is two equal letters side by side."
                : typed.reading();
    }

    /** Visitors who think of people or cards tell them apart, which changes the counts. */
    private static String note(Question question) {
        long each = question.get(Parameter.EACH);
        return each == 1
                ? ""
                : "The " + each + " copies of a letter are alike here. If they are different people or cards, "
                        + (question.get(ArrangementRequest.SHAPE) == Shape.NECKLACE
                                ? "choose the ring, multiply its counts by (" + each
                                        + "!)ⁿ, and divide by the number of seats."
                                : "multiply the counts by (" + each + "!)ⁿ. The shares stay the same.");
    }

    private static Question api(Question page) {
        return page.at(Links.API + "arrangements").without(Parameter.PAGE);
    }

    private static String sentence(ArrangementRequest asked, Distribution row) {
        DecimalInteger apart = row.counts().get(0);
        DecimalInteger all = row.total();
        String count = apart.isZero() ? "None" : Naming.capitalised(NumberPhrases.number(apart));

        if (all.equals(DecimalInteger.ONE)) {
            return "The only one of the " + asked.subject()
                    + (apart.isZero() ? " has a close pair." : " has no close pair.");
        }
        return count + " of the " + NumberPhrases.number(all).replace("about", "roughly") + " " + asked.subject()
                + (apart.isZero()
                        ? " is free of close pairs."
                        : (apart.equals(DecimalInteger.ONE) ? " has" : " have") + " no close pair"
                                + Sentences.inBrackets(apart, all) + ".");
    }

    /** For 1 to n: the smaller n, for as long as they are cheap together. A matrix is a rule for one n only. */
    private static Plan<List<Size>> smaller(Question question) {
        List<Plan<Size>> plans = new ArrayList<>();
        long last = question.find(Parameter.RULE)
                        .filter(rule -> rule.size().isPresent())
                        .isPresent()
                ? 0
                : Math.min(SMALLER, question.find(Parameter.N).orElse(1L) - 1);
        Cost spent = Cost.NONE;
        for (long n = 1; n <= last; n++) {
            Question page = question.with(Parameter.N, n).without(Parameter.PAGE);
            Plan<Size> size = ArrangementRequest.read(page).row().map(row -> size(page, row));
            spent = spent.andThen(size.cost());
            if (!spent.fits(ALL_SMALLER)) {
                break;
            }
            plans.add(size);
        }
        return new Plan<>(
                plans.stream().map(Plan::cost).reduce(Cost.NONE, Cost::andThen),
                () -> plans.stream().map(Plan::run).toList());
    }

    private static Size size(Question page, Distribution row) {
        return new Size(
                page.get(Parameter.N),
                page.toString(),
                ShownCount.of(row.counts().get(0), () -> api(page) + "#counts.0"),
                ShownCount.of(row.total(), () -> api(page) + "#total"),
                NumberPhrases.percent(row.counts().get(0), row.total()));
    }
}

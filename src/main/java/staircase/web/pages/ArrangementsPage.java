package staircase.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.export.Format;
import staircase.export.Table;
import staircase.web.api.ApiReplies;
import staircase.web.request.ArrangementRequest;
import staircase.web.request.ArrangementRequest.ToldApart;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWord;
import staircase.web.views.Answer;
import staircase.web.views.ExportLinks;
import staircase.web.views.Headline;
import staircase.web.views.ShownCount;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.wording.RuleWording;
import staircase.wording.Sentences;
import staircase.words.Distribution;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Room;

/** Hertzsprung's problem for any letters, at /arrangements. */
public final class ArrangementsPage extends Page {
    private static final int SMALLER = 30;

    /** The arrangements of 1 to n for one n: those with no close pair, and all. */
    record Size(long n, String link, ShownCount apart, ShownCount all, String share) {}

    /** The link to the same letters with d = 0 is empty if that is the rule already. */
    record Model(
            Answer answer,
            String reading,
            String onlyEqual,
            @Nullable Headline people,
            List<Size> sizes,
            List<ExportLinks> downloads) {}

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

    @Override
    Plan<View> view(Request request) {
        Question question = request.question();
        ArrangementRequest asked = ArrangementRequest.read(question);
        Question api = api(question);
        Room room = new Room();
        Plan<Distribution> counts = room.needs(ApiReplies.withWriting(asked.row()));
        Plan<Function<Distribution, Optional<ToldApart>>> toldApart = asked.toldApart(room);
        Plan<Optional<List<Size>>> sizes = room.extra(() -> smaller(question));
        return room.plan(() -> {
            Optional<TypedWord> typed = question.find(Parameter.W).map(any -> TypedWord.read(question));
            String neighbours = RuleWording.closeNeighbours(
                    asked.words().rule(),
                    typed.filter(word -> !word.inLetters().isEmpty()).isPresent());
            Distribution row = counts.run();
            String sentence = sentence(row.counts().get(0), row.total(), asked.subject(), neighbours);
            // Where only equal letters are close, it does not matter how the letters are numbered.
            boolean onlyEqual = asked.words().rule().d().equals(OptionalLong.of(0));
            Model model = new Model(
                    Answer.ofArrangements(sentence, "close pairs", row, question, api),
                    typed.filter(any -> !onlyEqual).map(TypedWord::reading).orElse(""),
                    onlyEqual
                            ? ""
                            : question.without(Parameter.RULE, Parameter.PAGE)
                                    .with(Parameter.D, 0L)
                                    .toString(),
                    toldApart.run().apply(row).map(ArrangementsPage::people).orElse(null),
                    sizes.run().orElse(List.of()),
                    api.hasLink()
                            ? List.of(ExportLinks.ofRow("The table", api, Format.forTables(Table.Kind.ROW)))
                            : List.of());
            return View.saying(sentence, "", model).showing(asked.words());
        });
    }

    private static Headline people(ToldApart counts) {
        String sentence = sentence(counts.apart(), counts.all(), "arrangements", "such neighbours");
        ShownCount exact = ShownCount.of(counts.apart(), () -> "");
        return new Headline(
                "If the copies of a letter are different people, such as a couple, or different cards, "
                        + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1),
                NumberPhrases.isShort(counts.apart()) || exact.whole().isEmpty() ? null : exact);
    }

    private static Question api(Question page) {
        return page.at(Links.API + "arrangements").without(Parameter.PAGE);
    }

    private static String sentence(DecimalInteger apart, DecimalInteger all, String subject, String neighbours) {
        if (all.equals(DecimalInteger.ONE)) {
            return "The only " + subject.replaceFirst("arrangements", "arrangement")
                    + (apart.isZero() ? " has " : " avoids ") + neighbours + ".";
        }
        String ofAll = " of the " + NumberPhrases.number(all).replace("about", "roughly") + " " + subject
                + (apart.isZero() || apart.equals(DecimalInteger.ONE) ? " avoids " : " avoid ") + neighbours;
        return apart.isZero()
                ? "None" + ofAll + "."
                : Naming.capitalised(NumberPhrases.number(apart)) + ofAll + Sentences.inBrackets(apart, all) + ".";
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
            if (!spent.fits(Room.SMALL_EXTRA)) {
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

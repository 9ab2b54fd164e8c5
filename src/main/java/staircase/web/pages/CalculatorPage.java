package staircase.web.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.sections.ClosedForms;
import staircase.web.sections.SmallWordsCache;
import staircase.web.views.Answer;
import staircase.web.views.ExportLinks;
import staircase.web.views.ListedWords;
import staircase.web.views.Method;
import staircase.web.views.RandomGrids;
import staircase.web.views.ShownCount;
import staircase.web.views.TwoWayTable;
import staircase.wording.Description;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Layout;
import staircase.work.Cost;
import staircase.work.Plan;

/** The calculator, at /. */
public final class CalculatorPage extends Page {
    private static final int TRIANGLE_ROWS = 12;
    private static final Cost SMALL_PART = Cost.of(0.3, 5e6);
    private static final SmallWordsCache<Optional<Method>> METHODS = new SmallWordsCache<>();
    private static final Page ARRAY = new ArrayPage();

    record Model(
            Answer answer,
            String statistic,
            @Nullable Answer byPairs,
            @Nullable RandomGrids grids,
            @Nullable TwoWayTable triangle,
            String triangleNote,
            ClosedForms forms,
            @Nullable Method method,
            String smallCase,
            List<Listing> entries,
            String search,
            Related related,
            List<ExportLinks> downloads) {}

    /** The links to other pages about the same words. Each is empty if that page would refuse it. */
    record Related(String list, String random, String array, String check) {
        static final Related NONE = new Related("", "", "", "");

        static Related of(Engine engine, long n) {
            return new Related(
                    ListedWords.link(engine, n),
                    ListedWords.randomLink(engine, n),
                    array(engine, n),
                    Links.checker(engine.words()).toString());
        }

        /** Over six alphabets or more, if that fits. */
        private static String array(Engine engine, long n) {
            Words words = engine.words();
            return LongStream.of(Math.max(words.k(), 6), words.k())
                    .filter(letters -> words.extendsToEveryK())
                    .mapToObj(letters ->
                            Links.array(words.withK(Math.min(letters, Links.ARRAY_LETTERS)), Math.min(n, 150)))
                    .filter(array -> ARRAY.answers(array, engine.automata()))
                    .findFirst()
                    .map(Question::toString)
                    .orElse("");
        }
    }

    public CalculatorPage() {
        super(
                "calculator",
                choosingWords(
                        Parameter.K.orElse(5L),
                        Parameter.N.orElse(8L),
                        Parameter.BY,
                        Parameter.MOD,
                        Parameter.PAGE,
                        Parameter.SEED.orElse(1L).onlyIf(RandomGrids::areDrawn).unlisted()));
    }

    @Override
    Plan<View> view(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        long n = request.get(Parameter.N);
        Plan<Answer> answer = Answer.of(engine, request.question());
        Related related = Related.of(engine.smallOnly(), n);
        Plan<View> whole = around(answer, engine, related, request.question());
        return whole.cost().plus(RENDERING).fits(Cost.LIMIT)
                ? whole
                : Answer.withoutTable(engine, request.question())
                        .map(brief -> around(brief, engine, related, request.question()))
                        .orElse(whole);
    }

    @Override
    Plan<View> wholeView(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        return around(Answer.of(engine, request.question()), engine, Related.NONE, request.question());
    }

    /** The other parts give way if they are too large, and build only small automata of their own. */
    private static Plan<View> around(Plan<Answer> answer, Engine whole, Related related, Question question) {
        Engine engine = whole.smallOnly();
        Words words = engine.words();
        long n = question.get(Parameter.N);
        Plan<Optional<RandomGrids>> grids = RandomGrids.of(engine, question);
        Plan<ClosedForms> forms = ClosedForms.of(engine, n);
        boolean hasTriangle = words.isAboutClosePairs() || !words.isByClosePairs();
        Plan<Optional<TwoWayTable>> triangle = hasTriangle
                ? triangle(engine, Math.min(n, TRIANGLE_ROWS)).within(SMALL_PART)
                : Plan.free(Optional::empty);
        Plan<String> search = search(engine).within(SMALL_PART, "https://oeis.org/");
        Plan<Optional<Answer>> byPairs = Answer.byPairs(engine, question);
        Plan<Optional<Method>> method = METHODS.remembering(words, Plan.free(() -> Method.of(engine)));
        return Plan.using(List.of(answer, byPairs, method, forms, triangle, search, grids), () -> {
            Optional<TwoWayTable> table = triangle.run();
            Model model = new Model(
                    answer.run(),
                    Description.statistic(words),
                    byPairs.run().orElse(null),
                    grids.run().orElse(null),
                    table.orElse(null),
                    hasTriangle ? triangleNote(table.isPresent(), words, n) : "",
                    forms.run(),
                    method.run().orElse(null),
                    smallCase(words),
                    words.leadsWithTable() && !words.isByClosePairs() ? List.of() : Catalogue.listing(words),
                    search.run(),
                    related,
                    ExportLinks.ofResult(engine, n));
            String sentence = model.answer.sentence();
            String title = sentence.replaceFirst("\\.( .*)?$", "");
            return new View(title, sentence + " Exact tables and closed forms.", model, words);
        });
    }

    /** Words of a like kind whose graph is small. */
    private static String smallCase(Words words) {
        Layout layout = words.layout();
        Layout small = new Layout(Math.min(layout.reach(), 2), Math.min(layout.height(), 2), layout.neighbours());
        Shape shape = words.shape() == Shape.LINEAR ? Shape.LINEAR : Shape.CYCLIC;
        return Links.calculator(new Words(3, 1, shape, Family.STAIRCASE).withLayout(small), 5) + "#method";
    }

    private static String triangleNote(boolean shown, Words words, long n) {
        String which = words.isByClosePairs() ? "all words" : "the " + Description.name(words);
        String bold = words.hasT() ? "" : " The counts of the chosen words are in bold.";
        String cut = n > TRIANGLE_ROWS ? " This page shows the rows up to length " + TRIANGLE_ROWS + "." : "";
        return shown
                ? "Row n and column m count " + which + " of length n that have "
                        + words.by().amount("m") + "." + cut + bold
                : "The triangle is too large to compute for this page.";
    }

    private static Plan<TwoWayTable> triangle(Engine engine, long rows) {
        Words words = engine.words();
        Words tabled = words.hasT() ? words : words.whole();
        return engine.with(tabled)
                .triangle(rows)
                .map(counts -> TwoWayTable.of("n \\ m", 0, counts, (n, m) -> {
                    boolean isChosen = !words.hasT()
                            && words.having().map(range -> range.contains(m)).orElseGet(() -> words.admits(n, m));
                    return new TwoWayTable.Cell(ShownCount.ofRow(counts.get(n).get(m), tabled, n, m), isChosen, "");
                }));
    }

    /** From length 2, since entries differ on the shortest words. For all words an entry would be the triangle. */
    private static Plan<String> search(Engine engine) {
        Plan<List<DecimalInteger>> terms = engine.words().leadsWithTable()
                ? engine.triangle(6)
                        .map(rows -> rows.stream().skip(2).flatMap(List::stream).toList())
                : engine.sequence(14 + Math.min(engine.words().m(), 1000))
                        .map(counts -> counts.subList(2, counts.size()));
        return terms.map(Catalogue::search);
    }
}

package staircase.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Decimal;
import staircase.export.OeisEntry;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.TypedWords;
import staircase.web.views.Answer;
import staircase.web.views.ClosedForms;
import staircase.web.views.ExportLinks;
import staircase.web.views.ListedWords;
import staircase.web.views.RandomGrids;
import staircase.web.views.ShownCount;
import staircase.web.views.TwoWayTable;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** The calculator, at /. */
@Internal
public final class CalculatorPage extends Page {
    static final Map<Parameter, String> DEFAULTS = Map.of(Parameter.K, "5", Parameter.N, "8", Parameter.M, "1");

    private static final int TRIANGLE_ROWS = 12;
    private static final Cost SMALL_PART = Cost.of(0.3, 5e6);

    record Model(
            Answer answer,
            @Nullable RandomGrids grids,
            @Nullable TwoWayTable triangle,
            String triangleNote,
            ClosedForms forms,
            List<OeisEntry> entries,
            String search,
            Map<String, String> links,
            List<ExportLinks> downloads) {}

    public CalculatorPage() {
        super("calculator", DEFAULTS, choosingWords(Parameter.N, Parameter.MOD));
    }

    @Override
    Plan<View> view(Input input) {
        Plan<View> whole = wholeView(input);
        if (whole.cost().plus(RENDERING).fits(Cost.LIMIT) || input.has(Parameter.MOD)) {
            return whole;
        }
        Words words = TypedWords.words(input);
        long n = input.whole(Parameter.N);
        return Answer.withoutTable(words, n)
                .map(answer -> around(answer, words, n, input))
                .orElse(whole);
    }

    @Override
    Plan<View> wholeView(Input input) {
        Words words = TypedWords.words(input);
        long n = input.whole(Parameter.N);
        OptionalLong modulus = input.optional(Parameter.MOD);
        input.whole(Parameter.PAGE);
        return around(Answer.of(words, n, modulus, input.address()), words, n, input);
    }

    private static Plan<View> around(Plan<Answer> answer, Words words, long n, Input input) {
        Plan<Optional<RandomGrids>> grids = RandomGrids.of(words, n, input);
        Plan<ClosedForms> forms = ClosedForms.of(words, n);
        Plan<Optional<TwoWayTable>> triangle =
                triangle(words, Math.min(n, TRIANGLE_ROWS)).within(SMALL_PART);
        Plan<String> search = search(words).within(SMALL_PART, "https://oeis.org/");
        return Plan.using(List.of(answer, forms, triangle, search, grids), () -> {
            Optional<TwoWayTable> grid = triangle.run();
            Model model = new Model(
                    answer.run(),
                    grids.run().orElse(null),
                    grid.orElse(null),
                    triangleNote(grid.isPresent(), n),
                    forms.run(),
                    OeisEntry.listing(words),
                    search.run(),
                    links(words, n),
                    ExportLinks.ofResult(words, n));
            String sentence = model.answer.sentence();
            String title = sentence.replaceFirst("[;.]( .*)?$", "");
            return new View(title, sentence + " Exact tables and closed forms.", model, words);
        });
    }

    private static String triangleNote(boolean shown, long n) {
        String cut = n > TRIANGLE_ROWS ? " The rows after length " + TRIANGLE_ROWS + " are left out here." : "";
        return shown
                ? "Each row is one length n, split by its m close pairs." + cut
                : "The triangle is left out: at this size it is past this page's limit.";
    }

    private static Plan<TwoWayTable> triangle(Words words, long rows) {
        return Counts.triangle(words, rows)
                .map(counts -> TwoWayTable.of("n \\ m", 0, counts, (n, m) -> {
                    boolean inFamily = words.family() != Family.ALL && words.admits(n, m);
                    return new TwoWayTable.Cell(ShownCount.ofRow(counts.get(n).get(m), words, n, m), inFamily, "");
                }));
    }

    /** From length 2, since entries differ on the shortest words. For all words an entry would be the triangle. */
    private static Plan<String> search(Words words) {
        Plan<List<Decimal>> terms = words.family() == Family.ALL
                ? Counts.triangle(words, 6)
                        .map(rows -> rows.stream().skip(2).flatMap(List::stream).toList())
                : Counts.sequence(words, 14 + Math.min(words.m(), 1000))
                        .map(counts -> counts.subList(2, counts.size()));
        return terms.map(OeisEntry::search);
    }

    private static Map<String, String> links(Words words, long n) {
        long letters = Math.min(Math.max(words.k(), 6), Links.ARRAY_LETTERS);
        String array = words.extendsToEveryK()
                ? Links.array(words.withK(letters), Math.min(n, 150)).toString()
                : "";
        return Map.of(
                "list",
                ListedWords.link(words, n),
                "random",
                ListedWords.randomLink(words, n),
                "array",
                array,
                "check",
                Links.checker(words).toString());
    }
}

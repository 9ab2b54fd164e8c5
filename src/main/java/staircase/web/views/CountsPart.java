package staircase.web.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.sections.ClosedForms;
import staircase.web.sections.Section;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * The first part of the calculator's result. Whatever is null is not for these words, or too large.
 *
 * @param byPairs the table by close pairs of words whose total leads
 * @param links other pages about the same words, by their labels
 */
public record CountsPart(
        Answer answer,
        List<Section> function,
        @Nullable RandomGrids grids,
        @Nullable Answer byPairs,
        @Nullable TwoWayTable triangle,
        String triangleNote,
        List<Listing> entries,
        String search,
        Map<String, String> links) {
    private static final int TRIANGLE_ROWS = 12;

    public static Plan<CountsPart> of(Engine engine, Question page) {
        Words words = engine.words();
        long n = page.get(Parameter.N);
        boolean hasFunction = !words.shape().upToSymmetry();
        boolean hasTriangle = words.isAboutClosePairs() || !words.isByClosePairs();
        Room room = new Room();
        Plan<Answer> answer = room.needs(Answer.of(engine, page));
        Plan<Optional<Section>> function = room.extraIf(hasFunction, () -> ClosedForms.function(engine));
        Plan<Optional<RandomGrids>> grids =
                room.extraIf(RandomGrids.areDrawn(page), () -> RandomGrids.of(engine, page));
        Plan<Optional<Answer>> byPairs = room.extraIf(
                words.hasSecondTable() && !page.has(Parameter.MOD),
                () -> Answer.byStatistic(engine, page).map(second -> second.at("pairs-table")));
        Plan<Optional<TwoWayTable>> triangle =
                room.extraIf(hasTriangle, () -> triangle(engine, Math.min(n, TRIANGLE_ROWS)));
        Plan<Optional<String>> search = room.extra(() -> search(engine));
        return room.plan(() -> {
            Optional<TwoWayTable> rows = triangle.run();
            return new CountsPart(
                    answer.run(),
                    hasFunction
                            ? List.of(function.run()
                                    .orElse(Section.of(
                                            ClosedForms.FUNCTION,
                                            "It is too large to compute beside the counts. Formulas may have it.")))
                            : List.of(),
                    grids.run().filter(found -> !found.pictures().isEmpty()).orElse(null),
                    byPairs.run().orElse(null),
                    rows.orElse(null),
                    !hasTriangle
                            ? ""
                            : rows.isPresent()
                                    ? triangleNote(words, n)
                                    : "The triangle is too large to compute for this page.",
                    words.leadsWithTable() && !words.isByClosePairs() ? List.of() : Catalogue.listing(words),
                    search.run().orElse("https://oeis.org/"),
                    links(words, n));
        });
    }

    private static Map<String, String> links(Words words, long n) {
        Map<String, String> links = new LinkedHashMap<>();
        if (!ListedWords.link(words, n).isEmpty()) {
            links.put("List the words", ListedWords.link(words, n));
            links.put(
                    "Draw at random",
                    Links.list(words, n).with(Parameter.SEED, 1L).toString());
        }
        if (words.extendsToEveryK()) {
            links.put("Compare alphabets", Links.arrayAround(words, n).toString());
        }
        links.put("Check a conjecture", Links.checker(words).toString());
        return links;
    }

    private static String triangleNote(Words words, long n) {
        return Naming.sentences(
                "Row n and column m count the " + Description.ofLength(words.hasT() ? words : words.whole(), "n")
                        + " that have " + words.by().amount("m") + ".",
                n > TRIANGLE_ROWS ? "This page shows the rows up to length " + TRIANGLE_ROWS + "." : "",
                words.hasT() ? "" : "The counts of the chosen words are in bold.");
    }

    private static Plan<TwoWayTable> triangle(Engine engine, long rows) {
        Words words = engine.words();
        Engine tabled = words.hasT() ? engine : engine.with(words.whole());
        return tabled.triangle(rows)
                .map(counts -> TwoWayTable.of("n \\ m", 0, counts, (n, m) -> {
                    boolean isChosen = !words.hasT()
                            && words.having().map(range -> range.contains(m)).orElseGet(() -> words.admits(n, m));
                    return new TwoWayTable.Cell(ShownCount.ofRow(counts.get(n).get(m), tabled, n, m), isChosen, "");
                }));
    }

    /** From length 2, since entries differ on the shortest words. For a table an entry would be the triangle. */
    private static Plan<String> search(Engine engine) {
        Plan<List<DecimalInteger>> terms = engine.words().leadsWithTable()
                ? engine.triangle(6)
                        .map(rows -> rows.stream().skip(2).flatMap(List::stream).toList())
                : engine.sequence(14 + Math.min(engine.words().m(), 1000))
                        .map(counts -> counts.subList(2, counts.size()));
        return terms.map(Catalogue::search);
    }
}

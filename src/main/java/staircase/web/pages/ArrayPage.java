package staircase.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.export.Format;
import staircase.export.Formula;
import staircase.export.Table;
import staircase.paper.Theorem;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.sections.AlphabetSection;
import staircase.web.sections.Section;
import staircase.web.sections.Typeset;
import staircase.web.views.ExportLinks;
import staircase.web.views.ShownCount;
import staircase.web.views.TwoWayTable;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/** One family over the alphabets 1..k side by side, at /array. For cyclic Hertzsprung words it is the paper's Table 1. */
public final class ArrayPage extends Page {
    /** What keeps the page short; the API and the downloads go further. */
    private static final int MAX_K = Links.ARRAY_LETTERS;

    private static final int MAX_N = 24;
    private static final int MAX_FORMULAS = 12;
    private static final int MAX_ORDER = 64;

    record Functions(Map<Long, List<Typeset>> byK, String note) {}

    record Model(
            String sentence,
            Functions functions,
            TwoWayTable grid,
            List<Section> forms,
            String checker,
            List<ExportLinks> downloads,
            String leftOut) {}

    public ArrayPage() {
        super("array", choosingWords(Parameter.K.orElse(5L), Parameter.N.orElse(10L)));
    }

    @Override
    Plan<View> view(Request request) {
        Words words = TypedWords.forEveryK(request.question(), request.get(Parameter.K));
        long n = request.get(Parameter.N);
        Plan<TwoWayTable> grid = request.engine(words.withK(Math.min(words.k(), MAX_K)))
                .array(Math.min(n, MAX_N))
                .map(counts -> grid(words, counts));
        Engine engine = request.engine(words);
        Room room = new Room();
        room.needs(grid);
        Plan<Optional<Functions>> functions = room.extra(() -> functions(engine));
        Plan<List<Section>> inK = AlphabetSection.all(engine, n, "a", room);
        return room.plan(() -> {
            ExportLinks downloads =
                    ExportLinks.of("The array", Links.api("array", words, n), Format.forTables(Table.Kind.ARRAY));
            Model model = new Model(
                    sentence(words, n),
                    functions.run().orElse(new Functions(Map.of(), "These are too large to compute for this page.")),
                    grid.run(),
                    inK.run(),
                    engine.has(Engine.Result.POLYNOMIAL_IN_K)
                            ? Links.checkerInK(words, n).toString()
                            : "",
                    Stream.concat(Stream.of(downloads), ExportLinks.ofPolynomials(engine, n).stream())
                            .toList(),
                    words.k() > MAX_K || n > MAX_N
                            ? "The page stops at k = " + MAX_K + " and n = " + MAX_N + ". The downloads go further."
                            : "");
            return View.saying(model.sentence, "", model).showing(words);
        });
    }

    private static String sentence(Words words, long n) {
        if (words.equals(Theorem.CYCLIC_HERTZSPRUNG.words(5))) {
            return "Cyclic Hertzsprung words over 2, 3, 4 and 5 letters. This is Table 1 of the paper.";
        }
        return Naming.capitalised(Description.name(words))
                + (words.k() == 1 ? " over 1 letter" : " over alphabets of 1 to " + Naming.count(words.k(), "letter"))
                + Description.forEveryK(words) + (n == 0 ? ", for length " : ", for lengths 0 to ") + Naming.grouped(n)
                + ".";
    }

    /** A count has a page of its own only if its alphabet has the letters that the ends and the blocks name. */
    private static TwoWayTable grid(Words words, List<List<DecimalInteger>> counts) {
        long highest = words.highestLetterOfBlocks();
        return TwoWayTable.of("k \\ n", 1, counts, (k, n) -> {
            String link = words.lettering().fits(k) && highest < k
                    ? Links.calculator(words.withK(k), n).toString()
                    : "";
            return new TwoWayTable.Cell(ShownCount.of(counts.get(k - 1).get(n), words.withK(k), n), false, link);
        });
    }

    private static Plan<Functions> functions(Engine engine) {
        Words words = engine.words();
        if (words.shape().upToSymmetry()) {
            return Plan.free(() -> new Functions(Map.of(), ""));
        }
        long last = Math.min(words.k(), MAX_FORMULAS);
        Engine largest = engine.with(words.withK(last));
        if (largest.series().order().value() > MAX_ORDER) {
            return Plan.refused("So many long formulas do not fit on one page.");
        }
        return largest.forEachAlphabet(each -> Formula.inX(each)).map(formulas -> {
            Map<Long, List<Typeset>> all = new TreeMap<>();
            for (long k = Math.min(2, last); k <= last; k++) {
                Formula found = formulas.get((int) k - 1);
                all.put(k, Typeset.fraction(Typeset.series(words, "x"), found.numerator(), found.below(), "x"));
            }
            String others =
                    " For more than " + MAX_FORMULAS + " letters, click a count in the table to see its function.";
            return new Functions(
                    all, "The coefficient of xⁿ is the count of length n." + (words.k() > last ? others : ""));
        });
    }
}

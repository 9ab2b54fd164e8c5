package staircase.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Recurrence;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Kings;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * An OEIS entry for some counts. It has as many terms as an entry shows, whatever length was asked for.
 *
 * @param lines its formulas, programs, examples and comments
 * @param entries the entries that are known to have these counts
 */
public record OeisDraft(
        String title,
        String name,
        List<DecimalInteger> terms,
        long offset,
        List<String> lines,
        String keywords,
        List<String> entries) {
    private static final int EXAMPLES = 8;
    private static final int SHOWN_ROWS = 7;

    /** A term takes three characters at least, so this many fill the data. */
    private static final int MOST_TERMS = OeisLines.DATA_CHARACTERS / 3 + 1;

    /** One row, which is a finite sequence. */
    public static OeisDraft ofRow(String title, String name, Distribution row) {
        boolean whole = OeisLines.data(row.counts()).size() == row.counts().size();
        return new OeisDraft(
                title, name, row.counts(), 0, List.of(), whole ? "nonn,fini,full" : "nonn,fini", List.of());
    }

    public static Plan<OeisDraft> ofKings(String title) {
        return Kings.solutions(MOST_TERMS)
                .map(terms -> new OeisDraft(
                        title,
                        "Number of permutations of 1..n with no neighbours that differ by 1.",
                        terms,
                        0,
                        List.of(),
                        "nonn",
                        List.of(Catalogue.KINGS)));
    }

    /** With its formulas if it has any that fit the limit. */
    public static Plan<OeisDraft> ofSequence(String title, Engine engine, Numbering numbering) {
        if (!engine.words().shape().upToSymmetry()) {
            Plan<OeisDraft> whole = withFormulas(title, engine, numbering);
            if (new Room().holds(whole)) {
                return whole;
            }
        }
        return largest(length -> engine.sequence(numbering.length() + length), MOST_TERMS, 60, 40, 25, 15, 10, 5)
                .and(
                        example(engine),
                        (counts, example) ->
                                sequence(title, engine.words(), numbering, numbering.terms(counts), example, "nonn"));
    }

    /** Counts that are 0 from some length on are a finite sequence, unless an entry has them otherwise. */
    public static Plan<OeisDraft> withFormulas(String title, Engine engine, Numbering numbering) {
        return Formula.inX(title, engine, numbering).and(example(engine), (formula, example) -> {
            Recurrence recurrence = formula.recurrence().orElseThrow();
            int degree = recurrence.function().numerator().degree();
            boolean finite = recurrence.order() == 0 && degree >= 0 && !numbering.isEntry();
            List<DecimalInteger> terms = recurrence.terms(MOST_TERMS + numbering.firstIndex());
            terms = finite ? terms.subList(0, Math.min(terms.size(), degree + 1)) : terms;
            List<String> lines = new ArrayList<>(OeisLines.formulas(formula, numbering.firstIndex()));
            lines.add("(PARI) "
                    + OeisLines.program(
                            formula,
                            numbering.firstIndex(),
                            OeisLines.data(terms.subList(numbering.firstIndex(), terms.size()))
                                    .size()));
            lines.addAll(example);
            String end = !finite ? "" : OeisLines.data(terms).size() > degree ? ",fini,full" : ",fini";
            return sequence(title, engine.words(), numbering, terms, lines, "nonn,easy" + end);
        });
    }

    /** The terms are by index from 0. */
    private static OeisDraft sequence(
            String title,
            Words words,
            Numbering numbering,
            List<DecimalInteger> terms,
            List<String> lines,
            String keywords) {
        String range = numbering.earlier().isEmpty() ? "" : ", for n >= " + numbering.index();
        String name = Naming.sentences(
                "Number of " + Description.definition(words, numbering.length("n")) + range + ".",
                Description.statistic(words));
        return new OeisDraft(
                title,
                name,
                terms.subList(numbering.firstIndex(), terms.size()),
                numbering.firstIndex(),
                withSource(words, lines),
                keywords,
                Catalogue.listing(words).stream().map(Listing::number).toList());
    }

    /** The words of the first of a few short lengths that has any. */
    private static Plan<List<String>> example(Engine engine) {
        Room room = new Room();
        return Plan.all(LongStream.of(3, 2, 5, 8)
                        .mapToObj(n -> room.extra(() -> WordList.forPage(engine, n, BigInteger.ZERO, EXAMPLES))
                                .map(list -> list.flatMap(found -> example(engine.words(), n, found))))
                        .toList())
                .map(examples ->
                        examples.stream().flatMap(Optional::stream).limit(1).toList());
    }

    private static Optional<String> example(Words words, long n, WordList list) {
        List<String> shown = list.page(BigInteger.ZERO, EXAMPLES).stream()
                .map(word -> String.join("/", words.written(word)))
                .toList();
        boolean several = shown.size() > 1;
        String these = words.layout().isGrid()
                ? (several ? "arrays" : "array") + " with " + n + " columns"
                : Description.noun(words.shape(), several) + " of length " + n;
        String which = !several
                ? "only"
                : list.total().intValue() == shown.size() && list.total().bitLength() < Integer.SIZE
                        ? "" + shown.size()
                        : "first " + shown.size() + " of the " + list.total();
        String end = words.layout().isGrid() ? ", with a slash between two rows." : ".";
        return Optional.of("Example: The " + which + " " + these + (several ? " are " : " is ")
                        + String.join(", ", shown) + end)
                .filter(any -> !shown.isEmpty());
    }

    /** With its generating function if it has one that fits the limit. */
    public static Plan<OeisDraft> ofTriangle(Engine engine) {
        Words words = engine.words();
        return triangle(
                engine,
                new Room().extraIf(!words.shape().upToSymmetry() && words.hasT(), () -> Formula.inXAndT(engine)));
    }

    /** The same where the generating function is what was asked for. */
    public static Plan<OeisDraft> withFunction(Engine engine) {
        return triangle(engine, Formula.inXAndT(engine).map(Optional::of));
    }

    private static Plan<OeisDraft> triangle(Engine engine, Plan<Optional<Formula>> function) {
        Words words = engine.words();
        return largest(engine::triangle, 24, 16, 10, 6, 3).and(function, (rows, formula) -> {
            List<DecimalInteger> terms = rows.stream().flatMap(List::stream).toList();
            boolean regular =
                    IntStream.range(0, rows.size()).allMatch(n -> rows.get(n).size() == n + 1);
            String name = (regular ? "Triangle" : "Irregular triangle") + " read by rows: T(n,k) is the number of "
                    + Description.definition(words, "n", "exactly k") + ".";
            List<String> lines = new ArrayList<>();
            formula.ifPresent(found -> {
                lines.addAll(OeisLines.formulas(found, 0));
                lines.add("(PARI) "
                        + OeisLines.programOfRows(
                                found, words, rowsHolding(OeisLines.data(terms).size(), rows)));
                lines.add(
                        "Comment: In the generating function, the power of x is the row n, and the power of t is the column k.");
            });
            List<List<DecimalInteger>> first = rows.subList(0, Math.min(rows.size(), SHOWN_ROWS));
            lines.addAll(OeisLines.rows("Triangle", first, ";"));
            lines.add("Comment: Row sums are "
                    + OeisLines.listed(first.stream().map(DecimalInteger::sum).toList()) + ", ...");
            return new OeisDraft(
                    Description.titleOfTriangle(words),
                    Naming.sentences(
                            name,
                            words.isByClosePairs() ? Description.closePairs(words) : Description.statistic(words)),
                    terms,
                    0,
                    withSource(words, lines),
                    regular ? "nonn,tabl" : "nonn,tabf",
                    List.of());
        });
    }

    private static int rowsHolding(int terms, List<List<DecimalInteger>> rows) {
        return terms <= 0 ? 0 : 1 + rowsHolding(terms - rows.get(0).size(), rows.subList(1, rows.size()));
    }

    public static Plan<OeisDraft> ofArray(String title, Words asked) {
        Words words = asked.unnamed();
        return largest(side -> Engine.of(words.withK(side)).array(side), 13, 10, 8, 6, 4, 2)
                .map(byK -> {
                    String name = "Square array read by upward antidiagonals: T(n,k) is the number of "
                            + Description.definitionInK(words, "n") + ".";
                    int side = Math.min(byK.size(), SHOWN_ROWS);
                    List<List<DecimalInteger>> byLength = IntStream.rangeClosed(1, side)
                            .mapToObj(n -> byK.stream()
                                    .limit(side)
                                    .map(counts -> counts.get(n))
                                    .toList())
                            .toList();
                    List<DecimalInteger> terms = Counts.byAntidiagonals(byK, 1);
                    int antidiagonals = (int)
                            Math.ceil(Math.sqrt(2.0 * OeisLines.data(terms).size() + 0.25) - 0.5);
                    List<String> lines = new ArrayList<>(OeisLines.rows("Array", byLength, ", ..."));
                    lines.add("(PARI) " + new WordSequence(words).programOfArray(antidiagonals));
                    return new OeisDraft(
                            title,
                            Naming.sentences(name, Description.statistic(words)),
                            terms,
                            1,
                            withSource(words, lines),
                            "nonn,tabl",
                            Catalogue.arrays(words));
                });
    }

    /** For the first of these sizes that leaves room for the rest of a draft, or else for the last. */
    private static <T> Plan<T> largest(LongFunction<Plan<T>> counts, long... sizes) {
        return Arrays.stream(sizes)
                .mapToObj(counts)
                .filter(plan -> plan.cost().fits(Room.EXTRA))
                .findFirst()
                .orElseGet(() -> counts.apply(sizes[sizes.length - 1]));
    }

    private static List<String> withSource(Words words, List<String> lines) {
        String paper =
                "Link: Sela Fried, <a href=\"" + Citation.of("").search() + "\">" + Citation.TITLE + "</a>, preprint.";
        return Stream.concat(lines.stream(), Stream.of(paper).filter(any -> words.isAboutClosePairs()))
                .toList();
    }

    public void print(String link, Output out) {
        OeisLines.draft(this, link, out);
    }
}

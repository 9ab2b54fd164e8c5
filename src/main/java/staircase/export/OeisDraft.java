package staircase.export;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * What an OEIS entry needs besides its terms.
 *
 * @param example a sentence that lists a few words, or empty
 * @param entries the entries that are known to have these counts
 */
public record OeisDraft(String name, String example, List<String> entries, Optional<Formula> formula) {
    private static final int EXAMPLES = 8;

    /** For a table that needs no more than a name. */
    public static Plan<OeisDraft> named(String name) {
        return Plan.ready(new OeisDraft(name, "", List.of(), Optional.empty()));
    }

    /** For a table whose title has this site's own terms. */
    public static Plan<OeisDraft> defining(String title, Words words) {
        return named(title + ". " + Description.terms(words));
    }

    public static Plan<OeisDraft> ofSequence(Engine engine, Numbering numbering) {
        Plan<Optional<Formula>> formula = new WordSequence(engine)
                .series()
                .map(series -> new Room()
                        .extra(() -> series.function()
                                .then(Formula.cost(series), found -> Formula.of("", numbering.function(found)))))
                .orElse(Plan.ready(Optional.empty()));
        return ofSequence(engine, numbering.length("n")).and(formula, OeisDraft::with);
    }

    public OeisDraft with(Optional<Formula> found) {
        return new OeisDraft(name, example, entries, found);
    }

    /** With no formula. The term with index n counts the words of this length, such as "n - 1". */
    public static Plan<OeisDraft> ofSequence(Engine engine, String length) {
        Words words = engine.words();
        List<String> known =
                Catalogue.listing(words).stream().map(Listing::number).toList();
        List<Plan<String>> examples = LongStream.of(3, 2, 5, 8)
                .mapToObj(n -> new Room()
                        .extra(() -> WordList.forPage(engine, n, BigInteger.ZERO, EXAMPLES))
                        .map(list -> list.map(found -> example(words, n, found)).orElse("")))
                .toList();
        return Plan.all(examples).map(found -> {
            String example =
                    found.stream().filter(one -> !one.isEmpty()).findFirst().orElse("");
            return new OeisDraft(
                    Naming.sentences(
                            "Number of " + Description.definition(words, length) + ".", Description.statistic(words)),
                    example,
                    known,
                    Optional.empty());
        });
    }

    public static Plan<OeisDraft> ofTriangle(Engine engine) {
        Words words = engine.words();
        Plan<Optional<Formula>> formula = new Room()
                .extraIf(!words.shape().upToSymmetry() && words.hasT(), () -> Formula.of(new WordSequence(engine)));
        String entry = "Triangle read by rows: the entry in row n and column m is the number of "
                + Description.definition(words, "n") + ", that have "
                + words.by().amount("exactly m") + ".";
        return named(Naming.sentences(
                        entry, words.isByClosePairs() ? Description.closePairs(words) : Description.statistic(words)))
                .and(formula, OeisDraft::with);
    }

    private static String example(Words words, long n, WordList list) {
        List<String> shown = list.page(BigInteger.ZERO, EXAMPLES).stream()
                .map(word -> String.join("/", words.written(word)))
                .toList();
        if (shown.isEmpty()) {
            return "";
        }
        String these = words.layout().isGrid()
                ? "arrays with " + n + " columns"
                : Description.noun(words.shape(), true) + " of length " + n;
        String which = list.total().equals(BigInteger.valueOf(shown.size()))
                ? "The " + these + " are "
                : "The first of the " + list.total() + " " + these + " are ";
        return which + String.join(", ", shown) + (words.layout().isGrid() ? ", with a slash between two rows." : ".");
    }

    public void print(Table table, String link, Output out) {
        OeisLines.draft(table, this, link, out);
    }
}

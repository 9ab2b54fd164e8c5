package staircase.export;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import staircase.wording.Definition;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * What an OEIS entry needs besides its terms and formulas.
 *
 * @param example a sentence that lists a few words, or empty
 * @param entries the entries that are known to have these counts
 */
public record OeisDraft(String name, String example, List<String> entries) {
    private static final int EXAMPLES = 8;
    private static final Cost LISTING = Cost.of(0.02, 1e6);

    /** For a table that only has a title. */
    static OeisDraft titled(String title) {
        return new OeisDraft(title + ".", "", List.of());
    }

    /** For a table whose title has this site's own terms. */
    public static OeisDraft defining(String title, Words words) {
        return new OeisDraft(title + ". " + Definition.ofTerms(words), "", List.of());
    }

    /** The term with index n counts the words of this length, such as "n - 1". */
    public static Plan<OeisDraft> ofSequence(Engine engine, String length) {
        Words words = engine.words();
        List<String> known =
                OeisEntry.listing(words).stream().map(OeisEntry::number).toList();
        List<Plan<String>> examples = LongStream.of(3, 2, 5, 8)
                .mapToObj(n -> WordList.forPage(engine.smallOnly(), n, BigInteger.ZERO, EXAMPLES)
                        .map(list -> example(words, n, list))
                        .within(LISTING, ""))
                .toList();
        return Plan.using(
                List.copyOf(examples),
                () -> new OeisDraft(
                        "Number of " + Definition.of(words, length) + ".",
                        examples.stream()
                                .map(Plan::run)
                                .filter(found -> !found.isEmpty())
                                .findFirst()
                                .orElse(""),
                        known));
    }

    public static OeisDraft ofTriangle(Words words) {
        return new OeisDraft(
                "Triangle read by rows: the entry in row n and column m is the number of "
                        + Definition.withMClosePairs(words, "n") + ".",
                "",
                List.of());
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
                : Naming.noun(words.shape(), true) + " of length " + n;
        String which = list.total().equals(BigInteger.valueOf(shown.size()))
                ? "The " + these + " are "
                : "The first of the " + list.total() + " " + these + " are ";
        return which + String.join(", ", shown) + (words.layout().isGrid() ? ", with a slash between two rows." : ".");
    }

    public void print(Table table, String link, Output out) {
        OeisLines.draft(table, this, link, out);
    }
}

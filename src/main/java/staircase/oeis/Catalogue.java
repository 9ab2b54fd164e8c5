package staircase.oeis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.sequence.Numbering;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.statistic.ValueRange;
import staircase.work.Resources;

/** The entries of oeis.tsv and oeis-strips.tsv. The list is partial: absence means nothing. */
public final class Catalogue {
    /** Hertzsprung's kings, which are permutations and so not in the list. */
    public static final String KINGS = "A002464";

    /** The same on a cylinder. */
    public static final String KINGS_IN_A_RING = "A002493";

    private static final List<List<String>> ROWS = Stream.of("oeis.tsv", "oeis-strips.tsv")
            .flatMap(file -> Resources.table(file).stream())
            .toList();

    /** The columns of oeis.tsv. The other file has more, for m and the layout. */
    private static final int PLAIN_COLUMNS = 10;

    /** A row is read when it is first needed, because reading them all would slow the first page. */
    private static final Map<List<String>, Listing> READ = new ConcurrentHashMap<>();

    /** For each alphabet size that has been asked about, its entries by the identity of their words. */
    private static final Map<Long, Map<Words.Identity, List<Listing>>> BY_WORDS = new ConcurrentHashMap<>();

    private static final Map<Long, List<List<String>>> BY_ALPHABET =
            ROWS.stream().collect(Collectors.groupingBy(row -> Long.valueOf(row.get(3))));

    private Catalogue() {}

    public static List<Listing> entries() {
        return ROWS.stream().map(Catalogue::read).toList();
    }

    private static Listing read(List<String> row) {
        return READ.computeIfAbsent(row, cells -> cells.size() > PLAIN_COLUMNS ? strip(cells) : entry(cells));
    }

    private static Listing entry(List<String> row) {
        Words words = new Words(
                Long.parseLong(row.get(3)),
                Rule.parse(row.get(4)),
                Shape.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                Family.valueOf(row.get(2).toUpperCase(Locale.ROOT)),
                0,
                new Lettering(1, IntegerSet.parse(row.get(5)), IntegerSet.parse(row.get(6))));
        List<DecimalInteger> earlier = row.get(9).isEmpty()
                ? List.of()
                : Arrays.stream(row.get(9).split(",", -1))
                        .map(DecimalInteger::parse)
                        .toList();
        int length = Integer.parseInt(row.get(7));
        int index = Integer.parseInt(row.get(8));
        return new Listing(words, new Numbering(row.get(0), length, index, earlier, OptionalInt.empty()));
    }

    private static Listing strip(List<String> row) {
        Listing line = entry(row);
        String m = row.get(10);
        int reach = Integer.parseInt(row.get(11));
        int height = Integer.parseInt(row.get(12));
        Words words = line.words().withLayout(new Layout(reach, height, Layout.directions(row.get(13))));
        IntegerSet pairs = IntegerSet.parse(m);
        return new Listing(
                words.withFamily(words.family(), new ValueRange(pairs.least(), pairs.greatest())), line.numbering());
    }

    public static Optional<Listing> numbered(String number) {
        return ROWS.stream()
                .filter(row -> row.get(0).equals(number))
                .findFirst()
                .map(Catalogue::read);
    }

    /** However the rule is written. */
    public static List<Listing> listing(Words words) {
        List<List<String>> sameAlphabet = BY_ALPHABET.get(words.k());
        if (sameAlphabet == null) {
            return List.of();
        }
        return BY_WORDS.computeIfAbsent(
                        words.k(),
                        k -> sameAlphabet.stream()
                                .map(Catalogue::read)
                                .collect(Collectors.groupingBy(
                                        entry -> entry.words().identity(), Collectors.toUnmodifiableList())))
                .getOrDefault(words.identity(), List.of());
    }

    /** The entries that hold the counts of these words for every k. */
    public static List<String> arrays(Words words) {
        return Resources.table("oeis-arrays.tsv").stream()
                .filter(row -> words.equals(new Words(
                        words.k(),
                        Long.parseLong(row.get(3)),
                        Shape.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                        Family.valueOf(row.get(2).toUpperCase(Locale.ROOT)))))
                .map(row -> row.get(0))
                .toList();
    }

    /** The address of a search of the OEIS for the first of these counts that are not 0. */
    public static String search(List<DecimalInteger> terms) {
        boolean allZero = terms.stream().allMatch(DecimalInteger::isZero);
        return terms.stream()
                .dropWhile(term -> term.isZero() && !allZero)
                .limit(10)
                .map(DecimalInteger::toString)
                .collect(Collectors.joining("%2C", "https://oeis.org/search?q=", ""));
    }
}

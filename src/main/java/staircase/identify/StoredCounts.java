package staircase.identify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.oeis.Listing;
import staircase.words.PairFormulas;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.work.Resources;

/**
 * The first counts of windows, grids, blocks and runs, as residues like {@link FirstCounts}'s. Building their automata
 * for every search would take a minute. StoredCountsTest holds the file to the counts, and can write it again.
 */
final class StoredCounts {
    static final String FILE = "first-counts.tsv";

    /** By an entry's number, or for other words by their address. */
    private static final Map<String, long[]> BY_NAME = Resources.table(FILE).stream()
            .collect(Collectors.toMap(
                    row -> row.get(0),
                    row -> row.stream().skip(1).mapToLong(Long::parseLong).toArray()));

    /** Of the words with the same first counts, the file has only the first. */
    static final Map<Words, long[]> UNLISTED = SearchSpace.blocksAndGrids()
            .distinct()
            .flatMap(words -> Stream.ofNullable(BY_NAME.get(address(words))).map(counts -> Map.entry(words, counts)))
            .collect(Collectors.toMap(
                    Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, LinkedHashMap::new));

    private StoredCounts() {}

    static String address(Words words) {
        Layout layout = words.layout();
        Blocks blocks = words.blocks();
        Function<List<List<Long>>, String> written =
                list -> String.join(",", words.lettering().written(list, words.k()));
        return ("k=" + words.k() + "&shape=" + words.shape() + "&family=" + words.family() + "&rule=" + words.rule()
                        + (layout.isGrid()
                                ? "&height=" + layout.height() + "&neighbours=" + Layout.text(layout.neighbours())
                                : "")
                        + (blocks.avoid().isEmpty() ? "" : "&avoid=" + written.apply(blocks.avoid()))
                        + (blocks.contain().isEmpty() ? "" : "&contain=" + written.apply(blocks.contain()))
                        + (blocks.limitsRuns() ? "&run=" + blocks.run() : ""))
                .toLowerCase(Locale.ROOT);
    }

    static long[] of(Listing entry) {
        return Objects.requireNonNull(BY_NAME.get(entry.number()), entry.number());
    }

    static boolean isUnlisted(Words words) {
        return !PairFormulas.answer(words) && UNLISTED.containsKey(words);
    }
}

package staircase.identify;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import staircase.oeis.Listing;
import staircase.work.Resources;

/**
 * The first counts of the catalogue's windows and grids, as residues like {@link FirstCounts}'s. Building their automata
 * for every search would take a minute. StoredCountsTest holds the file to the counts, and can write it again.
 */
final class StoredCounts {
    static final String FILE = "first-counts.tsv";

    private static final Map<String, long[]> BY_ENTRY = Resources.table(FILE).stream()
            .collect(Collectors.toMap(
                    row -> row.get(0),
                    row -> row.stream().skip(1).mapToLong(Long::parseLong).toArray()));

    private StoredCounts() {}

    static long[] of(Listing entry) {
        return Objects.requireNonNull(BY_ENTRY.get(entry.number()), entry.number());
    }
}

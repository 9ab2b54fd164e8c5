package staircase.identify;

import java.util.List;
import java.util.stream.Stream;
import staircase.export.OeisEntry;
import staircase.words.Words;
import staircase.work.Internal;

/**
 * Words whose counts are the given terms.
 *
 * @param firstLength the length at which the first term stands; below 0 if that term counts no word
 * @param isRow whether the terms are one row, that of length firstLength
 * @param otherConvention how many of the first terms are set aside
 * @param agreed how many terms were compared and are equal
 * @param entries the OEIS entries with these counts
 */
@Internal
public record Match(
        Words words, int firstLength, boolean isRow, int otherConvention, int agreed, List<String> entries) {
    /** An entry's own words, with no term compared. */
    public static Match of(OeisEntry entry) {
        return new Match(
                entry.words(),
                entry.length() - entry.earlier().size(),
                false,
                entry.earlier().size(),
                0,
                Stream.concat(Stream.of(entry), OeisEntry.listing(entry.words()).stream())
                        .map(OeisEntry::number)
                        .distinct()
                        .toList());
    }
}

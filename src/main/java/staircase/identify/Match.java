package staircase.identify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.words.Words;

/**
 * Words whose counts are the given terms.
 *
 * @param firstLength the length at which the first term stands; below 0 if that term counts no word
 *
 * @param otherConvention how many of the first terms are set aside
 * @param agreed how many terms were compared and are equal
 * @param entries the OEIS entries with these counts
 * @param slip present if the match is only a near one
 */
public record Match(
        Words words,
        int firstLength,
        Kind kind,
        int otherConvention,
        int agreed,
        List<String> entries,
        Optional<Slip> slip) {
    /** What the terms run over. */
    public enum Kind {
        SEQUENCE,
        /** The close pairs of the words of length firstLength. */
        ROW,
        /** The n of Hertzsprung's own problem, for permutations. Of the words, only the shape applies. */
        KINGS
    }

    public boolean isRow() {
        return kind == Kind.ROW;
    }

    public boolean isSequence() {
        return kind == Kind.SEQUENCE;
    }

    /** The one term that is not the count, at this place in the list, from 0. */
    public record Slip(int place, DecimalInteger given, DecimalInteger count) {}

    /** An entry's own words, with no term compared. */
    public static Match of(Listing entry) {
        Numbering its = entry.numbering();
        Stream<Listing> alike = Stream.concat(Stream.of(entry), Catalogue.listing(entry.words()).stream());
        List<String> entries = alike.map(Listing::number).distinct().toList();
        return new Match(
                entry.words(),
                its.firstIndex() - its.lead(),
                Kind.SEQUENCE,
                its.earlier().size(),
                0,
                entries,
                Optional.empty());
    }
}

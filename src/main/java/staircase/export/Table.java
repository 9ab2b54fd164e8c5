package staircase.export;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.wording.Description;
import staircase.words.Counts;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;

/**
 * Counts laid out for export.
 *
 * @param first the number of the first row
 */
public record Table(Kind kind, String title, long first, List<List<DecimalInteger>> rows, Statistic by) {
    public static final String BY_ANTIDIAGONALS = ", read by antidiagonals from length 1, with k rising";

    public enum Kind {
        /** A count for each value of a statistic. */
        ROW("close_pairs"),
        /** A count for each length. */
        SEQUENCE("n"),
        /** A sequence under an OEIS entry's own indices. */
        ENTRY("n"),
        /** A row for each length. */
        TRIANGLE("n"),
        /** A sequence for each alphabet size. */
        ARRAY("k");

        private final String index;

        Kind(String index) {
            this.index = index;
        }
    }

    public static Table of(Kind kind, String title, List<List<DecimalInteger>> rows) {
        return new Table(kind, title, kind == Kind.ARRAY ? 1 : 0, rows, Pairs.CLOSE);
    }

    public static Table column(Kind kind, String title, List<DecimalInteger> counts) {
        return of(kind, title, counts.stream().map(List::of).toList());
    }

    /** Counts from length 0, renumbered as the entry numbers them and led by its own first terms. */
    public static Table of(Listing entry, List<DecimalInteger> counts) {
        Numbering its = entry.numbering();
        return new Table(
                Kind.ENTRY,
                title(entry),
                its.firstIndex(),
                its.terms(counts).stream().skip(its.firstIndex()).map(List::of).toList(),
                Pairs.CLOSE);
    }

    public static String title(Listing entry) {
        return entry.number() + ": " + Description.described(entry.words()) + "; term "
                + entry.numbering().index() + " is the count for length "
                + entry.numbering().length();
    }

    /** For a row or a triangle that is not by close pairs. */
    public Table by(Statistic other) {
        return new Table(kind, title, first, rows, other);
    }

    /** As one list, which is how the OEIS takes any table. An array starts at length 1 there. */
    Table asList() {
        return kind == Kind.ARRAY
                ? new Table(
                        Kind.SEQUENCE,
                        title + BY_ANTIDIAGONALS,
                        1,
                        Counts.byAntidiagonals(rows, 1).stream().map(List::of).toList(),
                        by)
                : this;
    }

    public List<DecimalInteger> flattened() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** The index, then a name for each column of counts. */
    List<String> header() {
        Stream<String> columns = kind == Kind.TRIANGLE || kind == Kind.ARRAY
                ? IntStream.range(0, width(rows)).mapToObj(i -> (kind == Kind.ARRAY ? "n=" : "m=") + i)
                : Stream.of("count");
        return Stream.concat(Stream.of(kind == Kind.ROW && by != Pairs.CLOSE ? "statistic" : kind.index), columns)
                .toList();
    }

    /** That of the longest row. */
    public static int width(List<List<DecimalInteger>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }
}

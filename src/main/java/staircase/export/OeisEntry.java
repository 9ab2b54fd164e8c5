package staircase.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.wording.Naming;
import staircase.words.Words;

/**
 * An OEIS entry known to list the counts of some words. The list in oeis.tsv is partial: absence means nothing.
 *
 * @param length the first length whose count the entry has
 * @param index the entry's index for that count
 * @param earlier the entry's own terms before that index
 */
public record OeisEntry(String number, Words words, int length, int index, List<DecimalInteger> earlier) {
    public static List<OeisEntry> listing(Words words) {
        return Catalogue.listing(words).stream().map(OeisEntry::of).toList();
    }

    private static OeisEntry of(Listing entry) {
        Numbering its = entry.numbering();
        return new OeisEntry(entry.number(), entry.words(), its.length(), its.index(), its.earlier());
    }

    /** A search of the OEIS for the first of these counts that are not 0. */
    public static String search(List<DecimalInteger> terms) {
        boolean allZero = terms.stream().allMatch(DecimalInteger::isZero);
        return terms.stream()
                .dropWhile(term -> term.isZero() && !allZero)
                .limit(10)
                .map(DecimalInteger::toString)
                .collect(Collectors.joining("%2C", "https://oeis.org/search?q=", ""));
    }

    /** "a(n) = A001333(n + 1) for n ≥ 0", and how the entry starts if that differs. */
    public String relation() {
        int shift = index - length;
        String at = shift == 0 ? "n" : "n " + (shift > 0 ? "+ " : "− ") + Math.abs(shift);
        String start = earlier.stream().map(DecimalInteger::toString).collect(Collectors.joining(", "));
        return "a(n) = " + number + "(" + at + ") for n ≥ " + length + "."
                + (earlier.isEmpty() ? "" : " The entry starts with " + start + " before these terms.");
    }

    /** Counts from length 0, renumbered as the entry numbers them and led by its own first terms. */
    public Table table(List<DecimalInteger> counts, Optional<RationalFunction> function) {
        List<List<DecimalInteger>> rows = Stream.concat(
                        earlier.stream(), counts.stream().skip(length))
                .map(List::of)
                .toList();
        String title = number + ": " + Naming.name(words) + " " + Naming.alphabet(words) + "; term " + index
                + " is the count for length " + length;
        Optional<Formula> formula =
                function.map(f -> Formula.of(title, numbering().function(f)));
        return new Table(Table.Kind.ENTRY, title, numbering().firstIndex(), rows, formula);
    }

    public Numbering numbering() {
        return new Numbering(number, length, index, earlier, OptionalInt.empty());
    }
}

package staircase.sequence;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.words.Shape;
import staircase.words.Words;

/**
 * How the terms a(n) are numbered: by length, or as in an OEIS entry.
 *
 * @param entry the A-number, or empty
 * @param length the first length whose count is a term
 * @param index that term's index
 * @param earlier the entry's own terms before it
 * @param statedOffset the offset that the paste gives
 */
public record Numbering(String entry, int length, int index, List<DecimalInteger> earlier, OptionalInt statedOffset) {
    public static final Numbering BY_LENGTH = new Numbering("", 0, 0, List.of(), OptionalInt.empty());

    /** Authors count the words of length 0 as 0 or 1, or for cyclic words as k, and some put such a term before that too. */
    public static boolean isConvention(Words words, long length, DecimalInteger term) {
        return length <= 0
                && (term.isZero()
                        || term.equals(DecimalInteger.ONE)
                        || (words.shape() != Shape.LINEAR && term.equals(DecimalInteger.of(words.k()))));
    }

    /** Whether this is one of the entry's own first terms, in the place of the count of this length. */
    public boolean listsEarlier(int countedLength, DecimalInteger term) {
        int place = countedLength - length + earlier.size();
        return place >= 0 && place < earlier.size() && earlier.get(place).equals(term);
    }

    public boolean isEntry() {
        return !entry.isEmpty();
    }

    /** The first index that has a term. */
    public int firstIndex() {
        return index - earlier.size();
    }

    /** Where a list with no indices starts. */
    public int offset() {
        return statedOffset.orElse(firstIndex());
    }

    /** Nothing below this index is judged. */
    public int judgedFrom() {
        return Math.max(firstIndex(), offset());
    }

    /** The term at an index is the count of the length that is this much less. */
    public int lead() {
        return index - length;
    }

    public Numbering withOffset(OptionalInt offset) {
        return new Numbering(entry, length, index, earlier, offset);
    }

    /** The terms by index from 0, with 0 where there is none. */
    public List<DecimalInteger> terms(List<DecimalInteger> counts) {
        return Stream.of(
                        Collections.nCopies(firstIndex(), DecimalInteger.ZERO),
                        earlier,
                        counts.subList(length, counts.size()))
                .flatMap(List::stream)
                .toList();
    }

    /** Their generating function, from that of the counts. */
    public RationalFunction function(RationalFunction counts) {
        if (length == 0 && index == 0) {
            return counts;
        }
        Polynomial dropped = Polynomial.of(new Recurrence(counts).terms(length).subList(0, length));
        return counts.minus(RationalFunction.of(dropped))
                .times(RationalFunction.X.pow(lead()))
                .plus(RationalFunction.of(Polynomial.of(earlier).shifted(firstIndex())));
    }

    /** Whether a(n) is simply the count of length n, wherever it is defined. */
    public boolean isPlain() {
        return lead() == 0 && earlier.isEmpty();
    }

    /** Whether an entry or a paste has fixed the indices. */
    public boolean isOwn() {
        return isEntry() || !isPlain();
    }

    /** The length that the term with this index counts: "n - 1". */
    public String length(String n) {
        return lead() == 0 ? n : n + (lead() > 0 ? " - " : " + ") + Math.abs(lead());
    }
}

package staircase.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.claims.judges.Alignment;
import staircase.claims.values.ClaimLimits;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Plan;

/**
 * One paste has one numbering, fixed before any claim is judged. Its own data and offset outrank the catalogue.
 *
 * @param revised whether they changed the numbering
 * @param disputed the pasted first terms of a listed entry, if it is numbered as we know it but these terms differ
 */
public record PasteNumbering(Numbering numbering, boolean revised, List<DecimalInteger> disputed) {
    /** An entry's data line is far shorter than this. */
    private static final int LONGEST_DATA = 500;

    /** An entry may have gained so many first terms since it was listed. */
    private static final int GAINED = 2;

    /** So many terms must agree to set first terms aside, or to overrule the catalogue. */
    private static final int ENOUGH = 4;

    public static PasteNumbering unchanged(Numbering numbering) {
        return new PasteNumbering(numbering, false, List.of());
    }

    static Plan<PasteNumbering> of(Paste paste, CountedSequence sequence, Numbering listed) {
        Numbering stated = listed.withOffset(paste.offset());
        Optional<List<DecimalInteger>> data = paste.data()
                .filter(list -> list.first().isEmpty() && list.layout().isSequence())
                .map(Assertion.Terms::terms)
                .filter(terms -> terms.size() <= LONGEST_DATA);
        if (paste.offset().isEmpty() || data.isEmpty()) {
            return Plan.ready(unchanged(stated));
        }
        long last = (long) Math.max(0, stated.offset() - stated.lead())
                + data.get().size()
                + stated.length()
                + ClaimLimits.MAX_SHIFT;
        return sequence.terms(last)
                .map(counts -> placed(data.get(), counts, stated)
                        .map(found -> compared(found, stated))
                        .filter(found ->
                                !found.revised || takesNoTermOnTrust(found.numbering, stated, sequence, counts))
                        .orElse(unchanged(stated)));
    }

    /** A pasted term never takes the place of a count, unless a convention or the listed entry has it there. */
    private static boolean takesNoTermOnTrust(
            Numbering pasted, Numbering known, CountedSequence sequence, List<DecimalInteger> counts) {
        List<DecimalInteger> own = pasted.earlier();
        return IntStream.range(0, own.size()).allMatch(place -> {
            int length = pasted.length() - own.size() + place;
            DecimalInteger term = own.get(place);
            return (length >= 0 && term.equals(counts.get(length)))
                    || known.listsEarlier(length, term)
                    || sequence.words()
                            .map(words -> Numbering.isConvention(words, length, term))
                            .orElse(length <= 0 && (term.isZero() || term.equals(DecimalInteger.ONE)));
        });
    }

    private static PasteNumbering compared(Numbering pasted, Numbering known) {
        if (pasted.lead() == known.lead() && pasted.earlier().equals(known.earlier())) {
            return unchanged(pasted);
        }
        boolean samePlaces = known.isEntry()
                && pasted.lead() == known.lead()
                && pasted.earlier().size() == known.earlier().size();
        return samePlaces
                ? new PasteNumbering(known, false, pasted.earlier())
                : new PasteNumbering(pasted, true, List.of());
    }

    /** The data is aligned with the counts as if its first term had the length that the stated numbering gives it. */
    private static Optional<Numbering> placed(
            List<DecimalInteger> data, List<DecimalInteger> counts, Numbering stated) {
        int first = stated.offset() - stated.lead();
        return Alignment.bestOfList(data, first, counts, stated.length(), fit -> isConvincing(fit, data.size(), stated))
                .map(fit -> {
                    int own = ownTerms(fit, stated);
                    return new Numbering(
                            stated.entry(),
                            first + fit.shift() + own,
                            stated.offset() + own,
                            List.copyOf(data.subList(0, own)),
                            stated.statedOffset());
                });
    }

    /** How many first terms are no counts. An entry that is not listed may have its own idea of the empty word. */
    private static int ownTerms(Alignment fit, Numbering stated) {
        int firstLength = stated.offset() - stated.lead() + fit.shift();
        boolean ownEmptyWord =
                !stated.isEntry() && stated.length() == 0 && firstLength <= 0 && fit.from() + fit.shift() > 0;
        return Math.max(0, (ownEmptyWord ? 1 : stated.length()) - firstLength);
    }

    private static boolean isConvincing(Alignment fit, int terms, Numbering stated) {
        int own = ownTerms(fit, stated);
        long right = terms
                - (fit.from() - (stated.offset() - stated.lead()))
                - fit.slips().size();
        boolean isExact = right == terms - own;
        boolean asExpected = fit.shift() == 0 && own <= stated.earlier().size();
        int needed = isExact && asExpected ? 1 : isExact && own == 0 && !stated.isEntry() ? 2 : ENOUGH;
        return own <= stated.earlier().size() + GAINED && right >= needed;
    }
}

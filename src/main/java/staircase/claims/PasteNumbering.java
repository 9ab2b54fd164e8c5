package staircase.claims;

import java.util.List;
import java.util.Optional;
import staircase.algebra.Decimal;
import staircase.claims.values.ClaimLimits;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Plan;

/** One paste has one numbering, fixed before any claim is judged. Its own data and offset outrank the catalogue. */
final class PasteNumbering {
    /** An entry's data line is far shorter than this. */
    private static final int LONGEST_DATA = 500;

    /** An entry may have gained so many first terms since it was listed. */
    private static final int GAINED = 2;

    /** So many terms must agree to set first terms aside, or to overrule the catalogue. */
    private static final int ENOUGH = 4;

    /** Data with a slip in it is placed by so many first terms. */
    private static final int FIRST_TERMS = 5;

    private PasteNumbering() {}

    static Plan<Numbering> of(Paste paste, CountedSequence sequence, Numbering listed) {
        Numbering stated = listed.withOffset(paste.offset());
        Optional<List<Decimal>> data = paste.data()
                .filter(list -> list.first().isEmpty() && list.layout().isSequence())
                .map(Assertion.Terms::terms)
                .filter(terms -> terms.size() <= LONGEST_DATA);
        if (paste.offset().isEmpty() || data.isEmpty()) {
            return Plan.free(() -> stated);
        }
        long last = (long) Math.max(0, stated.offset() - stated.lead())
                + data.get().size()
                + stated.length()
                + ClaimLimits.MAX_LIST_SHIFT;
        return sequence.terms(last).map(counts -> placed(data.get(), counts, stated));
    }

    /** An entry that is not listed may have its own idea of the empty word. */
    private static Numbering placed(List<Decimal> data, List<Decimal> counts, Numbering stated) {
        List<Integer> firstLengths = stated.isEntry() || stated.length() > 0 ? List.of(stated.length()) : List.of(0, 1);
        for (int compared : List.of(data.size(), FIRST_TERMS)) {
            for (int firstLength : firstLengths) {
                for (int shift : ClaimLimits.LIST_SHIFTS) {
                    int lead = stated.lead() + shift;
                    int own = Math.max(0, firstLength + lead - stated.offset());
                    int start = stated.offset() + own - lead;
                    int rest = Math.min(compared, data.size() - own);
                    boolean asExpected = shift == 0 && firstLength == stated.length();
                    int needed = asExpected ? 1 : own == 0 && !stated.isEntry() ? 2 : ENOUGH;
                    if (own <= stated.earlier().size() + GAINED
                            && rest >= needed
                            && start + rest <= counts.size()
                            && data.subList(own, own + rest).equals(counts.subList(start, start + rest))) {
                        List<Decimal> earlier = List.copyOf(data.subList(0, own));
                        return new Numbering(stated.entry(), start, start + lead, earlier, stated.statedOffset());
                    }
                }
            }
        }
        return stated;
    }
}

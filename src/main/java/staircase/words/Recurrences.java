package staircase.words;

import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Recurrence;
import staircase.work.Plan;

/** Counts from their recurrence: the quickest way while the recurrence is short. */
final class Recurrences {
    private Recurrences() {}

    static Plan<List<Decimal>> sequence(FixedPairs fixed, long n) {
        return of(fixed).then(CountCosts.sequenceByRecurrence(fixed, n), recurrence -> recurrence.terms((int) n));
    }

    static Plan<Decimal> term(FixedPairs fixed, long n) {
        return of(fixed).then(CountCosts.termByRecurrence(fixed, n), recurrence -> recurrence.term(n));
    }

    static Plan<Recurrence> of(FixedPairs fixed) {
        return Formulas.of(fixed).map(Recurrence::new);
    }
}

package staircase.words.count;

import java.util.List;
import staircase.algebra.Decimal;
import staircase.algebra.Recurrence;
import staircase.words.Formulas;
import staircase.work.Internal;
import staircase.work.Plan;

/** Counts from their recurrence: the quickest way while the recurrence is short. */
@Internal
public final class Recurrences {
    private Recurrences() {}

    public static Plan<List<Decimal>> sequence(FixedPairs fixed, long n) {
        return of(fixed).then(CountCosts.sequenceByRecurrence(fixed, n), recurrence -> recurrence.terms((int) n));
    }

    public static Plan<Decimal> term(FixedPairs fixed, long n) {
        return of(fixed).then(CountCosts.termByRecurrence(fixed, n), recurrence -> recurrence.term(n));
    }

    public static Plan<Recurrence> of(FixedPairs fixed) {
        return Formulas.of(fixed).map(Recurrence::new);
    }
}

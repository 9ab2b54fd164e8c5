package staircase.claims.judges;

import java.util.function.Function;
import staircase.sequence.CountedSequence;
import staircase.work.Cost;

/**
 * Decides one assertion. Making a judge is quick; either step may throw {@link NotChecked}.
 *
 * @param cost without what it needs, which a paste pays for once
 */
public record Judge(Truth.Need needs, Cost cost, Function<Truth, Judgement> decision) {

    public Judgement judge(Truth truth) {
        return decision.apply(truth);
    }

    public Cost costAlone(CountedSequence sequence) {
        return needs.cost(sequence).plus(cost);
    }
}

package staircase.claims.judges;

import staircase.work.Cost;
import staircase.work.Internal;

/** Decides one assertion. Making a judge is quick; either step may throw {@link NotChecked}. */
@Internal
public interface Judge {
    Truth.Need needs();

    /** Without what it needs, which a paste pays for once. */
    Cost cost();

    Judgement judge(Truth truth);
}

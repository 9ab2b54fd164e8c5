package staircase.words.count;

import java.util.Optional;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.work.Plan;

/** One way to the generating function in x of some linear or cyclic words. */
public interface RationalSeries {
    /** In lowest terms. */
    Plan<RationalFunction> function();

    /** How the coefficients of that function grow. */
    Growth growth(RationalFunction function);

    /** The counts from length 1 on obey a recurrence of at most this order. */
    UpperBound order();

    /** About the bits in a coefficient of the recurrence. */
    double coefficientBits();

    /** Why there is such a recurrence, in ASCII, if the reason is not the size of a transfer matrix. */
    default Optional<String> reasonForOrder() {
        return Optional.empty();
    }
}

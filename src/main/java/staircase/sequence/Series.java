package staircase.sequence;

import java.math.BigInteger;
import java.util.Optional;
import staircase.work.Plan;

/** A rational generating function, and why it is one. */
public interface Series<F> {
    Plan<F> function();

    /** About the order of its recurrence, for estimates. */
    double order();

    /** What a proof may rely on, about terms with this name. */
    Recurrent recurrent(String name);

    /**
     * The terms from an index on obey a linear recurrence with constant coefficients, of at most this order.
     *
     * @param argument sentences in ASCII that define the terms and show this
     * @param program PARI/GP that defines counts(last), the terms 0..last, from their definition; empty if GP could not finish
     */
    record Recurrent(int from, BigInteger order, String argument, Optional<String> program) {}
}

package staircase.sequence;

import java.math.BigInteger;
import java.util.Optional;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Unit;

/** A rational generating function, and why it is one. */
public interface Series<F> {
    Plan<F> function();

    /** About the order of its recurrence, for estimates. */
    double order();

    /** What a proof may rely on, about terms with this name. */
    Recurrent recurrent(String name);

    /** One in x alone. */
    interface OfCounts extends Series<RationalFunction> {
        default Cost printingCost() {
            return Unit.BYTE_SENT.times(10 * order() * (order() + 200));
        }

        default Cost growthCost() {
            return AlgebraCosts.asymptotes(order(), 2 * order(), 4);
        }

        /** How the coefficients of that function grow. */
        Growth growth(RationalFunction function);
    }

    /**
     * The terms from an index on obey a linear recurrence with constant coefficients, of at most this order.
     *
     * @param argument sentences in ASCII that define the terms and show this
     * @param program PARI/GP that defines counts(last), the terms 0..last, from their definition; empty if GP could not finish
     */
    record Recurrent(int from, BigInteger order, String argument, Optional<String> program) {}
}

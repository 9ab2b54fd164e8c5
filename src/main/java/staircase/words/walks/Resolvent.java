package staircase.words.walks;

import java.math.BigInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;

/**
 * All that the formulas need to know of a rule. With u = x(t - 1), the nonempty linear words have
 *
 * <pre>F = x (between(u) + x correction(u)) / (below(u) - x above(u))</pre>
 *
 * Here gamma = above/below. With free ends, between is above and the correction is 0, which gives the paper's F - 1.
 *
 * @param hidden for cyclic words: det(I - uB) is below times this, to the power copies
 */
public record Resolvent(
        Polynomial below, Polynomial above, Polynomial between, Polynomial correction, Polynomial hidden, long copies) {
    /** That of J - B. Swapping close pairs and jumps takes u to -u, and x to x + u. */
    public Resolvent complement() {
        return new Resolvent(
                below.plus(above.shifted(1)).reflected(),
                above.reflected(),
                between.minus(correction.shifted(1)).reflected(),
                correction.reflected(),
                hidden.reflected(),
                copies);
    }

    /** 1 - x Q'/Q for Q = q hidden^copies, without multiplying that power out. */
    public RationalFunction traces(Polynomial q) {
        Polynomial product = q.times(hidden);
        Polynomial slope =
                q.derivative().times(hidden).plus(q.times(hidden.derivative()).times(BigInteger.valueOf(copies)));
        return new RationalFunction(product.minus(slope.shifted(1)), product);
    }
}

package staircase.paper;

import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.TASK;
import static staircase.work.Unit.heap;

import staircase.work.Cost;

/** The estimates for working the paper. */
final class PaperCosts {
    /** Every identity, proved for all k: a few thousand gcds in three variables. */
    static final Cost ALL_PROOFS = TASK.times(100_000).plus(heap(1, 5e6));

    private PaperCosts() {}

    /** The proofs' steps for one k: a gcd in two variables for each entry of a matrix, and for each theorem. */
    static Cost derivation(long k) {
        return TASK.times(1000 * (10 + (double) k * k)).plus(heap(1, 8e6));
    }

    /** Both sides of an identity as polynomials of this degree, whose coefficients have about as many bits. */
    static Cost expansion(double degree) {
        return BIG_OPERATION.times(degree * degree * (40 + degree / 2)).plus(heap(degree * degree, 200));
    }
}

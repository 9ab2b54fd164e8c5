package staircase.words.rule;

import static staircase.algebra.AlgebraCosts.transforms;
import static staircase.work.Unit.MODULAR_STEP;
import static staircase.work.Unit.heap;

import staircase.work.Cost;

/** The estimates for stepping through a rule's matrix, and for its traces. */
public final class RuleCosts {
    private RuleCosts() {}

    /** Products of a vector with the matrix: prefix sums, and two additions a run. The heap is for two threads. */
    public static Cost steps(double letters, int runs, double count) {
        return MODULAR_STEP.times(count * letters * (1.5 + runs)).plus(heap(letters, 40 + 8.0 * runs));
    }

    static Cost toeplitzTraces(long letters, int runs, long n) {
        return steps((double) letters, runs, 2.0 * n + 2)
                .plus(MODULAR_STEP.times(letters * (n + 1.0)))
                .plus(division(n))
                .plus(heap((double) letters, 32));
    }

    /** For each letter, a step, two inner products, a new vector and a new determinant. The vectors are kept. */
    static Cost lanczos(double letters, int runs, long n) {
        return steps(letters, runs, letters)
                .plus(MODULAR_STEP.times(6 * letters * letters))
                .plus(heap(2 * letters, 8 * letters))
                .plus(division(n));
    }

    static Cost hessenberg(double letters, long n) {
        return MODULAR_STEP.times(Math.pow(letters, 3)).plus(division(n));
    }

    /** One series over another, by Newton's iteration. */
    public static Cost division(long n) {
        return transforms(12, 2.0 * n + 1).plus(heap(n + 1.0, 500));
    }
}

package staircase.words;

import static staircase.algebra.AlgebraCosts.OBJECT;
import static staircase.algebra.AlgebraCosts.log2;
import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.LIMB_PASS;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.algebra.AlgebraCosts;
import staircase.work.Cost;

/** What Burnside's sums and many alphabets add to the cost of counting. */
final class ShapeCosts {
    private ShapeCosts() {}

    /** How many times the cyclic count Burnside's sum costs, with its shorter words and the divisors of m. */
    static double burnsideFactor(Words words, long m) {
        if (!words.shape().upToSymmetry()) {
            return 1;
        }
        return (words.shape() == Shape.BRACELET ? 1.3 + 0.3 * halves(words) : 1.3) * (1 + log2(m + 1.0) / 2);
    }

    /** The kinds of half bracelet: one, or several where only some letters are close to themselves. */
    static int halves(Words words) {
        long loops = words.closeness().loops().size();
        return loops == 0 || loops == words.k() ? 1 : 8;
    }

    /** Burnside's sum for each length up to n: its divisors by trial, and a sum of long numbers. */
    static Cost burnsideSums(Words words, long n) {
        double limbs = Engine.of(words).bits((double) n) / AlgebraCosts.LIMB_BITS;
        return BIG_OPERATION
                .times(60 + Math.sqrt((double) n) / 5)
                .plus(LIMB_PASS.times(2.4 * limbs))
                .repeated((double) n)
                .plus(heap((double) n, 1.4 * limbs));
    }

    /** Small jobs share two cores badly, hence the half more. An automaton's work grows at least like k^2. */
    static Cost alphabets(long k, Cost largest, Cost largestAutomaton) {
        return largest.repeated(1.5 * k).plus(largestAutomaton.repeated(k / 3.0));
    }

    /** Planning a count goes through the ranges of the rule many times, which matters if it is done for each alphabet. */
    static Cost planning(Words words) {
        return BIG_OPERATION.times(100.0 * (words.rule().set().ranges().size() - 1));
    }

    /** Holding the counts of an array. */
    static Cost array(Words words, long n) {
        return heap(words.k() * (n + 2.0), OBJECT + Engine.of(words).bits((double) n) / 10);
    }

    /** Each entry of a row of length n is a sum of n products, of a count and a number of up to n bits. */
    static Cost runRows(Words words, long first, long last) {
        double n = (double) last;
        double entries = (last - first + 1.0) * (n + 1);
        double bits = n * log2((double) words.k());
        return bigProducts(entries * n, bits, n)
                .plus(heap(n * n / 2, 70 + n / 16))
                .plus(heap(entries, OBJECT + bits / 5));
    }

    static Cost interpolation(long n) {
        return bigProducts(n * (40.0 + n) * n, 3.0 * n, 128).plus(heap((double) n * n, 40));
    }

    static Cost kingsByRecurrence(long n) {
        double bytes = n * (100 + n * log2(n + 1.0) / 10);
        return LIMB_PASS.times(2.5 * bytes).plus(heap(1, bytes));
    }
}

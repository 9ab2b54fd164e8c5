package staircase.words.lists;

import static staircase.algebra.AlgebraCosts.log2;
import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.MODULAR_STEP;
import static staircase.work.Unit.WORD_PRODUCT;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.words.count.FixedPairs;
import staircase.work.Cost;

/** The estimates for lists and samples. */
public final class ListCosts {
    private ListCosts() {}

    /** Finding and printing so many words, and the total, which costs as much as one. */
    public static Cost taking(long k, long n, long wanted) {
        double letters = (wanted + 1.0) * (n + 1.0);
        double bits = 1 + n * log2((double) k);
        return BIG_OPERATION
                .times(letters * (6 + log2((double) k) / 4))
                .plus(WORD_PRODUCT.times(letters * bits / 5))
                .plus(heap((wanted + 1.0) * (n + 4.0), 40));
    }

    /** The tables of completions, each cell two additions a run, and then a scan of the alphabet for each letter. */
    static Cost completions(FixedPairs fixed, long n, double tables, double words) {
        double k = (double) fixed.graph().k();
        double cells = n * k * (fixed.m() + 1.0);
        double bits = fixed.bits(n).value();
        Cost filling = bigProducts(tables * cells * (2 + fixed.graph().close().runs()), bits, 80);
        Cost scanning = bigProducts(words * k * n * 0.4, bits, 120);
        return filling.plus(scanning).plus(heap(cells, 70 + bits / 15)).plus(heap(n * (fixed.m() + 1.0), 100));
    }

    /**
     * Generating so many least words. Each takes a few dead ends and a test of its rotations; but the search never
     * visits more than every word. A family also needs a table for each first letter.
     */
    public static Cost generating(Orbits orbits, long n, double count) {
        double k = (double) orbits.cyclic().graph().k();
        boolean restricted = orbits.restricted();
        double visits = Math.min(
                Math.pow(k, (double) n), (count + 1) * (restricted ? k + n : 1) * (orbits.reflected() ? 8 : 2) + n);
        double cells = restricted && n > 2 ? n * k * (Math.min(orbits.cyclic().m(), n) + 1.0) : 0;
        return MODULAR_STEP
                .times(visits * (60 + 8.0 * n)
                        + k * cells * (3 + orbits.cyclic().graph().close().runs()))
                .plus(heap(cells, 4));
    }
}

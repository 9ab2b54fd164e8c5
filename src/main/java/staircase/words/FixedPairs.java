package staircase.words;

/** The linear or cyclic words with exactly m pairs of one kind. Every family and shape is counted through these. */
record FixedPairs(Band band, boolean cyclic, Pair pair, long m) {
    FixedPairs with(boolean otherCyclic, long otherM) {
        return new FixedPairs(band, otherCyclic, pair, otherM);
    }

    /** An upper bound on log2 of the count: k^n, or the choices for m jumps and for close steps elsewhere. */
    double bits(long n) {
        double all = n * Band.log2(band.k());
        double few = (m + 1.0) * (Band.log2(band.k()) + Band.log2(n + 1)) + n * Band.log2(band.width());
        return 1 + (pair == Pair.JUMP ? Math.min(all, few) : all);
    }

    /** About the order of the recurrence. */
    double order() {
        return (m + 1.0) * band.order(cyclic);
    }

    /** About the bits in a coefficient of the recurrence. */
    double coefficientBits() {
        return 1.2 * order() + (m + 1.0) * Band.log2(band.k());
    }
}

package staircase.export;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;

/** A row as percentages in floating point, for pictures only. */
final class Shares {
    /** A narrower curve would be a spike far above the bars. */
    private static final double LEAST_VARIANCE = 0.1;

    private final double[] percent;
    private final double mean;
    private final double variance;
    private final int mode;

    /** The values that occur are a multiple of this apart. */
    private final int span;

    Shares(List<DecimalInteger> counts) {
        double total = DecimalInteger.sum(counts).log10();
        percent = counts.stream()
                .mapToDouble(count -> count.isZero() ? 0 : 100 * Math.pow(10, count.log10() - total))
                .toArray();
        mean = IntStream.range(0, percent.length)
                .mapToDouble(m -> m * percent[m] / 100)
                .sum();
        variance = IntStream.range(0, percent.length)
                .mapToDouble(m -> Math.pow(m - mean, 2) * percent[m] / 100)
                .sum();
        mode = IntStream.range(0, percent.length).reduce(0, (best, m) -> percent[m] > percent[best] ? m : best);
        int[] occurring = IntStream.range(0, percent.length)
                .filter(m -> !counts.get(m).isZero())
                .toArray();
        span = Arrays.stream(occurring)
                .mapToObj(m -> BigInteger.valueOf(m - occurring[0]))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .intValue();
    }

    double[] percent() {
        return percent;
    }

    double mean() {
        return mean;
    }

    boolean areEmpty() {
        return percent[mode] == 0;
    }

    double highest() {
        return areEmpty() ? 100 : percent[mode];
    }

    int mode() {
        return mode;
    }

    /** The step between the bars that are drawn, if there is room for so many of those from one value to another. */
    int stride(int from, int to, int room) {
        return to - from < room ? 1 : span * ((to - from) / span / room | 1);
    }

    boolean hasCurve() {
        return variance >= LEAST_VARIANCE * span * span;
    }

    /** The normal density with the same mean and variance, in percent. Each bar holds the area of a whole span. */
    double normal(double at) {
        return 100.0 * span * Math.exp(-Math.pow(at - mean, 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }
}

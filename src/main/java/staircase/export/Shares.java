package staircase.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;

/** A row as percentages in floating point, for pictures only. */
final class Shares {
    /** A narrower curve would be a spike far above the bars. */
    private static final double LEAST_VARIANCE = 0.1;

    private final double[] percent;
    private final double mean;
    private final double variance;

    Shares(List<Decimal> counts) {
        double total = Decimal.sum(counts).log10();
        percent = counts.stream()
                .mapToDouble(count -> count.isZero() ? 0 : 100 * Math.pow(10, count.log10() - total))
                .toArray();
        mean = IntStream.range(0, percent.length)
                .mapToDouble(m -> m * percent[m] / 100)
                .sum();
        variance = IntStream.range(0, percent.length)
                .mapToDouble(m -> Math.pow(m - mean, 2) * percent[m] / 100)
                .sum();
    }

    double[] percent() {
        return percent;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    boolean areEmpty() {
        return Arrays.stream(percent).allMatch(share -> share == 0);
    }

    double highest() {
        return areEmpty() ? 100 : Arrays.stream(percent).max().orElseThrow();
    }

    boolean hasCurve() {
        return variance >= LEAST_VARIANCE;
    }

    /** The normal density with the same mean and variance, in percent. */
    double normal(double at) {
        return 100 * Math.exp(-Math.pow(at - mean, 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }
}

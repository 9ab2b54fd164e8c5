package staircase.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;

/** The chart of a row or a sequence, in pgfplots. Its coordinates are rounded. */
final class LatexChart {
    /** TeX's memory does not hold many more points. */
    private static final int MOST_POINTS = 150;

    private LatexChart() {}

    /** It says whether it has drawn the normal curve. */
    static boolean print(Table table, boolean withCurve, Output out) {
        out.line("\\begin{tikzpicture}")
                .text("\\begin{axis}[width=0.85\\textwidth, height=6cm, scaled ticks=false, ymin=0, ");
        Shares shares = new Shares(table.flattened());
        boolean curved = withCurve && shares.hasCurve();
        if (table.kind() == Table.Kind.ROW) {
            histogram(shares, curved, out);
        } else {
            growth(table.flattened(), out);
        }
        out.line("\\end{axis}\n\\end{tikzpicture}");
        return curved;
    }

    /** A whole number between two ticks, for an axis of this length. */
    private static long ticks(double length) {
        return (long) Chart.tickStep(length, 8, 1);
    }

    private static void histogram(Shares shares, boolean withCurve, Output out) {
        double[] percent = shares.percent();
        double least = percent.length <= MOST_POINTS / 4 || shares.areEmpty() ? 0 : shares.highest() / 2000;
        int[] seen = IntStream.range(0, percent.length)
                .filter(m -> percent[m] >= least)
                .toArray();
        int stride = shares.stride(seen[0], seen[seen.length - 1], MOST_POINTS);
        double from = seen[0] - 0.6;
        double to = seen[seen.length - 1] + 0.6;
        out.line(rounded(
                "xlabel={$m$}, ylabel={share (\\%%)}, xmin=%.1f, xmax=%.1f, xtick distance=%d]",
                from, to, ticks(to - from)));
        plot(
                rounded(
                        "ycomb, no marks, line width=%.2fpt, color=blue!50",
                        170 / Math.min(MOST_POINTS, to - from + 2)),
                Arrays.stream(seen)
                        .filter(m -> (m - shares.mode()) % stride == 0)
                        .asDoubleStream(),
                m -> percent[(int) m],
                out);
        if (withCurve) {
            plot(
                    "smooth, no marks, color=black",
                    IntStream.rangeClosed(0, 60).mapToDouble(i -> from + (to - from) * i / 60),
                    shares::normal,
                    out);
        }
    }

    private static void growth(List<DecimalInteger> terms, Output out) {
        int last = Math.max(1, terms.size() - 1);
        double top = Math.floor(Math.max(
                        0,
                        terms.stream().mapToDouble(DecimalInteger::log10).max().orElse(0)))
                + 1;
        out.line(rounded(
                "xlabel={$n$}, ylabel={$\\log_{10}$ of the count}, xmin=0, xmax=%d, ymax=%.0f, xtick distance=%d, ytick distance=%d]",
                last, top, ticks(last), ticks(top)));
        int[] positive = IntStream.range(0, terms.size())
                .filter(n -> !terms.get(n).isZero())
                .toArray();
        plot(
                "only marks, mark size=1.2pt, color=blue",
                sampled(positive).asDoubleStream(),
                n -> terms.get((int) n).log10(),
                out);
    }

    /** The step is odd, so that even and odd places both show. */
    private static IntStream sampled(int[] places) {
        return IntStream.iterate(0, i -> i < places.length, i -> i + (places.length / MOST_POINTS | 1))
                .map(i -> places[i]);
    }

    private static void plot(String style, DoubleStream places, DoubleUnaryOperator height, Output out) {
        out.line("\\addplot[" + style + "] coordinates {");
        places.forEach(at -> out.line(rounded("(%.2f, %.4f)", at, height.applyAsDouble(at))));
        out.line("};");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String rounded(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}

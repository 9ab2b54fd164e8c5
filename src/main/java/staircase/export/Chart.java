package staircase.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;

/**
 * A row as a histogram, or a sequence's growth on a log scale, in SVG. The colours here are for a downloaded chart;
 * the page's style sheet overrides them by class. Of typed text, only blocks enter a chart, and they have no markup.
 */
public final class Chart {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 320;
    private static final double LEFT = 76;
    private static final double RIGHT = WIDTH - 20;
    private static final double TOP = 20;
    private static final double BOTTOM = HEIGHT - 52;

    /** Up to so many entries, every one is drawn. */
    private static final int FEW = 41;

    /** About one for each point of the width. */
    private static final int MOST_BARS = 400;

    private static final int CURVE_STEPS = 80;

    private final StringBuilder svg = new StringBuilder();
    private final double xFrom;
    private final double xTo;
    private final double yTo;

    private Chart(String description, double xFrom, double xTo, double yTo) {
        this.xFrom = xFrom;
        this.xTo = xTo;
        this.yTo = yTo;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' class='chart' viewBox='0 0 %d %d' role='group' aria-label='%s'"
                        + " font-family='sans-serif' font-size='15' fill='#444'>",
                WIDTH, HEIGHT, description);
    }

    static void print(Table table, String link, Output out) {
        String chart = table.kind() == Table.Kind.ROW
                ? histogram(table.flattened(), table.by(), m -> "", false)
                : growth(table.flattened());
        out.svg(chart, table.title(), link);
    }

    /** Each bar links to the address given for it, if any. A long row is cut to the bars that are high enough to see. */
    public static String histogram(
            List<DecimalInteger> counts, Statistic by, IntFunction<String> link, boolean withNormalCurve) {
        return histogram(counts, by, link, -1, withNormalCurve);
    }

    /** With one bar standing out from the others, and always in view. */
    public static String histogram(List<DecimalInteger> counts, int marked) {
        return histogram(counts, Pairs.CLOSE, m -> "", marked, false);
    }

    private static String histogram(
            List<DecimalInteger> counts, Statistic by, IntFunction<String> link, int marked, boolean withCurve) {
        Shares shares = new Shares(counts);
        double[] percent = shares.percent();
        boolean curved = withCurve && shares.hasCurve();
        double highest = Math.max(shares.highest(), curved ? shares.normal(shares.mean()) : 0);
        int[] visible = IntStream.range(0, percent.length)
                .filter(m -> percent.length <= FEW || m == marked || shares.areEmpty() || percent[m] > highest / 2000)
                .toArray();
        int from = Math.max(0, visible[0] - 2);
        int to = Math.min(percent.length - 1, visible[visible.length - 1] + 2);
        double step = tickStep(highest, 5, 0.001);
        double top = roundedUp(highest, step);
        Chart chart =
                new Chart("Histogram of the share of words by " + by.names().many(), from - 0.6, to + 0.6, top);
        for (int tick = 0; tick * step <= top + 1e-9; tick++) {
            BigDecimal share = BigDecimal.valueOf(tick * step).round(new MathContext(4));
            chart.gridLine(tick * step, share.stripTrailingZeros().toPlainString() + "%");
        }
        int stride = shares.stride(from, to, MOST_BARS);
        double width = (chart.x(stride) - chart.x(0)) * (to - from < 60 ? 0.8 : 1.05);
        int[] drawn = IntStream.rangeClosed(from, to)
                .filter(m -> m == marked || (m - shares.mode()) % stride == 0)
                .toArray();
        for (int m : drawn) {
            String address = link.apply(m).replace("&", "&amp;");
            if (!address.isEmpty()) { // the table has the same links, for the keyboard
                chart.add(
                        "<a href='%s' rel='nofollow' tabindex='-1' aria-label='List the words with %s'>",
                        address, by.amount(Integer.toString(m)));
            }
            double height = Math.max(counts.get(m).isZero() ? 0 : 0.6, BOTTOM - chart.y(percent[m]));
            String style = marked < 0 || m == marked ? "bar" : "other";
            chart.add(
                    "<rect class='%s' fill='#1f5fa8' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>%s",
                    style, chart.x(m) - width / 2, BOTTOM - height, width, height, address.isEmpty() ? "" : "</a>");
        }
        if (curved) {
            chart.curve(shares::normal);
        }
        if (marked >= 0) {
            chart.pointAt(marked);
        }
        boolean whole = IntStream.range(0, percent.length)
                .allMatch(m -> (m >= from && m <= to) || counts.get(m).isZero());
        String label = by.names().many()
                + (curved ? ", with the normal curve" : whole ? "" : " (the rest are too rare to see)");
        return chart.finish(label, "share of words");
    }

    /** A count of 0 has no logarithm, and is a hollow dot on the axis. */
    public static String growth(List<DecimalInteger> terms) {
        int last = terms.size() - 1;
        double highest = Math.max(
                1, terms.stream().mapToDouble(DecimalInteger::log10).max().orElseThrow());
        long step = (long) tickStep(highest, 5, 1);
        double top = roundedUp(highest, (double) step);
        int span = Math.max(1, last);
        Chart chart = new Chart("Growth of the counts with the length, on a log scale", -0.03 * span, 1.02 * span, top);
        for (long power = 0; power <= chart.yTo; power += step) {
            chart.gridLine((double) power, power == 0 ? "1" : "10<tspan dy='-6' font-size='11'>" + power + "</tspan>");
        }
        int stride = last / 150 | 1; // odd, so that even and odd lengths both show
        int[] shown = IntStream.rangeClosed(0, last)
                .filter(n -> n % stride == 0 || n == last)
                .toArray();
        chart.add("<path class='curve' fill='none' stroke='#1f5fa8' stroke-width='2' d='");
        char pen = 'M';
        for (int n : shown) { // among few points, the line breaks at a 0
            if (!terms.get(n).isZero()) {
                chart.add("%c%.1f %.1f", pen, chart.x(n), chart.y(terms.get(n).log10()));
                pen = 'L';
            } else if (last < FEW) {
                pen = 'M';
            }
        }
        chart.add("'/>");
        for (int n : shown) {
            if (terms.get(n).isZero()) {
                chart.add(
                        "<circle class='zero' fill='none' stroke='#444' cx='%.1f' cy='%.1f' r='%d'/>",
                        chart.x(n), BOTTOM, last < FEW ? 4 : 1);
            } else if (last < FEW) {
                chart.add(
                        "<circle class='bar' fill='#1f5fa8' cx='%.1f' cy='%.1f' r='4'/>",
                        chart.x(n), chart.y(terms.get(n).log10()));
            }
        }
        boolean zeros = terms.stream().anyMatch(DecimalInteger::isZero);
        return chart.finish(zeros ? "length n (a hollow dot is a count of 0)" : "length n", "count, log scale");
    }

    /** The first multiple of the step at or above the value, give or take a rounding error. */
    private static double roundedUp(double value, double step) {
        return Math.ceil(value / step - 1e-9) * step;
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts the range into at most so many parts. */
    static double tickStep(double range, int parts, double least) {
        double wanted = Math.max(least, range / parts);
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        return power
                * IntStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * power >= wanted * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    private void curve(DoubleUnaryOperator height) {
        add("<path class='normal' fill='none' stroke='#444' stroke-width='1.5' d='");
        for (int i = 0; i <= CURVE_STEPS; i++) {
            double at = xFrom + (xTo - xFrom) * i / CURVE_STEPS;
            svg.append(i == 0 ? 'M' : 'L')
                    .append(Math.round(10 * x(at)) / 10.0)
                    .append(' ')
                    .append(Math.round(10 * y(height.applyAsDouble(at))) / 10.0);
        }
        add("'/>");
    }

    /** A bar in the tail is too low to see, so a line marks its place. */
    private void pointAt(int value) {
        boolean onLeft = x(value) < (LEFT + RIGHT) / 2;
        add(
                "<path class='observed' stroke='#444' stroke-dasharray='4 3' d='M%.1f %.0fV%.0f'/><text class='observed' x='%.1f' y='%.0f' text-anchor='%s'>observed: %d</text>",
                x(value), TOP - 12, BOTTOM, x(value) + (onLeft ? 6 : -6), TOP - 2, onLeft ? "start" : "end", value);
    }

    private void gridLine(double value, String label) {
        add(
                "<path class='grid' stroke='#ddd' d='M%.0f %.1fH%.0f'/><text x='%.0f' y='%.1f' text-anchor='end'>%s</text>",
                LEFT, y(value), RIGHT, LEFT - 6, y(value) + 5, label);
    }

    private String finish(String xLabel, String yLabel) {
        long step = (long) tickStep(xTo - xFrom, xTo < 100 ? 13 : 7, 1);
        for (long tick = (long) Math.ceil(Math.max(0, xFrom) / step) * step; tick <= xTo; tick += step) {
            add("<text x='%.1f' y='%.0f' text-anchor='middle'>%d</text>", x((double) tick), BOTTOM + 21, tick);
        }
        add("<text x='%.0f' y='%d' text-anchor='middle'>%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 7, xLabel);
        add(
                "<text transform='translate(14 %.0f) rotate(-90)' text-anchor='middle'>%s</text></svg>",
                (TOP + BOTTOM) / 2, yLabel);
        return svg.toString().replace('\'', '"');
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * (value - xFrom) / (xTo - xFrom);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * value / yTo;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}

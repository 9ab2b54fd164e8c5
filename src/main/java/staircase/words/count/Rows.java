package staircase.words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.ChineseRemainder;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Factorials;
import staircase.algebra.Ntt;
import staircase.algebra.Polynomial;
import staircase.algebra.PowerProjection;
import staircase.algebra.PrimeField;
import staircase.algebra.UpperBound;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.words.walks.Resolvent;
import staircase.words.walks.Resolvents;
import staircase.words.walks.Trinomials;
import staircase.words.walks.WalkCosts;
import staircase.words.walks.Walks;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Rows from the powers of gamma, one alone or all up to n. With c_j = [u^n] (u gamma)^j and s = t - 1, for n >= 1:
 *
 * <pre>
 * f_n = sum of c_j s^(n-j)
 * g_n = trace(B^n) s^n + sum of (n/j) c_j s^(n-j)</pre>
 *
 * With ends, the first of the j factors counts the walks from the starts, and the last those to the ends.
 */
public final class Rows {
    /** A {@link Resolvent} in one field: c_j = [u^n y^j] (y u between + y^2 u^2 correction) / (below - y u above). */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Residues(long[] below, long[] above, long[] between, long[] correction) {}

    private Rows() {}

    /** Projects gamma as a rational function: for alphabets that are small beside n. */
    public static Plan<List<DecimalInteger>> fromRational(Graph graph, Closure closure, long n) {
        Plan<Resolvent> gamma = Resolvents.of(graph, Closure.LINEAR);
        return project(graph, closure, n, gamma.map(Rows::residues), graph.order(Closure.LINEAR));
    }

    private static Function<Ntt, Residues> residues(Resolvent gamma) {
        List<List<DecimalInteger>> parts = Stream.of(gamma.below(), gamma.above(), gamma.between(), gamma.correction())
                .map(Rows::coefficients)
                .toList();
        return transform -> {
            IntFunction<long[]> part = i -> transform.field().of(parts.get(i));
            return new Residues(part.apply(0), part.apply(1), part.apply(2), part.apply(3));
        };
    }

    /** Projects the first n terms of gamma: for any alphabet. */
    public static Plan<List<DecimalInteger>> fromSeries(Graph graph, Closure closure, long n) {
        Plan<Function<Ntt, Residues>> gamma = graph.walks(n).map(exact -> transform -> {
            Walks<long[]> walks = exact.map(transform.field()::of);
            long[] correction =
                    hasBothEnds(graph) ? transform.multiply(walks.fromStarts(), walks.toEnds(), (int) n) : new long[0];
            long[] direct = hasBothEnds(graph) ? transform.multiply(walks.between(), walks.all(), (int) n) : correction;
            Arrays.setAll(correction, i -> transform.field().plus(correction[i], -direct[i]));
            return new Residues(new long[] {transform.field().one()}, walks.all(), walks.between(), correction);
        });
        return project(graph, closure, n, gamma, (double) n);
    }

    private static boolean hasBothEnds(Graph graph) {
        return graph.ends().limitsStart() && graph.ends().limitsEnd();
    }

    private static List<DecimalInteger> coefficients(Polynomial p) {
        return IntStream.rangeClosed(0, p.degree())
                .mapToObj(i -> DecimalInteger.of(p.coefficient(i)))
                .toList();
    }

    private static Plan<List<DecimalInteger>> project(
            Graph graph, Closure closure, long n, Plan<Function<Ntt, Residues>> gamma, double degree) {
        if (n == 0) {
            return Plan.free(() -> emptyRow(graph));
        }
        Plan<DecimalInteger> trace = closure == Closure.CYCLIC ? trace(graph, n) : Plan.free(() -> DecimalInteger.ZERO);
        UpperBound bits = UpperBound.bitsOfPower(graph.k(), (double) n);
        Cost cost = CountCosts.row(bits.value(), n, degree, hasBothEnds(graph) ? 2 : 1);
        return gamma.and(
                trace.plus(cost),
                (residues, closed) -> ChineseRemainder.solve(bits, field -> {
                    Ntt transform = new Ntt(field, 2 * (int) n + 2);
                    long[] c = projected(transform, residues.apply(transform), (int) n);
                    return toRow(transform, new Factorials(field, (int) n), c, closure, field.of(closed));
                }));
    }

    private static long[] projected(Ntt transform, Residues gamma, int n) {
        long[] c = new long[n + 1];
        for (int power = 1; power <= 2; power++) {
            long[] numerator = power == 1 ? gamma.between : gamma.correction;
            if (numerator.length > 0) {
                long[] part = PowerProjection.of(
                        transform, shifted(numerator, power), shifted(gamma.above, 1), gamma.below, n);
                for (int j = power; j <= n; j++) {
                    c[j] = transform.field().plus(c[j], part[j - power]);
                }
            }
        }
        return c;
    }

    private static long[] shifted(long[] series, int places) {
        long[] shifted = new long[series.length + places];
        System.arraycopy(series, 0, shifted, places, series.length);
        return shifted;
    }

    /** The rows of lengths 0..n, from every power of u gamma. */
    public static Plan<List<List<DecimalInteger>>> triangle(Graph graph, Closure closure, long n) {
        Plan<List<DecimalInteger>> traces = closure == Closure.CYCLIC ? graph.traces(n) : Plan.free(List::of);
        UpperBound bits = UpperBound.bitsOfPower(graph.k(), (double) n);
        return graph.walks(n).and(traces.plus(CountCosts.triangle(bits.value(), n)), (walks, closed) -> {
            List<DecimalInteger> counts = new ArrayList<>(emptyRow(graph));
            counts.addAll(ChineseRemainder.solve(
                    bits, field -> triangle(field, walks.map(field::of), closure, field.of(closed))));
            return split(counts, IntStream.rangeClosed(0, (int) n).map(length -> (int) closure.pairs(length) + 1));
        });
    }

    /** Counts that follow one another, as rows of these widths. */
    public static List<List<DecimalInteger>> split(List<DecimalInteger> counts, IntStream widths) {
        Iterator<DecimalInteger> next = counts.iterator();
        return widths.mapToObj(width -> Stream.generate(next::next).limit(width).toList())
                .toList();
    }

    private static List<DecimalInteger> emptyRow(Graph graph) {
        return List.of(graph.ends().areFree() ? DecimalInteger.ONE : DecimalInteger.ZERO);
    }

    /** The rows from length 1 on, one after another. */
    private static long[] triangle(PrimeField field, Walks<long[]> walks, Closure closure, long[] traces) {
        int n = walks.all().length;
        Ntt transform = new Ntt(field, 2 * n + 2);
        Factorials factorials = new Factorials(field, n);
        long[][] powers = new long[n + 1][]; // the product of j factors, as far as u^(n-j)
        for (int j = 1; j <= n; j++) {
            powers[j] = switch (j) {
                case 1 -> walks.between();
                case 2 -> transform.multiply(walks.fromStarts(), walks.toEnds(), n - 1);
                default -> transform.multiply(powers[j - 1], Arrays.copyOf(walks.all(), n - j + 1), n - j + 1);
            };
        }
        return IntStream.rangeClosed(1, n)
                .mapToObj(length -> {
                    long[] c = new long[length + 1];
                    Arrays.setAll(c, j -> j == 0 ? 0 : powers[j][length - j]);
                    return toRow(transform, factorials, c, closure, closure == Closure.CYCLIC ? traces[length] : 0);
                })
                .flatMapToLong(Arrays::stream)
                .toArray();
    }

    /** From c_0..c_n to the coefficients in t. */
    private static long[] toRow(Ntt transform, Factorials factorials, long[] c, Closure closure, long trace) {
        PrimeField field = transform.field();
        int n = c.length - 1;
        long[] inS = new long[(int) closure.pairs(n) + 1];
        for (int j = 1; j <= n; j++) {
            inS[n - j] = closure == Closure.CYCLIC
                    ? field.times(field.times(c[j], field.of(n)), factorials.reciprocal(j))
                    : c[j];
        }
        if (closure == Closure.CYCLIC) {
            inS[n] = trace;
        }
        return factorials.shiftByMinusOne(transform, inS);
    }

    /** trace(B^n) alone, for n >= 1. */
    private static Plan<DecimalInteger> trace(Graph graph, long n) {
        Plan<DecimalInteger> direct = graph.close().band().equals(OptionalLong.of(1))
                ? new Plan<>(WalkCosts.reflection(n), () -> Trinomials.trace(graph.k(), (int) n))
                : graph.traces(n).map(traces -> traces.get((int) n));
        return Plan.quickest(List.of(
                direct,
                new FixedPairs(graph, Closure.CYCLIC, Pair.JUMP, 0)
                        .byRecurrence()
                        .term(n)));
    }
}

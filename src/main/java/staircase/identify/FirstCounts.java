package staircase.identify;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Rule;

/**
 * The first counts for one rule on at most 64 letters, in 64-bit arithmetic that is left to wrap. Tens of thousands of
 * sequences take a moment this way, where exact counts would take a minute. It only proposes: nothing is reported
 * from it. A set of letters is a bit mask.
 *
 * <p>Burnside's sums divide by up to 4n, which wrapped numbers cannot, so every count of length n is kept times 4n.
 */
final class FirstCounts {
    static final int LAST = SearchSpace.LATEST_START + 3;

    private static final long[] TOTIENTS = {0, 1, 1, 2, 2, 4, 2, 6, 4, 6, 4, 10, 4, 12};
    private static final long[] MOEBIUS = {0, 1, -1, -1, 0, -1, 1, -1, 0, 0, 1, -1, 0, -1};

    /** For each letter, those that may follow it without making a counted pair. */
    private final long[] free;

    private final int k;
    private final int columns;
    private final long all;
    private final long[] sums;
    private final Rule.Kind kind;

    /** Found when first needed: linear words do without. */
    private long @Nullable [][] traces;

    private final Map<Long, long[][]> walksByEnds = new HashMap<>();

    /** For up to {@code mostPairs} jumps, or else close pairs. */
    FirstCounts(Words words, boolean countsJumps, int mostPairs) {
        this.k = (int) words.k();
        this.columns = mostPairs + 1;
        this.all = -1L >>> (64 - k);
        this.free = new long[k];
        this.kind = words.rule().kind();
        for (int a = 0; a < k; a++) {
            long close = closeTo(words, a);
            free[a] = countsJumps ? close : all & ~close;
        }
        this.sums = new long[k + 1];
    }

    private long trace(int n, int m) {
        if (traces == null) {
            traces = switch (kind) {
                case DIFF, STEP, RING -> toeplitzTraces();
                case SUM, MATRIX -> traces();
            };
        }
        return traces[n][m];
    }

    /** The two commonest kinds are done in masks, which spares tens of thousands of sets. */
    private long closeTo(Words words, int a) {
        if (kind != Rule.Kind.DIFF && kind != Rule.Kind.STEP) {
            return mask(words.closeTo(a + 1L).shifted(-1));
        }
        long close = 0;
        for (IntegerSet.Range range : words.rule().set().ranges()) {
            close |= run(a + range.from(), a + range.to())
                    | (kind == Rule.Kind.DIFF ? run(a - range.to(), a - range.from()) : 0);
        }
        return close;
    }

    static long scaled(long count, int n) {
        return count * Math.max(1, 4 * n);
    }

    long mask(IntegerSet letters) {
        long mask = 0;
        for (IntegerSet.Range range : letters.ranges()) {
            mask |= run(range.from(), range.to());
        }
        return mask;
    }

    private long run(long from, long to) {
        return from >= k || to < 0 ? 0 : -1L << Math.max(0, from) & all >>> Math.max(0, k - 1 - to);
    }

    /** The scaled counts of lengths 0..LAST with m counted pairs. Only linear words look at the ends. */
    long[] counts(Shape shape, int m, long starts, long ends) {
        long[] counts = new long[LAST + 1];
        counts[0] = m == 0 && starts == all && ends == all ? 1 : 0;
        long[][] walks = shape == Shape.LINEAR ? walksTo(ends) : new long[0][];
        for (int n = 1; n <= LAST; n++) {
            counts[n] = switch (shape) {
                case LINEAR -> scaled(sum(walks[n - 1], m, starts), n);
                case CYCLIC -> scaled(trace(n, m), n);
                case NECKLACE -> 4 * rotations(TOTIENTS, n, m);
                case LYNDON -> 4 * rotations(MOEBIUS, n, m);
                case BRACELET -> 2 * rotations(TOTIENTS, n, m) + n * reflections(n, m);
            };
        }
        return counts;
    }

    private long rotations(long[] weights, int n, int m) {
        long sum = 0;
        for (int repeats = 1; repeats <= (m == 0 ? n : m); repeats++) {
            sum += n % repeats == 0 && m % repeats == 0 ? weights[repeats] * trace(n / repeats, m / repeats) : 0;
        }
        return sum;
    }

    /** Twice the mean number of words that a reflection fixes. An axis between equal letters cuts 0 or 1 counted pairs. */
    private long reflections(int n, int m) {
        long loops = 0;
        for (int a = 0; a < k; a++) {
            loops |= free[a] & 1L << a;
        }
        long[] cutting = {loops, all & ~loops};
        long sum = n % 2 == 0 ? half(all, all, n / 2 + 1, m) : 0;
        for (int last = 0; last < 2; last++) {
            sum += n % 2 == 1
                    ? 2 * half(all, cutting[last], n / 2 + 1, m - last)
                    : half(cutting[0], cutting[last], n / 2, m - last)
                            + half(cutting[1], cutting[last], n / 2, m - last - 1);
        }
        return sum;
    }

    private long half(long starts, long ends, int length, int pairs) {
        return pairs < 0 || pairs % 2 == 1 || starts == 0 || ends == 0
                ? 0
                : sum(walksTo(ends)[length - 1], pairs / 2, starts);
    }

    private long sum(long[] vectors, int m, long letters) {
        long sum = 0;
        for (int a = 0; a < k; a++) {
            sum += vectors[m * k + a] & -(letters >>> a & 1);
        }
        return sum;
    }

    private long[][] walksTo(long ends) {
        return walksByEnds.computeIfAbsent(ends, this::walks);
    }

    /** [steps][m k + a]: the walks from the letter a to these ends. */
    private long[][] walks(long ends) {
        long[][] walks = new long[LAST + 1][];
        walks[0] = new long[columns * k];
        for (int a = 0; a < k; a++) {
            walks[0][a] = ends >>> a & 1;
        }
        for (int steps = 1; steps <= LAST; steps++) {
            walks[steps] = step(walks[steps - 1]);
        }
        return walks;
    }

    private long[] step(long[] before) {
        long[] after = new long[(columns + 1) * k]; // the last column takes the walks with too many pairs
        for (int at = 0; at < columns * k; at += k) {
            for (int a = 0; a < k; a++) {
                sums[a + 1] = sums[a] + before[at + a];
            }
            for (int a = 0; a < k; a++) {
                long window = window(free[a]);
                after[at + a] += window;
                after[at + k + a] = sums[k] - window;
            }
        }
        return after;
    }

    /** The sum over a set of letters, run by run: adding its lowest bit to a mask carries through its first run. */
    private long window(long letters) {
        long sum = 0;
        for (long rest = letters; rest != 0; ) {
            long carried = rest + Long.lowestOneBit(rest);
            sum += sums[Long.numberOfTrailingZeros(carried)] - sums[Long.numberOfTrailingZeros(rest)];
            rest &= carried;
        }
        return sum;
    }

    private long[][] traces() {
        long[][] closed = new long[LAST + 1][columns];
        for (int a = 0; a < k; a++) {
            long[][] walks = walks(1L << a);
            for (int n = 1; n <= LAST; n++) {
                for (int m = 0; m < columns; m++) {
                    closed[n][m] += walks[n][m * k + a];
                }
            }
        }
        return closed;
    }

    /** Two vectors in place of k, by the Gohberg-Semencul formula that the exact counts use too. */
    private long[][] toeplitzTraces() {
        long[][] plain = walks(1);
        long[] marked = new long[columns * k];
        long[][] closed = new long[LAST + 1][columns];
        for (int n = 0; n <= LAST; n++, marked = step(marked)) {
            for (int m = 0; m < columns; m++) {
                mark(marked, plain[n], m * k);
                closed[n][m] = marked[m * k] - earlier(plain, closed, n, m);
            }
        }
        return closed;
    }

    private void mark(long[] marked, long[] plain, int at) {
        for (int a = 0; a < k; a++) {
            marked[at + a] += (k - 2L * a) * plain[at + a];
        }
    }

    /** One step of dividing by the series of the closed walks from the first letter. */
    private long earlier(long[][] plain, long[][] closed, int n, int m) {
        long sum = 0;
        for (int j = 1; j <= n; j++) {
            for (int i = 0; i <= m; i++) {
                sum += plain[j][i * k] * closed[n - j][m - i];
            }
        }
        return sum;
    }
}

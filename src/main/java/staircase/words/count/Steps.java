package staircase.words.count;

import java.util.Arrays;
import java.util.stream.LongStream;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Plan;

/** Counts modulo a number, by stepping vectors through the transfer matrix: for short words, over any alphabet that fits. */
public final class Steps {
    private final IntervalMatrix matrix;
    private final Pair counted;
    private final long modulus;

    /** Vector j holds, for each letter, the walks from it to the last letters with j counted pairs. */
    private final long[][] vectors;

    /** It starts with the words of one letter. */
    public Steps(IntervalMatrix matrix, Pair counted, int mostPairs, IntegerSet last, long modulus) {
        this.matrix = matrix;
        this.counted = counted;
        this.modulus = modulus;
        this.vectors = new long[mostPairs + 1][matrix.size()];
        last.ranges().forEach(range -> Arrays.fill(vectors[0], (int) range.from(), (int) range.to() + 1, 1));
    }

    public static Plan<Long> residue(FixedPairs fixed, long n, long modulus) {
        return new Plan<>(CountCosts.residueBySteps(fixed, n), () -> {
            Graph graph = fixed.graph();
            IntervalMatrix matrix = graph.close().matrix();
            if (!fixed.isCyclic()) {
                return walks(fixed, matrix, graph.ends(), n - 1, modulus);
            }
            return LongStream.range(0, graph.k())
                    .mapToObj(a -> IntegerSet.range(a, a))
                    .mapToLong(only -> walks(fixed, matrix, new Ends(graph.k(), only, only), n, modulus))
                    .reduce(0, (a, b) -> (a + b) % modulus);
        });
    }

    private static long walks(FixedPairs fixed, IntervalMatrix matrix, Ends ends, long steps, long modulus) {
        Steps walks = new Steps(matrix, fixed.pair(), (int) fixed.m(), ends.ends(), modulus);
        for (long step = 0; step < steps; step++) {
            walks.step();
        }
        return sum(walks.step()[(int) fixed.m()], ends.starts(), modulus);
    }

    /** Makes the walks one letter longer. Returns the prefix sums, over their first letters, that they had before. */
    public long[][] step() {
        int k = matrix.size();
        long[][] before = new long[vectors.length][];
        long[] carried = new long[k];
        for (int j = 0; j < vectors.length; j++) {
            long[] vector = vectors[j];
            before[j] = matrix.multiply(vector, modulus);
            long total = before[j][k];
            for (int a = 0; a < k; a++) {
                long close = vector[a];
                long jump = total - close + (total < close ? modulus : 0);
                long sum = carried[a] + (counted == Pair.CLOSE ? jump : close);
                vector[a] = sum - (sum >= modulus ? modulus : 0);
                carried[a] = counted == Pair.CLOSE ? close : jump;
            }
        }
        return before;
    }

    /** The walks that start with one of these letters, from such prefix sums. */
    public static long sum(long[] prefixSums, IntegerSet letters, long modulus) {
        long sum = 0;
        for (IntegerSet.Range range : letters.ranges()) {
            sum = Math.floorMod(sum + prefixSums[(int) range.to() + 1] - prefixSums[(int) range.from()], modulus);
        }
        return sum;
    }
}

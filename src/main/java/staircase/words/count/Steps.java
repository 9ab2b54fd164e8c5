package staircase.words.count;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Internal;
import staircase.work.Plan;

/** One count modulo a number, by stepping a vector through the transfer matrix: for a large alphabet and a short word. */
@Internal
public final class Steps {
    private Steps() {}

    public static Plan<Long> residue(FixedPairs fixed, long n, long modulus) {
        return new Plan<>(CountCosts.residueBySteps(fixed, n), () -> {
            Graph graph = fixed.graph();
            IntervalMatrix matrix = graph.close().matrix();
            if (!fixed.isCyclic()) {
                return walks(fixed, matrix, graph.ends(), n - 1, modulus);
            }
            return LongStream.range(0, graph.k())
                    .map(a -> walks(
                            fixed,
                            matrix,
                            new Ends(graph.k(), IntegerSet.range(a, a), IntegerSet.range(a, a)),
                            n,
                            modulus))
                    .reduce(0, (a, b) -> (a + b) % modulus);
        });
    }

    /** Vector j holds, for each letter, the walks from it to the ends with j counted pairs. */
    private static long walks(FixedPairs fixed, IntervalMatrix matrix, Ends ends, long steps, long modulus) {
        int k = matrix.size();
        long[][] vectors = new long[(int) fixed.m() + 1][k];
        ends.ends().ranges().forEach(range -> Arrays.fill(vectors[0], (int) range.from(), (int) range.to() + 1, 1));
        for (long step = 0; step < steps; step++) {
            long[] carried = new long[k];
            for (long[] vector : vectors) {
                long total = matrix.multiply(vector, modulus)[k];
                for (int a = 0; a < k; a++) {
                    long close = vector[a];
                    long jump = total - close + (total < close ? modulus : 0);
                    long sum = carried[a] + (fixed.pair() == Pair.CLOSE ? jump : close);
                    vector[a] = sum - (sum >= modulus ? modulus : 0);
                    carried[a] = fixed.pair() == Pair.CLOSE ? close : jump;
                }
            }
        }
        return IntStream.range(0, k)
                .filter(ends.starts()::contains)
                .mapToLong(a -> vectors[vectors.length - 1][a])
                .reduce(0, (a, b) -> (a + b) % modulus);
    }
}

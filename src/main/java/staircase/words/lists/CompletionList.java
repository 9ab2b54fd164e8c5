package staircase.words.lists;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.count.FixedPairs;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Meter;
import staircase.work.Plan;

/** The linear or cyclic words of a family, found letter by letter from a table of the ways to complete a word. */
public final class CompletionList implements LetterByLetter {
    private final FixedPairs fixed;
    private final IntervalMatrix close;
    private final int k;
    private final int n;
    private final int m;

    /** The words that start with each letter. Letters run from 0 here. */
    private final List<BigInteger> byFirstLetter;

    /**
     * [r][j][a]: the ways to put r more letters after the letter a with j more counted pairs. A cyclic word's last pair
     * depends on its first letter, so the table is for one first letter at a time.
     */
    private final BigInteger[][][] completions;

    private int tableFor = -1;

    /** The tables are filled again for each batch of words that is taken. */
    public static Plan<Ranking> plan(FixedPairs given, long n, double wanted, double batches) {
        // Fixing m pairs of one kind fixes the others, and the smaller number makes the smaller table.
        long others = given.closure().pairs(n) - given.m();
        FixedPairs fixed = others >= given.m()
                ? given
                : new FixedPairs(given.graph(), given.closure(), given.pair().other(), others);
        double k = (double) fixed.graph().k();
        double tables =
                fixed.isCyclic() ? (reflects(fixed.graph()) ? k / 2 + 1 : k) + Math.min(k * batches, wanted) : 1;
        return new Plan<>(ListCosts.completions(fixed, n, tables, wanted), () -> new CompletionList(fixed, (int) n));
    }

    /** Whether turning the alphabet upside down keeps the words. */
    private static boolean reflects(Graph graph) {
        return graph.ends().areFree()
                && graph.close().isSymmetric()
                && graph.close().offsets().isPresent();
    }

    private CompletionList(FixedPairs fixed, int n) {
        this.fixed = fixed;
        this.close = fixed.graph().close().matrix();
        this.k = close.size();
        this.n = n;
        this.m = (int) fixed.m();
        this.completions = new BigInteger[n][m + 1][k];
        boolean reflects = reflects(fixed.graph());
        List<BigInteger> counts = new ArrayList<>();
        for (int first = 0; first < k; first++) {
            if (reflects && 2 * first >= k) {
                counts.add(counts.get(k - 1 - first));
            } else {
                boolean mayStart = fixed.graph().ends().starts().contains(first);
                counts.add(mayStart ? table(first)[n - 1][m][first] : BigInteger.ZERO);
            }
        }
        this.byFirstLetter = counts;
    }

    private BigInteger[][][] table(int first) {
        if (tableFor == first || (tableFor >= 0 && !fixed.isCyclic())) {
            return completions;
        }
        tableFor = first;
        for (int j = 0; j <= m; j++) {
            for (int a = 0; a < k; a++) {
                boolean mayEnd = fixed.isCyclic()
                        ? j == counted(a, first)
                        : j == 0 && fixed.graph().ends().ends().contains(a);
                completions[0][j][a] = mayEnd ? BigInteger.ONE : BigInteger.ZERO;
            }
        }
        for (int r = 1; r < n; r++) {
            Meter.check();
            BigInteger[] fewer = prefixSums(new BigInteger[0]);
            for (int j = 0; j <= m; j++) {
                BigInteger[] same = prefixSums(completions[r - 1][j]);
                BigInteger[] afterClose = fixed.pair() == Pair.CLOSE ? fewer : same;
                BigInteger[] afterJump = fixed.pair() == Pair.CLOSE ? same : fewer;
                for (int a = 0; a < k; a++) {
                    completions[r][j][a] =
                            window(afterClose, a).add(afterJump[k]).subtract(window(afterJump, a));
                }
                fewer = same;
            }
        }
        return completions;
    }

    private BigInteger[] prefixSums(BigInteger[] values) {
        BigInteger[] sums = new BigInteger[k + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int a = 0; a < values.length; a++) {
            sums[a + 1] = sums[a].add(values[a]);
        }
        return sums;
    }

    /** The sum over the letters close to a. */
    private BigInteger window(BigInteger[] prefixSums, int a) {
        BigInteger sum = BigInteger.ZERO;
        for (int run = close.firstRun(a); run < close.firstRun(a + 1); run++) {
            sum = sum.add(prefixSums[close.end(run)].subtract(prefixSums[close.start(run)]));
        }
        return sum;
    }

    private int counted(int a, int b) {
        return close.has(a, b) == (fixed.pair() == Pair.CLOSE) ? 1 : 0;
    }

    @Override
    public BigInteger total() {
        return byFirstLetter.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    public int cells() {
        return n;
    }

    @Override
    public Prefix emptyPrefix() {
        return new Prefix(byFirstLetter::get, first -> prefix(first, first, n - 1, m));
    }

    /** The prefix with this first and last letter, after which so many letters and counted pairs are still to come. */
    private Prefix prefix(int first, int last, int letters, int pairs) {
        return new Prefix(
                next -> pairs < counted(last, next)
                        ? BigInteger.ZERO
                        : table(first)[letters - 1][pairs - counted(last, next)][next],
                next -> prefix(first, next, letters - 1, pairs - counted(last, next)));
    }
}

package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.work.Meter;
import staircase.work.Plan;

/**
 * The rows of words with no run longer than r, from the rows f_j or g_j of all words, so for an alphabet of any size.
 * If every letter is close to itself, put w = tx and z = (w - w^(r+1)) / (1 - w^(r+1)). Limiting the runs then replaces
 * x by z/t in the generating function. With c_j = [w^n] z^j, for n >= 1:
 *
 * <pre>
 * linear row = sum of c_j t^(n-j) f_j
 * cyclic row = sum of (n/j) c_j t^(n-j) g_j + k t^n (r if r + 1 divides n, and -1 if not)</pre>
 *
 * If no letter is close to itself, the same holds without these powers of t.
 */
record RunRows(Words words) {
    /** For a table by close pairs of words in a line whose only limit is on runs, if all letters or none are close to themselves. */
    static boolean answer(Words words) {
        return RunFormulas.answer(words)
                && words.isByClosePairs()
                && words.layout().equals(Layout.LINE)
                && (words.equalLettersAreClose() || words.closeness().loops().isEmpty());
    }

    /** The rows of lengths first..last. */
    Plan<List<List<DecimalInteger>>> rows(long first, long last) {
        return new PairFormulas(words.withBlocks(Blocks.NONE))
                .rows(0, last)
                .then(ShapeCosts.runRows(words, first, last), anyRuns -> {
                    BigInteger[][] powers = powersOfZ((int) last);
                    return IntStream.rangeClosed((int) first, (int) last)
                            .mapToObj(n -> n == 0 ? anyRuns.get(0) : row(n, powers, anyRuns))
                            .toList();
                });
    }

    private int run() {
        return words.blocks().run();
    }

    /** [j][n] is the coefficient of w^n in z^j, from z^j (1 - w^(r+1)) = z^(j-1) (w - w^(r+1)). */
    private BigInteger[][] powersOfZ(int last) {
        BigInteger[][] c = new BigInteger[last + 1][last + 1];
        Arrays.stream(c).forEach(power -> Arrays.fill(power, BigInteger.ZERO));
        c[0][0] = BigInteger.ONE;
        for (int j = 1; j <= last; j++) {
            for (int n = j; n <= last; n++) {
                int back = n - run() - 1;
                c[j][n] = back < 0 ? c[j - 1][n - 1] : c[j - 1][n - 1].add(c[j][back].subtract(c[j - 1][back]));
            }
        }
        return c;
    }

    private List<DecimalInteger> row(int n, BigInteger[][] c, List<List<DecimalInteger>> anyRuns) {

        boolean cyclic = words.shape() == Shape.CYCLIC;
        int loop = words.equalLettersAreClose() ? 1 : 0;
        List<DecimalInteger> factors = IntStream.rangeClosed(1, n)
                .mapToObj(j -> cyclic ? c[j][n].multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(j)) : c[j][n])
                .map(DecimalInteger::of)
                .toList();
        List<DecimalInteger> row = new ArrayList<>();
        for (int m = 0; m <= words.pairs(n); m++) {
            Meter.check();
            List<DecimalInteger> counts = new ArrayList<>();
            for (int j = 1; j <= n; j++) {
                int close = m - loop * (n - j);
                boolean isInRow = close >= 0 && close < anyRuns.get(j).size();
                counts.add(isInRow ? anyRuns.get(j).get(close) : DecimalInteger.ZERO);
            }
            row.add(DecimalInteger.dot(factors, counts));
        }
        if (cyclic) {
            DecimalInteger forEachLetter = DecimalInteger.of(n % (run() + 1) == 0 ? run() : -1);
            row.set(loop * n, row.get(loop * n).plus(forEachLetter.times(DecimalInteger.of(words.k()))));
        }
        return List.copyOf(row);
    }
}

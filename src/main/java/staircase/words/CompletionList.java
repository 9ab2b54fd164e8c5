package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.work.Cost;
import staircase.work.Deadline;
import staircase.work.Plan;

/** The linear or cyclic words of a family, found letter by letter from a table of the ways to complete a word. */
final class CompletionList extends WordList {
    private final FixedPairs fixed;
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

    static Plan<WordList> plan(Words words, long n, long wanted) {
        // Fixing m pairs of one kind fixes the others, and the smaller number makes the smaller table.
        FixedPairs given = words.fixed();
        long others = words.shape().pairs(n) - words.m();
        FixedPairs fixed = others >= words.m()
                ? given
                : new FixedPairs(
                        given.band(), given.cyclic(), given.pair() == Pair.CLOSE ? Pair.JUMP : Pair.CLOSE, others);
        double k = (double) words.k();
        double cells = n * k * (fixed.m() + 1.0);
        double bits = fixed.bits(n);
        double tables = fixed.cyclic() ? k / 2 + 1 + Math.min(k, (double) wanted) : 1;
        double nanos = tables * cells * (150 + bits / 8) + wanted * k * n * (20 + bits / 40);
        return new Plan<>(
                Cost.ofNanos(nanos, cells * (70 + bits / 15) + 100.0 * n * (fixed.m() + 1)),
                () -> new CompletionList(fixed, (int) n));
    }

    private CompletionList(FixedPairs fixed, int n) {
        this.fixed = fixed;
        this.k = (int) fixed.band().k();
        this.n = n;
        this.m = (int) fixed.m();
        this.completions = new BigInteger[n][m + 1][k];
        List<BigInteger> counts = new ArrayList<>();
        for (int first = 0; first < k; first++) { // reflecting the alphabet gives the second half
            counts.add(2 * first >= k ? counts.get(k - 1 - first) : table(first)[n - 1][m][first]);
        }
        this.byFirstLetter = counts;
    }

    private BigInteger[][][] table(int first) {
        if (tableFor == first || (tableFor >= 0 && !fixed.cyclic())) {
            return completions;
        }
        tableFor = first;
        for (int j = 0; j <= m; j++) {
            for (int a = 0; a < k; a++) {
                completions[0][j][a] = j == (fixed.cyclic() ? counted(a, first) : 0) ? BigInteger.ONE : BigInteger.ZERO;
            }
        }
        for (int r = 1; r < n; r++) {
            Deadline.check();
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
        int d = (int) fixed.band().d();
        return prefixSums[Math.min(k, a + d + 1)].subtract(prefixSums[Math.max(0, a - d)]);
    }

    private int counted(int a, int b) {
        return (Math.abs(a - b) <= fixed.band().d()) == (fixed.pair() == Pair.CLOSE) ? 1 : 0;
    }

    /** The words that go on from these letters with one more, when {@code left} counted pairs are still to come. */
    private BigInteger through(List<Integer> letters, int next, int left) {
        if (letters.isEmpty()) {
            return byFirstLetter.get(next);
        }
        int after = left - spent(letters, next);
        return after < 0 ? BigInteger.ZERO : table(letters.get(0))[n - 1 - letters.size()][after][next];
    }

    private int spent(List<Integer> letters, int next) {
        return letters.isEmpty() ? 0 : counted(letters.get(letters.size() - 1), next);
    }

    @Override
    public BigInteger total() {
        return byFirstLetter.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    Word unrank(BigInteger rank) {
        Deadline.check();
        List<Integer> letters = new ArrayList<>();
        BigInteger rest = rank;
        int left = m;
        while (letters.size() < n) {
            int next = 0;
            for (; rest.compareTo(through(letters, next, left)) >= 0; next++) {
                rest = rest.subtract(through(letters, next, left));
            }
            left -= spent(letters, next);
            letters.add(next);
        }
        return new Word(letters.stream().map(letter -> letter + 1L).toList());
    }

    @Override
    BigInteger rank(Word word) {
        List<Integer> letters = new ArrayList<>();
        BigInteger rank = BigInteger.ZERO;
        int left = m;
        for (long letter : word.letters()) {
            int next = (int) letter - 1;
            for (int smaller = 0; smaller < next; smaller++) {
                rank = rank.add(through(letters, smaller, left));
            }
            left -= spent(letters, next);
            letters.add(next);
        }
        return rank;
    }
}

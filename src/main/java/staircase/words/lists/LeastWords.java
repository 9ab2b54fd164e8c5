package staircase.words.lists;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.words.count.FixedPairs;
import staircase.words.walks.Pair;
import staircase.work.Meter;

/**
 * Generates the least words of necklaces, bracelets or Lyndon words in order (Fredricksen, Kessler and Maiorana).
 *
 * <p>A prefix can start a necklace only if each letter is at least the one a period before it. It is also given up if
 * no completion has the right number of pairs, and for a bracelet, if it is greater than its own reverse.
 */
final class LeastWords {
    private final Orbits orbits;
    private final FixedPairs fixed;
    private final int n;
    private final long[] letters;

    /** For the prefix of each length: its period, and its counted pairs. */
    private final int[] periods;

    private final long[] counted;

    /** The rule's matrix, where prefixes are pruned: for a family, and more than two letters. */
    private final @Nullable IntervalMatrix close;

    /** [r][j]: the letters after which r more, none below the first letter, can close the word with j more pairs. */
    private BitSet[][] completable = new BitSet[0][];

    private int length;

    LeastWords(Orbits orbits, int n) {
        this.orbits = orbits;
        this.fixed = orbits.cyclic();
        this.n = n;
        this.letters = new long[n];
        this.periods = new int[n + 1];
        this.counted = new long[n + 1];
        this.close = orbits.restricted() && n > 2 ? fixed.graph().close().matrix() : null;
    }

    long[] word() {
        return letters.clone();
    }

    /** Goes to the next word. There must be one. */
    void advance() {
        if (n == 0) {
            return;
        }
        long next = length == n ? letters[--length] + 1 : 0;
        for (long tries = 0; ; tries++) {
            if (tries % 1024 == 0) {
                Meter.check();
            }
            if (next >= fixed.graph().k()) {
                next = letters[--length] + 1;
            } else if (!extend(next)) {
                next++;
            } else if (length < n) {
                next = letters[length - periods[length]];
            } else if (isWhole()) {
                return;
            } else {
                next = letters[--length] + 1;
            }
        }
    }

    private boolean extend(long letter) {
        if (length == 0 && close != null) {
            completable = completions(close, (int) letter);
        }
        letters[length] = letter;
        long pairs = length == 0 ? 0 : counted[length] + counts(letters[length - 1], letter);
        boolean feasible = pairs <= fixed.m()
                && (close == null || completable[n - 1 - length][(int) (fixed.m() - pairs)].get((int) letter));
        if (!feasible || (orbits.reflected() && isAboveItsReverse(length))) {
            return false;
        }
        periods[length + 1] = length > 0 && letter == letters[length - periods[length]] ? periods[length] : length + 1;
        counted[++length] = pairs;
        return true;
    }

    private boolean isAboveItsReverse(int last) {
        for (int i = 0; 2 * i < last; i++) {
            if (letters[i] != letters[last - i]) {
                return letters[i] > letters[last - i];
            }
        }
        return false;
    }

    private boolean isWhole() {
        return n % periods[n] == 0
                && counted[n] + counts(letters[n - 1], letters[0]) == fixed.m()
                && isLeast(letters, orbits);
    }

    private int counts(long a, long b) {
        if (!orbits.restricted()) {
            return 0;
        }
        boolean isClose = close != null
                ? close.has((int) a, (int) b)
                : fixed.graph().close().after(a).contains(b);
        return isClose == (fixed.pair() == Pair.CLOSE) ? 1 : 0;
    }

    private BitSet[][] completions(IntervalMatrix matrix, int first) {
        int k = matrix.size();
        BitSet[][] table = new BitSet[n][(int) fixed.m() + 1];
        for (int r = 0; r < n; r++) {
            Meter.check();
            BitSet[] byClose = new BitSet[table[r].length];
            BitSet[] byJump = new BitSet[table[r].length];
            for (int j = 0; j < table[r].length; j++) {
                BitSet targets = r > 0 ? table[r - 1][j] : new BitSet();
                if (r == 0 && j == 0) {
                    targets.set(first);
                }
                int[] hits = matrix.onesIn(targets);
                int all = targets.cardinality();
                byClose[j] = new BitSet();
                byJump[j] = new BitSet();
                for (int a = first; a < k; a++) {
                    byClose[j].set(a, hits[a] > 0);
                    byJump[j].set(a, hits[a] < all);
                }
                table[r][j] = (BitSet) (fixed.pair() == Pair.CLOSE ? byJump : byClose)[j].clone();
                if (j > 0) {
                    table[r][j].or((fixed.pair() == Pair.CLOSE ? byClose : byJump)[j - 1]);
                }
            }
        }
        return table;
    }

    /** Whether no rotation is less, nor for a bracelet a reflection; and for a Lyndon word, whether all are greater. */
    static boolean isLeast(long[] word, Orbits orbits) {
        for (int start = 0; start < word.length; start++) {
            int rotated = start == 0 ? 1 : compare(word, start, 1);
            if (rotated < 0
                    || (rotated == 0 && orbits.aperiodic())
                    || (orbits.reflected() && compare(word, start, -1) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** The word as read from this place in this direction, against the word itself. */
    private static int compare(long[] word, int start, int direction) {
        for (int i = 0; i < word.length; i++) {
            long letter = word[Math.floorMod(start + direction * i, word.length)];
            if (letter != word[i]) {
                return Long.compare(letter, word[i]);
            }
        }
        return 0;
    }
}

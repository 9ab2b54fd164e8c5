package staircase.words;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import staircase.work.Cost;
import staircase.work.Plan;

/** Necklaces or bracelets, each as its least word. They are found by trying every word, so sizes must be small. */
final class OrbitList extends WordList {
    private static final int MAX_WORDS = 1_000_000;
    private static final int MAX_LENGTH = 20;

    private final NumeralList all;

    /** The numbers, among all words, of those in this list. */
    private final int[] members;

    static Plan<WordList> plan(Words words, long n) {
        double tried = Math.pow((double) words.k(), (double) n);
        if (tried > MAX_WORDS || n > MAX_LENGTH) {
            return Plan.refused(
                    "Necklaces and bracelets are listed only while k^n is at most 1,000,000 and n at most 20.");
        }
        return new Plan<>(Cost.ofNanos(tried * (200 + 15.0 * n), 12 * tried), () -> new OrbitList(words, (int) n));
    }

    private OrbitList(Words words, int n) {
        this.all = new NumeralList(words.withFamily(Family.ALL, 0), n);
        this.members = IntStream.range(0, all.total().intValueExact())
                .filter(number -> isLeast(number, words.k(), n, words.shape()))
                .filter(number -> words.contains(all.unrank(BigInteger.valueOf(number))))
                .toArray();
    }

    private boolean isLeast(int number, long k, int n, Shape shape) {
        long top = all.total().longValue() / k;
        long reversed = 0;
        for (long i = 0, rest = number; i < n; i++, rest /= k) {
            reversed = reversed * k + rest % k;
        }
        long rotated = number;
        for (int i = 0; i < n; i++) {
            rotated = rotated % top * k + rotated / top;
            reversed = reversed % top * k + reversed / top;
            if (rotated < number || (shape == Shape.BRACELET && reversed < number)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public BigInteger total() {
        return BigInteger.valueOf(members.length);
    }

    @Override
    Word unrank(BigInteger rank) {
        return all.unrank(BigInteger.valueOf(members[rank.intValueExact()]));
    }

    @Override
    BigInteger rank(Word word) {
        return BigInteger.valueOf(Arrays.binarySearch(members, all.rank(word).intValueExact()));
    }
}

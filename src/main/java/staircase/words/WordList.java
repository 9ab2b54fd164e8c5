package staircase.words;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import staircase.work.Internal;
import staircase.work.Plan;

/** The words of one length in lexicographic order, numbered from 0, reached without passing those before. */
public abstract class WordList {
    @Internal
    public WordList() {}

    /** A list from which up to {@code wanted} words will be taken. It is not safe for several threads. */
    public static Plan<WordList> of(Words words, long n, long wanted) {
        return words.shape().upToSymmetry()
                ? OrbitList.forAnyUse(words, n, wanted)
                : forPage(words, n, BigInteger.ZERO, wanted);
    }

    /** A list from which one page will be taken. Only necklaces and their kin cost more for a later one. */
    @Internal
    public static Plan<WordList> forPage(Words words, long n, BigInteger offset, long wanted) {
        Plan<WordList> list = words.shape().upToSymmetry()
                ? OrbitList.paging(words, n, offset.doubleValue() + wanted)
                : plain(words, n, (double) wanted, 1);
        return list.then(ListCosts.taking(words, n, wanted), same -> same);
    }

    /** A list from which one sample will be taken. */
    @Internal
    public static Plan<WordList> forSample(Words words, long n, long wanted) {
        return words.shape().upToSymmetry()
                ? OrbitList.sampling(words, n, wanted).then(ListCosts.taking(words, n, wanted), same -> same)
                : of(words, n, wanted);
    }

    /** Linear or cyclic words. */
    @Internal
    public static Plan<WordList> plain(Words words, long n, double wanted, double batches) {
        boolean allOrNone = (words.family() == Family.ALL && words.hasFreeEnds())
                || n == 0
                || words.m() > words.shape().pairs(n);
        return allOrNone
                ? Plan.free(() -> new NumeralList(words, (int) n))
                : CompletionList.plan(words, n, wanted, batches);
    }

    public abstract BigInteger total();

    /** The word with this number, which is below the total. */
    abstract Word unrank(BigInteger rank);

    /** The number of a word that is in the list. */
    abstract BigInteger rank(Word word);

    /** Up to {@code limit} words, from number {@code offset} on. */
    public final List<Word> page(BigInteger offset, int limit) {
        return Stream.iterate(offset, rank -> rank.compareTo(total()) < 0, BigInteger.ONE::add)
                .limit(limit)
                .map(this::unrank)
                .toList();
    }

    /** Independent uniform words; none if the list is empty. A longer sample starts with the shorter one. */
    public final List<Word> sample(long seed, int limit) {
        return total().signum() == 0 ? List.of() : draw(new SeededDraws(seed), limit);
    }

    @Internal
    public List<Word> draw(SeededDraws draws, int limit) {
        List<BigInteger> ranks =
                Stream.generate(() -> draws.below(total())).limit(limit).toList();
        Map<BigInteger, Word> words = new HashMap<>();
        new TreeSet<>(ranks).forEach(rank -> words.put(rank, unrank(rank))); // in order, each table is built once
        return ranks.stream().map(words::get).toList();
    }
}

package staircase.words;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import staircase.work.Cost;
import staircase.work.Plan;

/** The words of one length in lexicographic order, numbered from 0, reached without passing those before. */
public abstract class WordList {
    WordList() {}

    /** A list from which up to {@code wanted} words will be taken. It is not safe for several threads. */
    public static Plan<WordList> of(Words words, long n, long wanted) {
        double bits = words.withFamily(Family.ALL, 0).bits(n);
        double count = wanted + 1.0; // finding and printing the total costs as much as a word
        Cost taking = Cost.ofNanos(
                count * (n + 1.0) * (300 + 15 * Band.log2(words.k()) + bits / 2.5), count * (n + 4.0) * 40);
        Plan<WordList> list = words.shape().upToSymmetry()
                ? OrbitList.plan(words, n)
                : words.family() == Family.ALL
                                || n == 0
                                || words.m() > words.shape().pairs(n)
                        ? Plan.free(() -> new NumeralList(words, (int) n))
                        : CompletionList.plan(words, n, wanted);
        return list.then(taking, same -> same);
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
        if (total().signum() == 0) {
            return List.of();
        }
        SeededDraws draws = new SeededDraws(seed);
        List<BigInteger> ranks =
                Stream.generate(() -> draws.below(total())).limit(limit).toList();
        Map<BigInteger, Word> words = new HashMap<>();
        new TreeSet<>(ranks).forEach(rank -> words.put(rank, unrank(rank))); // in order, each table is built once
        return ranks.stream().map(words::get).toList();
    }
}

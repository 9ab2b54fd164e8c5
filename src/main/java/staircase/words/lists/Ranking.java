package staircase.words.lists;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Words in lexicographic order, numbered from 0. Here their letters run from 0 too. */
public interface Ranking {
    BigInteger total();

    /** The word with this number, which is below the total. */
    long[] unrank(BigInteger rank);

    /** The number of a word that is in the list. */
    BigInteger rank(long[] word);

    /** Independent uniform words. */
    default List<long[]> draw(SeededDraws draws, int limit) {
        List<BigInteger> ranks =
                Stream.generate(() -> draws.below(total())).limit(limit).toList();
        Map<BigInteger, long[]> words = new HashMap<>();
        new TreeSet<>(ranks).forEach(rank -> words.put(rank, unrank(rank))); // in order, each table is built once
        return ranks.stream().map(words::get).toList();
    }
}

package staircase.words.lists;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Necklaces, bracelets or Lyndon words, each as its least word. They are generated in order, so a later page takes longer. */
public final class OrbitList implements Ranking {
    /** Up to these sizes a draw is a place in the list. Shared links depend on that, so they must never change. */
    public static final int DRAWN_BY_PLACE = 1_000_000;

    private static final int DRAWN_BY_PLACE_LENGTH = 20;

    private final Orbits orbits;
    private final int n;
    private final BigInteger total;
    private final Supplier<Ranking> cyclic;
    private @Nullable LeastWords generator;

    /** How many words the generator has given. */
    private long given;

    /** The list of the cyclic words is made only for drawing from a long list. */
    public OrbitList(Orbits orbits, int n, BigInteger total, Supplier<Ranking> cyclic) {
        this.orbits = orbits;
        this.n = n;
        this.total = total;
        this.cyclic = cyclic;
    }

    public static boolean drawsByPlace(long k, long n) {
        return Math.pow((double) k, (double) n) <= DRAWN_BY_PLACE && n <= DRAWN_BY_PLACE_LENGTH;
    }

    @Override
    public BigInteger total() {
        return total;
    }

    /** Each orbit has one least word, so uniform cyclic words give uniform orbits if all the others are thrown away. */
    @Override
    public List<long[]> draw(SeededDraws draws, int limit) {
        if (drawsByPlace(orbits.cyclic().graph().k(), n)) {
            return Ranking.super.draw(draws, limit);
        }
        Ranking all = cyclic.get();
        return Stream.generate(() -> all.draw(draws, (int) orbits.turns(n)))
                .flatMap(List::stream)
                .filter(word -> LeastWords.isLeast(word, orbits))
                .limit(limit)
                .toList();
    }

    @Override
    public BigInteger rank(long[] word) {
        return Stream.iterate(BigInteger.ZERO, BigInteger.ONE::add)
                .filter(rank -> Arrays.equals(unrank(rank), word))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public long[] unrank(BigInteger rank) {
        if (generator == null || rank.longValueExact() < given) {
            generator = new LeastWords(orbits, n);
            given = 0;
        }
        for (; given <= rank.longValueExact(); given++) {
            generator.advance();
        }
        return generator.word();
    }
}

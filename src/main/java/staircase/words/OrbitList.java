package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * Necklaces, bracelets or Lyndon words, each as its least word. They are generated in order, so a later page takes
 * longer. The total comes from Burnside's sum.
 */
@Internal
public final class OrbitList extends WordList {
    /** Up to these sizes a draw is a place in the list. Shared links depend on that, so they must never change. */
    private static final int DRAWN_BY_PLACE = 1_000_000;

    private static final int DRAWN_BY_PLACE_LENGTH = 20;

    private final Words words;
    private final int n;
    private final BigInteger total;
    private @Nullable LeastWords generator;

    /** How many words the generator has given. */
    private long given;

    private OrbitList(Words words, int n, BigInteger total) {
        this.words = words;
        this.n = n;
        this.total = total;
    }

    private static Plan<WordList> plan(Words words, long n, Cost use) {
        return Counts.term(words, n).then(use, total -> new OrbitList(words, (int) n, total.toBigInteger()));
    }

    public static Plan<WordList> paging(Words words, long n, double reached) {
        return plan(words, n, ListCosts.generating(words, n, reached));
    }

    public static Plan<WordList> sampling(Words words, long n, long wanted) {
        return plan(
                words,
                n,
                drawsByPlace(words, n)
                        ? ListCosts.generating(words, n, DRAWN_BY_PLACE)
                        : cyclic(words, n, wanted).cost());
    }

    /** Any page of a short list, and the first page of a long one. */
    public static Plan<WordList> forAnyUse(Words words, long n, long wanted) {
        return WordList.forSample(words, n, wanted)
                .then(
                        drawsByPlace(words, n) ? Cost.NONE : ListCosts.generating(words, n, (double) wanted),
                        same -> same);
    }

    private static boolean drawsByPlace(Words words, long n) {
        return Math.pow((double) words.k(), (double) n) <= DRAWN_BY_PLACE && n <= DRAWN_BY_PLACE_LENGTH;
    }

    /** About how many cyclic words make one of these. */
    private static long turns(Words words, long n) {
        return Math.max(1, words.shape() == Shape.BRACELET ? 2 * n : n);
    }

    private static Plan<WordList> cyclic(Words words, long n, long wanted) {
        double drawn = 2.0 * (wanted + 1) * turns(words, n);
        return WordList.plain(words.withShape(Shape.CYCLIC), n, drawn, wanted + 2.0)
                .then(ListCosts.taking(words, n, turns(words, n)).repeated(wanted + 1.0), same -> same);
    }

    @Override
    public BigInteger total() {
        return total;
    }

    /** Each orbit has one least word, so uniform cyclic words give uniform orbits if all the others are thrown away. */
    @Override
    List<Word> draw(SeededDraws draws, int limit) {
        if (drawsByPlace(words, n)) {
            return super.draw(draws, limit);
        }
        WordList cyclic = cyclic(words, n, limit).run();
        return Stream.generate(() -> cyclic.draw(draws, (int) turns(words, n)))
                .flatMap(List::stream)
                .filter(word -> LeastWords.isLeast(
                        word.letters().stream().mapToLong(Long::longValue).toArray(), words.shape()))
                .limit(limit)
                .toList();
    }

    @Override
    Word unrank(BigInteger rank) {
        if (generator == null || rank.longValueExact() < given) {
            generator = new LeastWords(words, n);
            given = 0;
        }
        for (; given <= rank.longValueExact(); given++) {
            generator.advance();
        }
        return generator.word();
    }

    @Override
    BigInteger rank(Word word) {
        return Stream.iterate(BigInteger.ZERO, BigInteger.ONE::add)
                .filter(rank -> unrank(rank).equals(word))
                .findFirst()
                .orElseThrow();
    }
}

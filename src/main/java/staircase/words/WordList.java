package staircase.words;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.words.lists.ListCosts;
import staircase.words.lists.OrbitList;
import staircase.words.lists.Orbits;
import staircase.words.lists.Ranking;
import staircase.words.lists.SeededDraws;
import staircase.work.Cost;
import staircase.work.Plan;

/** The words of one length in lexicographic order, numbered from 0, reached without passing those before. */
public final class WordList {
    private final Ranking ranking;
    private final BigInteger total;

    private WordList(Ranking ranking) {
        this.ranking = ranking;
        this.total = ranking.total();
    }

    /** A list from which one page will be taken. Only necklaces and their kin cost more for a later one. */
    public static Plan<WordList> forPage(Engine engine, long n, BigInteger offset, long wanted) {
        return list(engine, n, wanted, orbits -> ListCosts.generating(orbits, n, offset.doubleValue() + wanted));
    }

    /** A list from which one sample will be taken. It is not safe for several threads. */
    public static Plan<WordList> forSample(Engine engine, long n, long wanted) {
        Words words = engine.words();
        Function<Orbits, Cost> drawing = orbits -> OrbitList.drawsByPlace(words.k(), n)
                ? ListCosts.generating(orbits, n, OrbitList.DRAWN_BY_PLACE)
                : cyclic(words, n, wanted).cost();
        return list(engine, n, wanted, drawing);
    }

    /** The offset at which the list has this word, which must be one of the words. */
    public static Plan<BigInteger> place(Engine engine, Word word) {
        long n = word.letters().size() / engine.words().layout().height();
        double bits = engine.bits((double) n);
        long[] fromZero = word.listed(engine.words().shape()).letters().stream()
                .mapToLong(letter -> letter - 1)
                .toArray();
        return list(engine, n, 1, orbits -> ListCosts.generating(orbits, n, Math.pow(2, bits) / n))
                .map(list -> list.ranking.rank(fromZero));
    }

    private static Plan<WordList> list(Engine engine, long n, long wanted, Function<Orbits, Cost> ofOrbits) {
        Words words = engine.words();
        Function<DecimalInteger, Ranking> orbitList = total -> new OrbitList(
                orbits(words),
                (int) n,
                total.toBigInteger(),
                () -> cyclic(words, n, wanted).run());
        Plan<Ranking> ranking = words.shape().upToSymmetry()
                ? engine.term(n).then(ofOrbits.apply(orbits(words)), orbitList)
                : engine.ranking(n, (double) wanted, 1);
        long cells = (long) Math.min(1e18, (double) n * words.layout().height());
        return ranking.then(ListCosts.taking(words.k(), cells, wanted), WordList::new);
    }

    private static Orbits orbits(Words words) {
        Shape shape = words.shape();
        boolean restricted = words.family() != Family.ALL;
        return new Orbits(PairFormulas.fixedPairs(words), restricted, shape == Shape.BRACELET, shape == Shape.LYNDON);
    }

    /** The cyclic words that so many orbits are drawn from. */
    private static Plan<Ranking> cyclic(Words words, long n, long wanted) {
        long turns = orbits(words).turns(n);
        return Engine.of(words.withShape(Shape.CYCLIC))
                .ranking(n, 2.0 * (wanted + 1) * turns, wanted + 2.0)
                .plus(ListCosts.taking(words.k(), n, turns).repeated(wanted + 1.0));
    }

    public BigInteger total() {
        return total;
    }

    /** Up to {@code limit} words, from number {@code offset} on. */
    public List<Word> page(BigInteger offset, int limit) {
        return Stream.iterate(offset, rank -> rank.compareTo(total) < 0, BigInteger.ONE::add)
                .limit(limit)
                .map(ranking::unrank)
                .map(WordList::word)
                .toList();
    }

    /** Independent uniform words; none if the list is empty. A longer sample starts with the shorter one. */
    public List<Word> sample(long seed, int limit) {
        return total.signum() == 0
                ? List.of()
                : ranking.draw(new SeededDraws(seed), limit).stream()
                        .map(WordList::word)
                        .toList();
    }

    private static Word word(long[] fromZero) {
        return new Word(Arrays.stream(fromZero).mapToObj(letter -> letter + 1).toList());
    }
}

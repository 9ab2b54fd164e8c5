package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.words.automaton.PairCounting;
import staircase.words.automaton.TransferGraph;
import staircase.words.count.CountCosts;
import staircase.words.lists.Ranking;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Counts one set of words. {@link Engines} chooses how, and nothing else needs to know. Each method gives a plan with its
 * cost, which is a refusal if the words are past a fixed limit.
 */
public interface Engine {
    /** What only some words have. */
    enum Result {
        POLYNOMIAL_IN_K,
        /** The mean and variance in n. With them come gamma and the limit law. */
        MOMENTS
    }

    /** An engine that shares its automata with no other. */
    static Engine of(Words words) {
        return new Engines().of(words);
    }

    Words words();

    /** Where to get the engines of related words, so that no automaton is built twice. */
    Engines engines();

    /** Why these words do not have such a result, as a sentence; nothing if they have it. */
    Optional<String> whyNo(Result result);

    default boolean has(Result result) {
        return whyNo(result).isEmpty();
    }

    /** The words of length n by their close pairs, whatever the family. */
    Plan<Distribution> row(long n);

    /** The rows of lengths 0..n. */
    Plan<List<List<DecimalInteger>>> triangle(long n);

    /** The counts of lengths 0..n. */
    Plan<List<DecimalInteger>> sequence(long n);

    /** The count of length n. */
    Plan<DecimalInteger> term(long n);

    /** The count of length n modulo a number above 1. */
    Plan<BigInteger> termModulo(long n, long modulus);

    /** The generating function in x of the counts by length, in lowest terms. The words are linear or cyclic. */
    Plan<RationalFunction> function();

    /** The generating function in x and t of the rows. */
    Plan<BivariateFunction> functionOfRows();

    /** How the counts with this generating function grow. */
    Growth growth(RationalFunction function);

    /** The linear or cyclic words in order, of which so many are wanted, in so many batches. */
    Plan<Ranking> ranking(long n, double wanted, double batches);

    /** Why the counts obey a recurrence of that order, in ASCII, if the reason is not the size of a transfer matrix. */
    default Optional<String> reasonForOrder() {
        return Optional.empty();
    }

    /** A bound on the order of the recurrence of the counts. */
    UpperBound order();

    /** The same for the rows. */
    UpperBound orderOfRows();

    /** About the bits in a coefficient of the recurrence. */
    double coefficientBits();

    /** At least the bits in the count of length n, for estimates. By default, that of all arrays. */
    default double bits(long n) {
        return 1 + (double) n * words().layout().height() * AlgebraCosts.log2((double) words().k());
    }

    /** The cost of {@link #growth}. */
    default Cost growthCost() {
        return AlgebraCosts.asymptotes(order().value(), coefficientBits(), words().m() + 1.0);
    }

    /** The cost of printing the generating function. */
    default Cost printingCost() {
        return CountCosts.printing(order().value(), coefficientBits());
    }

    /** The graph whose walks are these words, if it is small. Where the family allows some counted pairs, t marks them. */
    default Optional<TransferGraph> transferGraph() {
        Family family = words().family();
        PairCounting counting = family == Family.ALL
                ? (words().leadsWithTotal() ? PairCounting.NONE : PairCounting.ROWS)
                : new PairCounting(family.counted, 0, family.takesM() ? PairCounting.ANY : 0, family.takesM());
        return TransferGraph.of(AutomatonEngine.constraints(words(), counting));
    }

    /** For a part of a page that may be left out: the same engine, but it refuses to build a large automaton. */
    default Engine smallOnly() {
        return engines().smallOnly().of(words());
    }

    /** The engine of the same words in another family. */
    default Engine inFamily(Family family, long m) {
        return engines().of(words().withFamily(family, m));
    }

    /** A result for each alphabet from 1 to k letters. Each has its own automaton, which is dropped after use. */
    default <T> Plan<List<T>> forEachAlphabet(Function<Engine, Plan<T>> result) {
        Cost largest = result.apply(this).cost();
        return new Plan<>(
                ShapeCosts.alphabets(words().k(), largest, engines().cost()),
                () -> LongStream.rangeClosed(1, words().k())
                        .mapToObj(k -> result.apply(k == words().k() ? this : of(words().withK(k)))
                                .run())
                        .toList());
    }

    /** The sequences for the alphabets 1..k. */
    default Plan<List<List<DecimalInteger>>> array(long n) {
        return forEachAlphabet(engine -> engine.sequence(n)).plus(ShapeCosts.array(words(), n));
    }
}

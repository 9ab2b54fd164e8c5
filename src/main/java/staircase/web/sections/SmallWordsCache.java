package staircase.web.sections;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import staircase.words.PairFormulas;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Keeps a part of a page that is the same for every length, so that a visitor who changes n does not wait for it again.
 * Only the results for small alphabets in a plain line are kept, because they are the most asked for and take little memory.
 */
public final class SmallWordsCache<T> {
    private static final int MOST_LETTERS = 12;
    private static final Cost SMALL = Cost.of(0.05, 5e6);

    private final Cache<Words, T> results =
            Caffeine.newBuilder().maximumSize(64).executor(Runnable::run).build();

    /** The plan's result must depend on the words alone. Its cost stays the same, so that limits do not depend on the cache. */
    public Plan<T> remembering(Words words, Plan<T> plan) {
        return PairFormulas.answer(words)
                        && words.k() <= MOST_LETTERS
                        && plan.cost().fits(SMALL)
                ? new Plan<>(plan.cost(), () -> results.get(words, same -> plan.run()))
                : plan;
    }
}

package staircase.web.views;

import java.math.BigInteger;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** How many words one page draws, and whether a list is within reach at all. */
public final class ListedWords {
    private static final int MAX_LENGTH = 2000;
    private static final int MOST_A_PAGE = 24;
    private static final int PAGE_BYTES = 180_000;

    private ListedWords() {}

    /** The address of a list, or empty if it is past the limit. */
    public static String link(Engine engine, long n) {
        return reaches(engine, n, BigInteger.ZERO)
                ? Links.list(engine.words(), n).toString()
                : "";
    }

    public static boolean reaches(Engine engine, long n, BigInteger offset) {
        return page(engine, n, offset).cost().fits(Cost.LIMIT.times(0.9));
    }

    public static String randomLink(Engine engine, long n) {
        return sample(engine, n).cost().fits(Cost.LIMIT.times(0.9))
                ? Links.list(engine.words(), n).with(Parameter.SEED, 1L).toString()
                : "";
    }

    public static Plan<WordList> page(Engine engine, long n, BigInteger offset) {
        return isOutOfReach(engine, n) ? tooLong() : WordList.forPage(engine, n, offset, perPage(engine.words(), n));
    }

    public static Plan<WordList> sample(Engine engine, long n) {
        return isOutOfReach(engine, n) ? tooLong() : WordList.forSample(engine, n, perPage(engine.words(), n));
    }

    private static boolean isOutOfReach(Engine engine, long n) {
        return n > MAX_LENGTH / engine.words().layout().height();
    }

    private static Plan<WordList> tooLong() {
        return Plan.refused("Words are drawn up to " + Naming.count(MAX_LENGTH, "letter") + ".");
    }

    /** Fewer for long words, to keep the page short. A letter stands in the board, the text and the link. */
    public static int perPage(Words words, long n) {
        long bytesPerLetter = 36 + 2L * Long.toString(words.k()).length();
        long bytesPerColumn =
                bytesPerLetter * (words.layout().isGrid() ? 2L * words.layout().height() : 1);
        return (int) Math.max(1, Math.min(MOST_A_PAGE, PAGE_BYTES / (1 + n * bytesPerColumn)));
    }
}

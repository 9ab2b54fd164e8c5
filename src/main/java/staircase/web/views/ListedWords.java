package staircase.web.views;

import java.math.BigInteger;
import staircase.web.request.Links;
import staircase.wording.Naming;
import staircase.words.Engine;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;

/** The words that one page draws. */
public final class ListedWords {
    private static final int MAX_LENGTH = 2000;
    private static final int MOST_A_PAGE = 24;
    private static final int PAGE_BYTES = 180_000;

    private ListedWords() {}

    /** The address of a list, or empty if its words are too long to draw. */
    static String link(Words words, long n) {
        return isOutOfReach(words, n) ? "" : Links.list(words, n).toString();
    }

    public static Plan<WordList> page(Engine engine, long n, BigInteger offset) {
        return isOutOfReach(engine.words(), n)
                ? tooLong()
                : WordList.forPage(engine, n, offset, perPage(engine.words(), n));
    }

    public static Plan<WordList> sample(Engine engine, long n) {
        return isOutOfReach(engine.words(), n) ? tooLong() : WordList.forSample(engine, n, perPage(engine.words(), n));
    }

    private static boolean isOutOfReach(Words words, long n) {
        return n > MAX_LENGTH / words.layout().height();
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

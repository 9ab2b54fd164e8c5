package staircase.web.views;

import staircase.export.Wording;
import staircase.web.request.Links;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** How many words one page draws, and whether a list is within reach at all. */
@Internal
public final class ListedWords {
    private static final int MAX_LENGTH = 2000;
    private static final int MOST_A_PAGE = 24;
    private static final int PAGE_BYTES = 180_000;

    private ListedWords() {}

    /** The address of a list, or empty if it is past the limit. */
    public static String link(Words words, long n) {
        return plan(words, n).cost().fits(Cost.LIMIT.times(0.9))
                ? Links.list(words, n).toString()
                : "";
    }

    public static Plan<WordList> plan(Words words, long n) {
        return n > MAX_LENGTH
                ? Plan.refused("Words are drawn up to length " + Wording.grouped(MAX_LENGTH) + ".")
                : WordList.of(words, n, perPage(words, n));
    }

    /** Fewer for long words, to keep the page short. A letter stands in the board, the text and the link. */
    public static int perPage(Words words, long n) {
        long bytesPerLetter = 36 + 2L * Long.toString(words.k()).length();
        return (int) Math.max(1, Math.min(MOST_A_PAGE, PAGE_BYTES / (1 + n * bytesPerLetter)));
    }
}

package staircase.web.request;

import java.util.stream.Collectors;
import staircase.identify.Match;
import staircase.words.Word;
import staircase.words.Words;
import staircase.work.Internal;

/** The addresses that carry values. Pages, views and exports ask here, and never one another. */
@Internal
public final class Links {
    public static final String API = "/api/v1/";
    public static final String OPEN_API = API + "openapi.json";

    /** The most alphabets that the array's page shows. */
    public static final int ARRAY_LETTERS = 24;

    private Links() {}

    public static Question calculator(Words words) {
        return Question.of("/", words);
    }

    public static Question calculator(Words words, long n) {
        return Question.of("/", words, n);
    }

    public static Question array(Words words, long n) {
        return Question.of("/array", words, n);
    }

    public static Question list(Words words, long n) {
        return Question.of("/words", words, n);
    }

    public static Question checker(Words words) {
        return Question.of("/check", words);
    }

    public static Question checkerInK(Words words, long n) {
        return Question.of("/check", words, n).without(Parameter.K);
    }

    public static Question checkerForEntry(String entry) {
        return Question.of("/check").with(Parameter.ENTRY, entry);
    }

    /** The page of a match: its row, or its counts as far as the terms went. */
    public static Question calculator(Match match) {
        long last = match.isRow()
                ? match.firstLength()
                : Math.min(40, match.firstLength() + match.otherConvention() + Math.max(10, match.agreed()) - 1);
        return calculator(match.words(), last);
    }

    public static Question kings(long n) {
        return Question.of("/kings").with(Parameter.N, n);
    }

    /** Where a word of letters 1..k is read back, as the visitor writes it. */
    public static Question word(Word word, Words words) {
        long first = words.lettering().first();
        boolean digits = words.k() - 1 + first < 10;
        String text = word.letters().stream()
                .map(letter -> Long.toString(letter - 1 + first))
                .collect(Collectors.joining(digits ? "" : ","));
        return Question.ofAlphabet("/word", words)
                .with(Parameter.W, !digits && word.letters().size() == 1 ? text + "," : text);
    }

    public static Question api(String route, Words words) {
        return Question.of(API + route, words);
    }

    public static Question api(String route, Words words, long n) {
        return Question.of(API + route, words, n);
    }

    public static Question kingsApi(long n) {
        return Question.of(API + "kings").with(Parameter.N, n);
    }
}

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

    public static Address calculator(Words words) {
        return Address.of("/", words);
    }

    public static Address calculator(Words words, long n) {
        return Address.of("/", words, n);
    }

    public static Address array(Words words, long n) {
        return Address.of("/array", words, n);
    }

    public static Address list(Words words, long n) {
        return Address.of("/words", words, n);
    }

    public static Address checker(Words words) {
        return Address.of("/check", words);
    }

    public static Address checkerInK(Words words, long n) {
        return Address.of("/check", words, n).without(Parameter.K);
    }

    public static Address checkerForEntry(String entry) {
        return Address.of("/check").with(Parameter.ENTRY, entry);
    }

    /** The page of a match: its row, or its counts as far as the terms went. */
    public static Address calculator(Match match) {
        long last = match.isRow()
                ? match.firstLength()
                : Math.min(40, match.firstLength() + match.otherConvention() + Math.max(10, match.agreed()) - 1);
        return calculator(match.words(), last);
    }

    public static Address kings(long n) {
        return Address.of("/kings").with(Parameter.N, n);
    }

    /** Where a word of letters 1..k is read back, as the visitor writes it. */
    public static Address word(Word word, Words words) {
        long first = words.lettering().first();
        boolean digits = words.k() - 1 + first < 10;
        String text = word.letters().stream()
                .map(letter -> Long.toString(letter - 1 + first))
                .collect(Collectors.joining(digits ? "" : ","));
        return Address.ofAlphabet("/word", words)
                .with(Parameter.W, !digits && word.letters().size() == 1 ? text + "," : text);
    }

    public static Address api(String route, Words words) {
        return Address.of(API + route, words);
    }

    public static Address api(String route, Words words, long n) {
        return Address.of(API + route, words, n);
    }

    public static Address kingsApi(long n) {
        return Address.of(API + "kings").with(Parameter.N, n);
    }
}

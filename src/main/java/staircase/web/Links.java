package staircase.web;

import java.util.stream.Collectors;
import staircase.words.Word;
import staircase.words.Words;

/** Every address that the site gives out. Pages, views and exports ask here, and never one another. */
final class Links {
    static final String API = "/api/v1/";
    static final String OPEN_API = API + "openapi.json";

    /** The most alphabets that the array's page shows. */
    static final int ARRAY_LETTERS = 24;

    private Links() {}

    static Address calculator(Words words) {
        return Address.of("/", words);
    }

    static Address calculator(Words words, long n) {
        return Address.of("/", words, n);
    }

    static Address array(Words words, long n) {
        return Address.of("/array", words, n);
    }

    static Address list(Words words, long n) {
        return Address.of("/words", words, n);
    }

    static Address checker(Words words) {
        return Address.of("/check", words);
    }

    static Address kings(long n) {
        return Address.of("/kings").with(Parameter.N, n);
    }

    /** Where a word of letters 1..k is read back, written from this first letter on. */
    static Address word(Word word, Words words, long first) {
        boolean digits = words.k() - 1 + first < 10;
        String text = word.letters().stream()
                .map(letter -> Long.toString(letter - 1 + first))
                .collect(Collectors.joining(digits ? "" : ","));
        Address address = Address.of("/word")
                .with(Parameter.W, !digits && word.letters().size() == 1 ? text + "," : text)
                .with(Parameter.K, words.k())
                .with(Parameter.D, words.d());
        return first == 0 ? address.with(Parameter.FIRST, 0) : address;
    }

    static Address api(String route, Words words) {
        return Address.of(API + route, words);
    }

    static Address api(String route, Words words, long n) {
        return Address.of(API + route, words, n);
    }

    static Address kingsApi(long n) {
        return Address.of(API + "kings").with(Parameter.N, n);
    }
}

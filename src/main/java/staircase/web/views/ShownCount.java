package staircase.web.views;

import java.util.function.Supplier;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.web.request.Links;
import staircase.wording.NumberPhrases;
import staircase.words.Engine;
import staircase.words.Words;

/**
 * A count on a page. A long one shows its two ends and its digit count, and opens to the whole.
 *
 * @param whole every digit, unless that would make the page too long; then it is empty
 * @param source where the API has the whole, and after a # which field of the reply it is
 */
public record ShownCount(String shown, int digits, String whole, String source) {
    private static final int SHORT = 24;
    private static final int EMBEDDED = 1200;

    public static ShownCount of(DecimalInteger count, Supplier<String> source) {
        String text = count.toString();
        boolean embedded = text.length() <= EMBEDDED;
        String shown = text.length() <= SHORT ? text : NumberPhrases.ends(text);
        return new ShownCount(shown, text.length(), embedded ? text : "", embedded ? "" : source.get());
    }

    public static ShownCount of(DecimalInteger count, Words words, long n) {
        return of(count, () -> Links.api("term", words, n) + "#value");
    }

    /** An automaton finds a whole row sooner than one far entry of it. */
    static ShownCount ofRow(DecimalInteger count, Engine engine, long n, int m) {
        Words words = engine.words();
        return engine.hasLettersAsStates(true) && words.having().isEmpty()
                ? of(count, words.withValue(m), n)
                : of(count, () -> Links.api("distribution", words, n) + "#counts." + m);
    }

    /** Always whole in the page, since no address gives it. */
    public static ShownCount of(Fraction fraction) {
        String text = fraction.toString();
        String shown = text.length() <= SHORT ? text : text.replaceAll("(\\d{4})\\d{2,}(\\d{3})", "$1…$2");
        return new ShownCount(shown, text.replace("/", "").length(), text, "");
    }

    public boolean abridged() {
        return !shown.equals(whole);
    }
}

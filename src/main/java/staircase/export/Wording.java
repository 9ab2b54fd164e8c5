package staircase.export;

import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Shape;
import staircase.words.Words;

/** The names of sets of words, in ASCII, for Java callers. The site itself uses {@link Naming}. */
public final class Wording {
    private Wording() {}

    public static String noun(Shape shape, boolean plural) {
        return Naming.noun(shape, plural);
    }

    public static String name(Words words) {
        return Naming.name(words);
    }

    public static String condition(Words words) {
        return Naming.condition(words);
    }

    public static String alphabet(Words words) {
        return Naming.alphabet(words);
    }

    public static String tolerance(Words words) {
        return RuleWording.ofWords(words);
    }

    public static String title(Words words) {
        return Naming.title(words);
    }

    public static String count(long number, String noun) {
        return Naming.count(number, noun);
    }

    public static String grouped(long number) {
        return Naming.grouped(number);
    }

    public static String capitalised(String text) {
        return Naming.capitalised(text);
    }
}

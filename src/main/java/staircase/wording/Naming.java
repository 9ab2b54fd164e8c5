package staircase.wording;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

/** The names of sets of words, in ASCII, for sentences, titles and comments. */
public final class Naming {
    private Naming() {}

    /** "words", "cyclic words", "necklaces", "bracelets" or "Lyndon words". */
    public static String noun(Shape shape, boolean plural) {
        return switch (shape) {
                    case LINEAR -> "word";
                    case CYCLIC -> "cyclic word";
                    case NECKLACE -> "necklace";
                    case BRACELET -> "bracelet";
                    case LYNDON -> "Lyndon word";
                }
                + (plural ? "s" : "");
    }

    /** "word" or "cyclic words", or for a grid of n columns "3-by-n grids". */
    public static String noun(Words words, String n, boolean plural) {
        String noun = noun(words.shape(), plural);
        return words.layout().isGrid() ? noun.replace("word", words.layout().height() + "-by-" + n + " grid") : noun;
    }

    /** "cyclic Hertzsprung words", "necklaces with exactly 2 jumps", or "staircase 3-by-n grids". */
    public static String name(Words words) {
        return name(words, "n");
    }

    private static String name(Words words, String n) {
        String noun = noun(words, n, true);
        if (words.family() == Family.ALL || words.family().takesM()) {
            return noun + (words.family() == Family.ALL ? "" : " with " + condition(words));
        }
        return words.shape() == Shape.CYCLIC
                ? noun.replace("cyclic", "cyclic " + condition(words))
                : condition(words) + " " + noun;
    }

    /** "staircase words of length 8 over 5 letters", or "staircase 3-by-8 grids over 5 letters". */
    public static String ofLength(Words words, String n) {
        return name(words, n.contains(" ") ? "(" + n + ")" : n) + length(words, n);
    }

    /** "staircase words of length n over k letters", whatever the k of these words is. */
    public static String overAnyK(Words words) {
        return name(words) + (words.layout().isGrid() ? "" : " of length n") + " over k letters"
                + RuleWording.forEveryK(words);
    }

    /** The same for all words of the shape, with no family. */
    static String allOfLength(Words words, long n, boolean plural) {
        return noun(words, grouped(n), plural) + length(words, grouped(n));
    }

    private static String length(Words words, String n) {
        return (words.layout().isGrid() ? "" : " of length " + n) + " " + alphabet(words);
    }

    /** What a word of the family is, or has. */
    public static String condition(Words words) {
        return words.family().takesM()
                ? words.bound().words() + " " + count(words.m(), words.family().term())
                : words.family().term();
    }

    /** "over 5 letters", and the rule and the ends if they are not the paper's. */
    static String alphabet(Words words) {
        return "over " + count(words.k(), "letter") + RuleWording.ofWords(words);
    }

    /** "cyclic Hertzsprung words over 5 letters". */
    public static String described(Words words) {
        return name(words) + " " + alphabet(words);
    }

    public static String title(Words words) {
        return capitalised(described(words));
    }

    /** "1 jump", "1,000 jumps". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String grouped(long number) {
        return Math.abs(number) < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
    }

    public static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Those that are not empty, one after another. */
    public static String sentences(String... sentences) {
        return Arrays.stream(sentences).filter(one -> !one.isEmpty()).collect(Collectors.joining(" "));
    }

    /** "a, b or c". */
    public static String alternatives(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }
}

package staircase.wording;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small pieces of English, in ASCII: numbers with their nouns, and lists. */
public final class Naming {
    private Naming() {}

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
        return listed(choices, " or ");
    }

    /** With commas, but something else before the last. */
    static String listed(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }
}

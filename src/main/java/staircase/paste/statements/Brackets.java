package staircase.paste.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import staircase.work.Internal;

/** Finds what stands outside all brackets. */
@Internal
public final class Brackets {
    private Brackets() {}

    public static int change(int character) {
        return "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
    }

    /** The first place from {@code start} on that is outside the brackets opened since, and passes the test; or the end. */
    static int find(String text, int start, IntPredicate test) {
        int at = start;
        for (int depth = 0; at < text.length() && !(depth <= 0 && test.test(at)); at++) {
            depth += change(text.charAt(at));
        }
        return at;
    }

    /** The parts between the separators that are outside brackets. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            int end = find(text, start, at -> text.charAt(at) == separator);
            parts.add(text.substring(start, end).strip());
            start = end + 1;
        }
        return parts;
    }
}

package staircase.web.request;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import staircase.expression.UnreadableText;
import staircase.work.Internal;

/** A name that is no parameter, but is one slip of the keyboard away from one. It is ignored, and the reply says so. */
@Internal
public record Typo(String typed, Parameter meant) {
    /** Any short name is one slip from k or n, so of those only a doubled letter counts. */
    static Optional<Typo> of(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.key().length() == 1
                        ? name.equals(parameter.key().repeat(2))
                        : isOneSlip(name, parameter.key()))
                .findFirst()
                .map(parameter -> new Typo(typed.strip(), parameter));
    }

    /** A letter added, left out or changed, or two neighbours swapped. */
    private static boolean isOneSlip(String name, String key) {
        int same = Arrays.mismatch(name.toCharArray(), key.toCharArray());
        String typed = name.substring(same);
        String meant = key.substring(same);
        boolean swapped =
                typed.length() > 1 && meant.equals("" + typed.charAt(1) + typed.charAt(0) + typed.substring(2));
        return swapped
                || rest(typed).equals(meant)
                || typed.equals(rest(meant))
                || rest(typed).equals(rest(meant));
    }

    private static String rest(String text) {
        return text.substring(Math.min(1, text.length()));
    }

    public String notice() {
        return "The address has " + UnreadableText.quote(typed)
                + ", which is not a parameter and was ignored. Did you mean " + meant.key() + "?";
    }
}

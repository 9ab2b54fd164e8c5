package staircase.expression;

import java.util.Locale;
import java.util.stream.Collectors;

/** Typed text that cannot be read, with the place and the reason. */
public final class UnreadableText extends RuntimeException {
    private final String reason;

    /** The position counts characters from 0, and is reported from 1. */
    public UnreadableText(int position, String reason) {
        super("At character " + (position + 1) + ": " + reason);
        this.reason = reason;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }

    /** The start of some typed text, safe to show on one line: what cannot be seen is given by its code. */
    public static String quote(String text) {
        String start = text.codePoints()
                .limit(40)
                .mapToObj(c -> switch (Character.getType(c)) {
                    case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED ->
                        String.format(Locale.ROOT, "<U+%04X>", c);
                    default -> Character.toString(c);
                })
                .collect(Collectors.joining());
        return "“" + start + (text.codePointCount(0, text.length()) > 40 ? "…”" : "”");
    }
}

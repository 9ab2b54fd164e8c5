package staircase.expression;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/**
 * A number, a name or a sign in its plain spelling, with its place in the text and with what stands before it.
 *
 * @param setOff whether mathematics begins or ends just before it, as at a dollar sign
 */
public record Token(Kind kind, String text, int start, int end, boolean spaced, boolean startsLine, boolean setOff) {
    public enum Kind {
        NUMBER,
        NAME,
        SIGN,
        /** A credit or a comment, whole. */
        ASIDE,
        END
    }

    private static final Map<String, String> BRACKETS =
            Map.of("(", ")", "[", "]", "{", "}", "⌊", "⌋", "⌈", "⌉", "\\begin", "\\end");
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^", "=", "_", "@", "//", "\\over");
    private static final Set<String> RELATIONS = Set.of("=", "<", ">", "<=", ">=", "~");

    public static Token endAt(int position) {
        return new Token(Kind.END, "", position, position, true, true, false);
    }

    public boolean is(String... texts) {
        return kind != Kind.ASIDE && Arrays.asList(texts).contains(text);
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isLetter() {
        return isName() && text.length() == 1;
    }

    public boolean isLowerCase() {
        return isName() && Character.isLowerCase(text.charAt(0));
    }

    public boolean isOperator() {
        return OPERATORS.contains(text);
    }

    public boolean isRelation() {
        return RELATIONS.contains(text);
    }

    public boolean opens() {
        return BRACKETS.containsKey(text);
    }

    public boolean closes() {
        return BRACKETS.containsValue(text);
    }

    /** The bracket that closes this one. */
    public String closer() {
        return BRACKETS.getOrDefault(text, "");
    }

    String shown() {
        return kind == Kind.END ? "the end" : UnreadableText.quote(text);
    }
}

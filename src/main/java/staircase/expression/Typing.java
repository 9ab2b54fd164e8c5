package staircase.expression;

/** What people's keyboards and documents do to ASCII. */
public final class Typing {
    public static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Typing() {}

    /**
     * The text with full-width forms, dashes, multiplication signs and every kind of space made plain. Each character
     * keeps its position. Superscripts stay: 10³ must not become 103.
     */
    public static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            if (c >= '！' && c <= '～') {
                plain[i] = (char) (c - '！' + '!');
            } else if (Character.isDigit(c)) {
                plain[i] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain[i] = '-';
            } else if ("×·⋅∗".indexOf(c) >= 0) {
                plain[i] = '*';
            } else if (c == '\r' || c == '\n') {
                plain[i] = '\n';
            } else if (Character.isSpaceChar(c)
                    || Character.isWhitespace(c)
                    || Character.getType(c) == Character.FORMAT) {
                plain[i] = ' ';
            }
        }
        return new String(plain);
    }
}

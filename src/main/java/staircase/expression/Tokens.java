package staircase.expression;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into numbers, names and signs, dropping the LaTeX that only affects its look. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<skip>\\s+|\\$|\\\\(?:left|right|[bB]igg?[lr]?|[,;! \\[\\]]))|(?<times>\\\\cdot|\\\\times)|(?<frac>\\\\[dt]?frac)"
                    + "|(?<raised>[" + Typing.SUPERSCRIPTS + "]+)|\\d+|q\\d+|[A-Za-z]+|\\*\\*|.",
            Pattern.DOTALL);

    private Tokens() {}

    /** The last token is empty. */
    record Token(String text, int position) {
        boolean isNumber() {
            return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
        }

        boolean isName() {
            return !text.isEmpty() && Character.isLetter(text.charAt(0));
        }

        boolean opens() {
            return text.length() == 1 && "([{".contains(text);
        }

        String shown() {
            return text.isEmpty() ? "the end" : UnreadableText.quote(text);
        }
    }

    static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(text);
        while (match.find()) {
            if (match.group("raised") != null) {
                tokens.add(new Token("^", match.start()));
                tokens.add(new Token(Normalizer.normalize(match.group(), Normalizer.Form.NFKC), match.start()));
            } else if (match.group("times") != null || match.group("frac") != null) {
                tokens.add(new Token(match.group("times") != null ? "*" : "\\frac", match.start()));
            } else if (match.group("skip") == null) {
                tokens.add(new Token(match.group().equals("**") ? "^" : match.group(), match.start()));
            }
        }
        tokens.add(new Token("", text.stripTrailing().length()));
        return tokens;
    }
}

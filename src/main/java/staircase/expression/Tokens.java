package staircase.expression;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into numbers, names and signs, dropping the LaTeX that only affects its look. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<skip>\\s+|\\$|\\\\(?:left|right|[bB]igg?[lr]?|[,;! \\[\\]]))"
                    + "|(?<raised>[ⁿ⁺⁻" + Typing.SUPERSCRIPTS + "]+)"
                    + "|\\d+|q\\d+|A\\d{6}|\\\\?[A-Za-z]+|\\*\\*|.",
            Pattern.DOTALL);

    /** Variables written together, as in 2xt or xU_k. */
    private static final Pattern LETTERS_TOGETHER = Pattern.compile("[xtzqykn]{1,2}[xtzqyknUTFLa]");

    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("\\cdot", "*"),
            Map.entry("\\times", "*"),
            Map.entry("**", "^"),
            Map.entry("÷", "/"),
            Map.entry("⁄", "/"),
            Map.entry("\\dfrac", "\\frac"),
            Map.entry("\\tfrac", "\\frac"),
            Map.entry("\\cfrac", "\\frac"),
            Map.entry("√", "sqrt"),
            Map.entry("\\phi", "phi"),
            Map.entry("\\varphi", "phi"),
            Map.entry("φ", "phi"),
            Map.entry("ϕ", "phi"),
            Map.entry("\\psi", "psi"),
            Map.entry("ψ", "psi"),
            Map.entry("\\gamma", "gamma"),
            Map.entry("γ", "gamma"),
            Map.entry("\\alpha", "alpha"),
            Map.entry("α", "alpha"),
            Map.entry("\\beta", "beta"),
            Map.entry("β", "beta"));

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
            if (match.group("skip") == null) {
                pieces(match).forEach(piece -> tokens.add(new Token(piece, match.start())));
            }
        }
        tokens.add(new Token("", text.stripTrailing().length()));
        return tokens;
    }

    private static List<String> pieces(Matcher match) {
        String text = match.group();
        if (match.group("raised") != null) {
            List<String> pieces = new ArrayList<>(List.of("^", "{"));
            of(Typing.plain(Normalizer.normalize(text, Normalizer.Form.NFKC)))
                    .forEach(token -> pieces.add(token.text()));
            pieces.set(pieces.size() - 1, "}");
            return pieces;
        }
        return LETTERS_TOGETHER.matcher(text).matches()
                ? text.chars().mapToObj(Character::toString).toList()
                : List.of(SPELLINGS.getOrDefault(text, text));
    }
}

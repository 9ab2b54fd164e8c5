package staircase.expression;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.work.Meter;

/**
 * Cuts text into tokens. OEIS, LaTeX, Markdown and program spellings give the same ones, and what only affects the look
 * gives none.
 */
public final class Lexer {
    private static final String WHOLE_WORD = "(?![A-Za-z])";

    /** What a piece of text can be, in the order in which they are tried. */
    private enum Piece {
        LINE_BREAK("\n"),
        SPACE(
                "[ \t&\"]++|\\{}|(?m:%$|^ *+#{2,6} |^(?:---|\\*\\*\\*)$)|\\\\[,;:! ]|\\\\label\\{[^{}\n]{0,80}}|\\\\tag\\{[\\w.*]{0,20}}|\\\\(?:q?quad"
                        + "|displaystyle|nonumber|notag|allowbreak|noindent|raggedright|eqno)" + WHOLE_WORD),
        /** The size of a bracket, or the quote of GP's 'x. */
        SILENT("\\\\(?:left|right|[bB]igg?[lr]?|[vV]ast|limits)" + WHOLE_WORD + "|(?<![\\w)])'(?=[a-z]\\b)|_(?=])"),
        ARRAY("\\\\(?:begin|end)\\{(?:d?cases|comment|array|[pbv]?matrix)}"),
        DELIMITER(
                "[$`]++|\\\\[\\\\()\\[\\]]|\\\\(?:begin|end)\\{[A-Za-z*]{1,20}}(?:(?<=at}|at\\*})\\{\\d})?|\\\\(?:par|item)"
                        + WHOLE_WORD),
        FONT("\\\\(?:text[a-z]{0,6}|math(?:rm|it|bf|sf|cal)|tag|operatorname|mbox|emph|boxed) ?\\{"),
        RAISED("[ⁿ⁺⁻" + Typing.SUPERSCRIPTS + "]++"),
        LOWERED("[ₙₖₘᵢⱼ₊₋₀-₉]++"),
        /** TeX may break a long one. */
        NUMBER("\\d++(?:(?:(?:\\\\allowbreak)?%\n|\\\\allowbreak ?)\\d++)*+"),
        /** A letter with a number, such as r1. It is a name only if the text defines it. */
        NUMBERED("(?<![\\\\^_])[A-Za-jlmo-z]\\d{1,2}+(?!\\d)"),
        /** Variables written together, as in 2xt or xU_k. Programs use nn as a name. */
        LETTERS("(?!nn\\b)[xtzqykn]{1,2}[xtzqyknUTFLa](?![\\p{IsLatin}])"),
        NAME("q\\d++|A\\d{6}|\\\\?[A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f]++"),
        SIGN("\\*\\*|[:=<>]=|-{2,}+|\\. \\. \\.|\\.{2,3}|//|\\\\[{}*_]|.");

        private final Pattern pattern;

        Piece(String regex) {
            this.pattern = Pattern.compile(regex, Pattern.DOTALL);
        }
    }

    /** Each line has a plain spelling, and then the others. */
    private static final Map<String, String> SPELLINGS = spellings("""
            * \\cdot \\times \\*
            _ \\_
            ^ **
            / ÷ ⁄
            = := ==
            >= \\ge \\geq \\geqslant ≥ ⩾
            <= \\le \\leq \\leqslant ≤ ⩽
            > \\gt
            < \\lt
            ~ \\sim \\approx ≈ ∼
            | \\mid ∣ divides
            ... \\dots \\ldots \\cdots \\dotsb \\dotsc … ⋯
            { \\{
            } \\}
            ⌊ \\lfloor
            ⌋ \\rfloor
            ⌈ \\lceil
            ⌉ \\rceil
            \\frac \\dfrac \\tfrac \\cfrac
            \\binom \\dbinom \\tbinom
            Sum \\sum Σ ∑
            Product \\prod ∏
            oo \\infty ∞ inf infinity Infinity
            for \\forall ∀
            sqrt √
            mod \\bmod \\mod
            gcd \\gcd
            exp \\exp
            sinh \\sinh
            cosh \\cosh
            cos \\cos
            sin \\sin
            tan \\tan
            cotan \\cot
            Pi \\pi π
            phi \\phi \\varphi φ ϕ
            psi \\psi ψ
            mu \\mu μ
            gamma \\gamma γ
            alpha \\alpha α
            beta \\beta β
            """);

    private static final Pattern DEFINITION = Pattern.compile("(?<![\\w\\\\])([A-Za-z]\\d{1,2}+) ?:?=");

    private final String text;
    private final Set<String> defined;
    private final List<Token> tokens = new ArrayList<>();

    /** For each open brace, whether it only holds a font's argument. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    /** The asterisks that have opened Markdown's emphasis in this line, or none. */
    private String emphasis = "";

    private boolean spaced = true;
    private boolean startsLine = true;
    private boolean setOff;
    private int start;
    private int end;

    private Lexer(String text) {
        this.text = text;
        this.defined =
                DEFINITION.matcher(text).results().map(found -> found.group(1)).collect(Collectors.toSet());
    }

    private boolean isDefined(Matcher name) {
        return !defined.isEmpty() && name.region(end, text.length()).lookingAt() && defined.contains(name.group());
    }

    private static Map<String, String> spellings(String table) {
        Map<String, String> plain = new HashMap<>();
        table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(all -> all.forEach(one -> plain.put(one, all.get(0))));
        return Map.copyOf(plain);
    }

    /** For text that {@link Typing#plain} has cleaned. */
    public static List<Token> tokens(String text) {
        return tokens(text, Pattern.compile("(?!)"));
    }

    /** Whatever matches the pattern is one token. */
    public static List<Token> tokens(String text, Pattern asides) {
        Lexer lexer = new Lexer(text);
        Function<Pattern, Matcher> inText =
                pattern -> pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        Matcher aside = inText.apply(asides);
        Map<Piece, Matcher> pieces = new EnumMap<>(Piece.class);
        Arrays.stream(Piece.values()).forEach(piece -> pieces.put(piece, inText.apply(piece.pattern)));
        while (lexer.end < text.length()) {
            Meter.check();
            if (lexer.takes(aside)) {
                lexer.add(Token.Kind.ASIDE, aside.group());
                continue;
            }
            for (Map.Entry<Piece, Matcher> piece : pieces.entrySet()) {
                if ((piece.getKey() != Piece.NUMBERED || lexer.isDefined(piece.getValue()))
                        && lexer.takes(piece.getValue())) {
                    lexer.read(piece.getKey(), piece.getValue().group());
                    break;
                }
            }
        }
        return List.copyOf(lexer.tokens);
    }

    private boolean takes(Matcher match) {
        if (!match.region(end, text.length()).lookingAt()) {
            return false;
        }
        start = end;
        end = match.end();
        return true;
    }

    private void read(Piece piece, String typed) {
        spaced |= piece == Piece.SPACE || piece == Piece.LINE_BREAK || piece == Piece.DELIMITER;
        switch (piece) {
            case SPACE, SILENT -> {}
            case LINE_BREAK -> {
                startsLine = true;
                emphasis = "";
            }
            case DELIMITER -> setOff = true;
            case FONT -> font();
            case ARRAY -> add(Token.Kind.SIGN, typed.substring(0, typed.indexOf('{')));
            case RAISED -> script("^", typed);
            case LOWERED -> script("_", typed);
            case NUMBER -> add(Token.Kind.NUMBER, typed.replaceAll("\\D", ""));
            case LETTERS -> typed.chars().forEach(letter -> add(Token.Kind.NAME, Character.toString(letter)));
            case NUMBERED, NAME, SIGN -> spelled(typed);
        }
    }

    /** Its braces still group an exponent or an index. */
    private void font() {
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is("^", "_")) {
            spelled("{");
        } else {
            braces.push(true);
        }
    }

    private void script(String sign, String typed) {
        String plain = Typing.plain(Normalizer.normalize(typed, Normalizer.Form.NFKC));
        tokens(sign + "{" + plain + "}").forEach(token -> add(token.kind(), token.text()));
    }

    private void spelled(String typed) {
        if (typed.equals("{")) {
            braces.push(false);
        } else if ((typed.equals("}") && !braces.isEmpty() && braces.pop()) || isEmphasis(typed)) {
            return;
        }
        String plain = SPELLINGS.getOrDefault(typed, typed).replace(" ", "");
        add(Character.isLetter(plain.codePointAt(0)) ? Token.Kind.NAME : Token.Kind.SIGN, plain);
    }

    /** As in **Theorem 1.**: it opens where no factor stands before it, and closes where none follows. */
    private boolean isEmphasis(String typed) {
        if (!typed.startsWith("*")) {
            return false;
        }
        char next = end < text.length() ? text.charAt(end) : '\n';
        if (typed.equals(emphasis) && !spaced && " \n.:,".indexOf(next) >= 0) {
            emphasis = "";
            return true;
        }
        boolean afterLabel =
                !tokens.isEmpty() && spaced && tokens.get(tokens.size() - 1).is("-", "*", "•", ">", ".", ":");
        if ((startsLine || afterLabel) && Character.isLetter(next) && closesInLine(typed)) {
            emphasis = typed;
            return true;
        }
        return false;
    }

    private boolean closesInLine(String stars) {
        return Pattern.compile("[^\n]{0,300}?[^\\s*]" + Pattern.quote(stars) + "(?![^\\s.:,])")
                .matcher(text)
                .region(end, text.length())
                .lookingAt();
    }

    private void add(Token.Kind kind, String plain) {
        tokens.add(new Token(kind, plain, start, end, spaced, startsLine, setOff));
        spaced = false;
        startsLine = false;
        setOff = false;
    }
}

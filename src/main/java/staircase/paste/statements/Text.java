package staircase.paste.statements;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.expression.Lexer;
import staircase.expression.Token;
import staircase.paste.model.Line;

/** The tokens of one paragraph, with its lines and its pairs of brackets. A place is the number of a token. */
final class Text {
    /** Names that stand in formulas with no bracket behind them. */
    private static final String[] SYMBOLS = {
        "phi", "psi", "gamma", "alpha", "beta", "sqrt", "oo", "GoldenRatio", "Sum", "Pi"
    };

    /** So many characters at either end of a line tell how it starts or ends. */
    private static final int END_OF_LINE = 300;

    private final String typed;
    private final List<Token> tokens;

    /** Each line's number, by the position of its first character. */
    private final NavigableMap<Integer, Integer> lineNumbers = new TreeMap<>();

    /** For a bracket that is closed, the place after its partner; for any other token, the next place. */
    private final int[] after;

    Text(List<Line> lines) {
        this(lines, Asides.ANY);
    }

    private Text(List<Line> lines, Pattern asides) {
        StringBuilder joined = new StringBuilder();
        for (Line line : lines) {
            lineNumbers.put(joined.length(), line.number());
            joined.append(line.text()).append('\n');
        }
        this.typed = joined.toString();
        this.tokens = Lexer.tokens(typed, asides);
        this.after = IntStream.rangeClosed(1, tokens.size()).toArray();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (at(i).opens()) {
                open.push(i);
            } else if (!open.isEmpty() && at(i).is(at(open.element()).closer())) {
                after[open.pop()] = i + 1;
            }
        }
    }

    static Text startOf(Line line) {
        return of(line.text().substring(0, Math.min(END_OF_LINE, line.text().length())), Asides.ANY);
    }

    static Text endOf(Line line) {
        return of(line.text().substring(Math.max(0, line.text().length() - END_OF_LINE)), Asides.ANY);
    }

    /** With the words of its comments as tokens of their own. */
    static Text ofProse(String text) {
        return of(text, Asides.WORDLESS);
    }

    private static Text of(String text, Pattern asides) {
        return new Text(List.of(new Line(1, text, text, Line.Field.TEXT)), asides);
    }

    int size() {
        return tokens.size();
    }

    Token at(int place) {
        return place >= 0 && place < tokens.size() ? tokens.get(place) : Token.endAt(typed.length());
    }

    Token last() {
        return at(size() - 1);
    }

    boolean has(String... texts) {
        return tokens.stream().anyMatch(token -> token.is(texts));
    }

    List<Token> tokens(int from, int to) {
        return tokens.subList(from, to);
    }

    /** The next place, past a whole bracket. */
    int after(int place) {
        return place < after.length ? after[place] : place + 1;
    }

    /** The place after a name with its subscript or its arguments, such as a_n or F_k(x); the same place if there is none. */
    int endOfTerm(int place) {
        int subscript = at(place + 1).is("_") ? after(place + 2) : place + 1;
        int end = at(subscript).opens() ? after(subscript) : subscript;
        return at(place).isName() && end > place + 1 ? end : place;
    }

    /** The places in a stretch that are outside its brackets. */
    IntStream outsideBrackets(int from, int to) {
        return IntStream.iterate(from, place -> place < to, this::after);
    }

    String typed(int from, int to) {
        return typed.substring(at(from).start(), at(to - 1).end()).replaceAll("\\s++", " ");
    }

    int firstLine(int place) {
        return Objects.requireNonNull(lineNumbers.floorEntry(at(place).start())).getValue();
    }

    int lastLine(int place) {
        return Objects.requireNonNull(lineNumbers.floorEntry(at(place).end() - 1))
                .getValue();
    }

    /** As a tab, the & of a table, a \quad or a run of spaces leaves. */
    boolean hasWideGapBefore(int place) {
        String gap = place > 0 && at(place).spaced()
                ? typed.substring(at(place - 1).end(), at(place).start())
                : "";
        return gap.contains("   ") || gap.contains("\t") || gap.contains("quad") || gap.contains("&");
    }

    boolean followsBlankLine(int place) {
        return at(place).startsLine() && firstLine(place) > lastLine(place - 1) + 1;
    }

    /** Whether a name has arguments or is given a value, as in if(n, ...) or gf = ... */
    boolean isInFormula(int place) {
        Token next = at(place + 1);
        return next.is("=") || (!next.spaced() && next.is("(", "[", "_"));
    }

    /** Whether this is a word of a sentence: a name of several letters that no sign of a formula touches. */
    boolean isWord(int place) {
        Token token = at(place);
        return token.isName()
                && !token.isLetter()
                && !token.is(SYMBOLS)
                && !token.text().matches("[A-Za-z]\\d++")
                && !isInFormula(place)
                && !(at(place - 1).isOperator() && !at(place - 1).startsLine())
                && !(at(place + 1).isOperator() && !at(place + 1).startsLine());
    }

    /** A comma or a full stop is none inside a number, such as 1,393 or 0.5, nor is the dot of 2 . 3^n. */
    boolean isPunctuation(int place) {
        Token next = at(place + 1);
        if (at(place).is(".")) {
            boolean multiplies = at(place).spaced()
                    && !at(place).setOff()
                    && !next.startsLine()
                    && !next.setOff()
                    && (next.isNumber() || next.opens() || (next.isLetter() && isInFormula(place + 1)));
            return (next.spaced() && !multiplies)
                    || next.closes()
                    || next.kind() == Token.Kind.ASIDE
                    || next.is(",", ";", ":");
        }
        return at(place).is(";", ":")
                || (at(place).is("?") && (next.startsLine() || (next.spaced() && next.isName() && !next.isLowerCase())))
                || (at(place).is(",") && (next.spaced() || !next.isNumber()));
    }

    /** Whether a line starts with the same sign as that of an earlier place, and is not indented further. */
    boolean startsLikeLineOf(int lineStart, int earlier) {
        return at(startOfLine(earlier)).is(at(lineStart).text()) && column(lineStart) <= column(startOfLine(earlier));
    }

    private int startOfLine(int place) {
        int start = place;
        while (!at(start).startsLine()) {
            start--;
        }
        return start;
    }

    private int column(int place) {
        return at(place).start()
                - Objects.requireNonNull(lineNumbers.floorKey(at(place).start()));
    }
}

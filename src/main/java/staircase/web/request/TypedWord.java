package staircase.web.request;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Internal;

/**
 * A word as someone typed it.
 *
 * @param word its letters as numbers, from {@code first} on
 * @param first the alphabet's first letter: 1, or 0 for such things as PINs
 * @param kGiven false if k is the smallest alphabet that holds the word
 */
@Internal
public record TypedWord(Word word, long k, Rule rule, long first, boolean kGiven, Spelling spelling) {
    public static final int MAX_LETTERS = 5000;

    private static final Pattern PIECE = Pattern.compile(
            "[0-9]++|[A-Za-z]++|(?<=[0-9A-Za-z])-(?=[0-9A-Za-z])|[\\s,;|()\\[\\]{}<>⟨⟩\"'`“”‘’、]++|(.)",
            Pattern.DOTALL);

    public enum Spelling {
        DIGITS("each digit as a letter"),
        NUMBERS("each number as a letter"),
        ALPHABET("with a = 1, b = 2 and so on");

        private final String reading;

        Spelling(String reading) {
            this.reading = reading;
        }
    }

    public static TypedWord read(Input input) {
        String text = Typing.plain(input.text(Parameter.W, "a word, such as 423353"));
        List<MatchResult> runs = runs(text);
        boolean alphabetic = Character.isLetter(runs.get(0).group().charAt(0));
        Rule rule = TypedWords.rule(input);
        OptionalLong given = input.has(Parameter.K) ? input.optional(Parameter.K) : rule.size();
        boolean digits = !alphabetic && readsAsDigits(text, runs, given);
        Spelling spelling = alphabetic ? Spelling.ALPHABET : digits ? Spelling.DIGITS : Spelling.NUMBERS;
        List<String> symbols = runs.stream()
                .flatMap(run -> spelling == Spelling.NUMBERS
                        ? Stream.of(run.group())
                        : run.group().chars().mapToObj(Character::toString))
                .toList();
        if (symbols.size() > MAX_LETTERS) {
            throw new BadInput(
                    422,
                    Parameter.W.key(),
                    "A word may have " + Naming.count(MAX_LETTERS, "letter") + " at most, and this has "
                            + Naming.grouped(symbols.size()) + ".");
        }
        List<Long> letters = symbols.stream()
                .map(symbol -> alphabetic ? Character.toLowerCase(symbol.charAt(0)) - 'a' + 1L : letter(symbol))
                .toList();
        long chosenFirst = input.optional(Parameter.FIRST).orElse(letters.contains(0L) ? 0 : 1);
        long first = alphabetic ? 1 : chosenFirst;
        long k = given.orElse(Math.max(1, Collections.max(letters) + 1 - first));
        TypedWord typed = new TypedWord(
                new Word(letters), k, TypedWords.requireSize(rule, k), first, given.isPresent(), spelling);
        for (int i = 0; i < letters.size(); i++) {
            if (letters.get(i) < first || letters.get(i) - first >= k) {
                throw new BadInput(
                        Parameter.W,
                        "The letter " + symbols.get(i) + " at position " + (i + 1) + " is outside the alphabet "
                                + typed.symbol(1) + " to " + typed.symbol(k) + ". Change the letter, or k.");
            }
        }
        return typed;
    }

    /**
     * Commas always separate numbers. Without them, one run of digits is a word of digits, and so are long runs: a word
     * broken into groups or lines. Runs are long from four digits, or from three if they do not fit a given k.
     */
    private static boolean readsAsDigits(String text, List<MatchResult> runs, OptionalLong k) {
        int longest = runs.stream().mapToInt(run -> run.group().length()).max().orElseThrow();
        boolean grouped = runs.stream()
                .limit(runs.size() - 1L)
                .allMatch(run -> run.group().length() >= (k.isPresent() ? 3 : 4));
        boolean fitK = k.isPresent()
                && runs.size() > 1
                && longest <= Long.toString(k.getAsLong()).length();
        return !text.contains(",") && ((grouped && !fitK) || (longest > 18 && !fitK));
    }

    /** The runs of digits, or of letters. */
    private static List<MatchResult> runs(String text) {
        List<MatchResult> runs = new ArrayList<>();
        // Spaces take the place of "w =", so that the positions stay true.
        String word = text.stripTrailing()
                .replaceFirst("\\.$", "")
                .replaceFirst("^w =", "   ")
                .replaceFirst("^w=", "  ");
        for (MatchResult piece : PIECE.matcher(word).results().toList()) {
            char start = piece.group().charAt(0);
            if (piece.group(1) != null) {
                throw unreadable(
                        piece,
                        UnreadableText.quote(piece.group())
                                + " is not a letter. Use whole numbers from 0 up, or a to z.");
            } else if (Character.isLetterOrDigit(start)) {
                char first = runs.isEmpty() ? start : runs.get(0).group().charAt(0);
                if (Character.isDigit(start) != Character.isDigit(first)) {
                    throw unreadable(
                            piece,
                            UnreadableText.quote(piece.group()) + " mixes digits with a to z. Use one or the other.");
                }
                runs.add(piece);
            }
        }
        if (runs.isEmpty()) {
            throw new BadInput(
                    Parameter.W,
                    "w must be a word, such as 423353, but " + UnreadableText.quote(text) + " has no letters.");
        }
        return runs;
    }

    private static BadInput unreadable(MatchResult piece, String reason) {
        return new BadInput(Parameter.W, String.valueOf(new UnreadableText(piece.start(), reason).getMessage()));
    }

    private static long letter(String digits) {
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(TypedNumbers.MOST)) > 0) {
            throw new BadInput(
                    Parameter.W,
                    "The letter " + UnreadableText.quote(digits)
                            + " is above 10^18. Commas separate letters, so leave them out of a word of digits.");
        }
        return Long.parseLong(digits);
    }

    /** All words of this alphabet and rule. */
    public Words words(Shape shape) {
        return new Words(k, rule, shape, Family.ALL, 0, Lettering.from(first));
    }

    /** The same word over 1..k. */
    public Word fromOne() {
        return new Word(
                word.letters().stream().map(letter -> letter + 1 - first).toList());
    }

    /** A letter of 1..k as the visitor writes it. */
    public String symbol(long letter) {
        return spelling == Spelling.ALPHABET && k <= 26
                ? Character.toString((int) ('a' + letter - 1))
                : Long.toString(letter - 1 + first);
    }

    /** How the text was read, and which alphabet was taken. */
    public String reading() {
        return "Read as " + Naming.count(word.letters().size(), "letter") + ", " + spelling.reading
                + ", over the alphabet " + symbol(1) + " to " + symbol(k) + " (k = " + Naming.grouped(k)
                + (kGiven ? ")." : ", the smallest that holds it).");
    }
}

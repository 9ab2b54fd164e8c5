package staircase.web.request;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.arrangements.Content;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Cost;
import staircase.work.Unit;

/**
 * A word as someone typed it.
 *
 * @param word its letters as numbers, from {@code first} on; for a grid, down each column
 * @param first the alphabet's first letter: 1, or 0 for such things as PINs
 * @param inLetters the word as it was typed, if that was in the letters a to z; or empty
 * @param kGiven false if k is the smallest alphabet that holds the word
 */
public record TypedWord(
        Word word,
        long k,
        Rule rule,
        Layout layout,
        long first,
        boolean kGiven,
        WordText.Spelling spelling,
        String inLetters,
        String names) {
    public static final int MAX_LETTERS = 5000;

    /** It has no default here, because the word itself tells. */
    static final Parameter<Long> FIRST = Parameter.FIRST.as(Parameter.FIRST.syntax());

    /** With w, these say how a word is read, and which words it may belong to. */
    public static final List<Parameter<?>> PARAMETERS = Parameter.with(
            Parameter.OF_TABLE,
            Parameter.K,
            Parameter.HEIGHT.as(Parameter.HEIGHT.syntax()),
            Parameter.SHAPE.optional(Shape.LINEAR),
            Parameter.FAMILY.optional(Family.ALL),
            Parameter.NEIGHBOURS.orElse(Layout.directions("grid")).onlyIf(TypedWord::isGrid),
            FIRST);

    private static WordText rows(Question question) {
        String text = Typing.plain(question.get(Parameter.W));
        return WordText.of(
                question.find(Parameter.ALPHABET)
                        .map(names -> numbered(text, names, question.find(FIRST).orElse(1L)))
                        .orElse(text),
                question.find(Parameter.K).map(OptionalLong::of).orElse(OptionalLong.empty()));
    }

    /** The same word with each name as its number, and commas between them. */
    private static String numbered(String text, String names, long first) {
        try {
            return Pattern.compile("[A-Za-z0-9]")
                            .matcher(text.strip().replaceAll("(?<=[A-Za-z0-9]) *+(?=[A-Za-z0-9])", ","))
                            .replaceAll(name -> Long.toString(
                                    TypedLetters.named(name.group().charAt(0), names) + first))
                    + ",";
        } catch (IllegalArgumentException e) {
            throw new BadInput(Parameter.W, "The word " + e.getMessage() + ".");
        }
    }

    private static boolean isGrid(Question question) {
        return question.get(Parameter.W).chars().anyMatch(c -> c == '/' || c == '\n')
                && rows(question).symbols().size() > 1;
    }

    public static TypedWord read(Question question) {
        WordText rows = rows(question);
        List<String> symbols = rows.cells();
        int height = rows.symbols().size();
        boolean alphabetic = rows.spelling() == WordText.Spelling.ALPHABET;
        List<Long> letters = symbols.stream()
                .map(symbol -> alphabetic ? Character.toLowerCase(symbol.charAt(0)) - 'a' + 1L : letter(symbol))
                .toList();
        long first = alphabetic ? 1 : question.find(FIRST).orElse(letters.contains(0L) ? 0L : 1L);
        long k = question.find(Parameter.K).orElse(Math.max(1, Collections.max(letters) + 1 - first));
        TypedWord typed = new TypedWord(
                new Word(letters),
                k,
                TypedWords.rule(question, k),
                TypedLayout.of(question, height),
                first,
                question.has(Parameter.K),
                rows.spelling(),
                alphabetic && k <= 26 ? String.join("", symbols) : "",
                question.find(Parameter.ALPHABET).orElse(""));
        for (int i = 0; i < letters.size(); i++) {
            if (letters.get(i) < first || letters.get(i) - first >= k) {
                String place = height == 1
                        ? "at position " + (i + 1)
                        : "in row " + (i % height + 1) + " and column " + (i / height + 1);
                throw new BadInput(
                        Parameter.W,
                        "The letter " + symbols.get(i) + " " + place + " is outside the alphabet " + typed.symbol(1)
                                + " to " + typed.symbol(k) + ". Change the letter, or k.");
            }
        }
        return typed;
    }

    public int length() {
        return word.letters().size() / layout.height();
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

    /** Going through its pairs a few times. */
    public Cost cost() {
        return Unit.BIG_OPERATION
                .times(40.0 * layout.pairs(length(), true))
                .plus(Unit.heap((double) layout.pairs(length(), true), 40));
    }

    /** All words of this alphabet and rule. */
    public Words words(Shape shape) {
        return new Words(k, rule, shape, Family.ALL, 0, Lettering.from(first).named(names)).withLayout(layout);
    }

    /** The words that the question chooses, over this word's alphabet and with its rows. */
    public Words chosen(Question question) {
        long height = layout.height();
        if (question.find(Parameter.HEIGHT).orElse(height) != height) {
            throw new BadInput(
                    Parameter.HEIGHT,
                    "The word has " + Naming.count(height, "row") + ", but the height is "
                            + question.get(Parameter.HEIGHT) + ". Leave the height out.");
        }
        return TypedWords.words(
                question.with(Parameter.K, k).with(Parameter.FIRST, first).with(Parameter.HEIGHT, height));
    }

    /** Where the word was typed in a to z, blocks are written back in those letters too. */
    public Words inOwnLetters(Words words) {
        return inLetters.isEmpty() || words.allBlocks().findAny().isEmpty()
                ? words
                : words.named(
                        LongStream.rangeClosed(1, k).mapToObj(this::symbol).collect(Collectors.joining()));
    }

    /** Its letters, in any order. */
    public Content content() {
        NavigableMap<Long, Integer> uses = new TreeMap<>();
        word.letters().forEach(letter -> uses.merge(letter - first, 1, Integer::sum));
        return Content.of(words(Shape.LINEAR).closeness(), uses);
    }

    /** Its letters one after another, with spaces if some have several digits. */
    public String text() {
        List<String> symbols = fromOne().letters().stream().map(this::symbol).toList();
        return !inLetters.isEmpty()
                ? inLetters
                : String.join(symbols.stream().allMatch(symbol -> symbol.length() == 1) ? "" : " ", symbols);
    }

    /** The same word over 1..k. */
    public Word fromOne() {
        return new Word(
                word.letters().stream().map(letter -> letter + 1 - first).toList());
    }

    /** A letter of 1..k as the visitor writes it. */
    public String symbol(long letter) {
        return !names.isEmpty()
                ? String.valueOf(names.charAt((int) letter - 1))
                : !inLetters.isEmpty()
                        ? Character.toString((int) ((inLetters.matches("[A-Z]+") ? 'A' : 'a') + letter - 1))
                        : Long.toString(letter - 1 + first);
    }

    /** How the text was read, and which alphabet was taken. */
    public String reading() {
        String size = layout.isGrid()
                ? "a grid of " + Naming.count(layout.height(), "row") + " and " + Naming.count(length(), "column")
                : Naming.count(length(), "letter");
        if (!names.isEmpty()) {
            boolean digits = words(Shape.LINEAR).lettering().hasDigitsAsNames();
            return "Read as " + size + " over the alphabet " + names
                    + (digits ? "." : ", in which " + symbol(1) + " is the letter " + first + ".");
        }
        return "Read as " + size + ", "
                + (inLetters.matches("[A-Z]+") ? "with A = 1, B = 2 and so on" : spelling.reading())
                + (k == 1 ? ", over the one letter " : ", over the alphabet " + symbol(1) + " to ") + symbol(k)
                + " (k = " + Naming.grouped(k)
                + (kGiven ? ")." : ", the smallest that holds it).");
    }
}

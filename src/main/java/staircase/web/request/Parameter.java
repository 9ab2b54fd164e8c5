package staircase.web.request;

import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Fraction;
import staircase.expression.UnreadableText;
import staircase.paste.ANumber;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.rule.Layout;
import staircase.words.rule.Rule;
import staircase.words.statistic.ValueRange;

/**
 * A parameter of an address. Each is declared here once, in the order in which links list them, and forms, messages,
 * links and the API's description come from that. The keys are permanent. A route may use a variant with another default
 * or syntax, which is equal to the original.
 *
 * @param label what a form calls its field
 * @param fallback the value when it is absent
 * @param applies whether it plays a part, given the other values
 * @param listed whether it has a field in the route's form, or a line in the API's description
 */
public record Parameter<T>(
        int place,
        String key,
        String label,
        String description,
        Syntax<T> syntax,
        Optional<T> fallback,
        Shown shown,
        Predicate<Question> applies,
        boolean listed)
        implements Comparable<Parameter<?>> {
    /** Where the default value appears. */
    enum Shown {
        NOWHERE,
        IN_REPLIES,
        IN_LINKS_TOO
    }

    private static final AtomicInteger PLACES = new AtomicInteger();
    /** What these texts mean depends on the alphabet, so they are read once that is known. */
    private static final Syntax<String> LETTERS =
            Syntax.of("a set of letters, such as 1,3 or 2..9", text -> text).suchAs("1,2", "2..");

    private static final Syntax<String> BLOCKS =
            Syntax.of("blocks between commas, such as 121, 1?3 or ab, ba or 10-11, 3-12", text -> text);

    public static final Parameter<String> W = declare(
            "w",
            "Word",
            Syntax.longText("a word, such as 423353"),
            "A word as digits, as numbers between separators, or in the letters a to z. The rows of a grid have / or a line break between them.");
    public static final Parameter<List<Integer>> CONTENT = declare(
            "content",
            "Uses of each letter",
            TypedContent.USES,
            "How often each letter is used, from the first letter on.");

    public static final Parameter<Long> K = declare(
            "k",
            "Alphabet size",
            Syntax.size(1),
            "The alphabet size. Where the result needs it, it may be left out only if alphabet or a matrix gives it. In check, an entry or the data of the paste may give it too.");
    public static final Parameter<Long> N = declare("n", "Length", Syntax.size(0), "The length.");
    public static final Parameter<Long> EACH = declare(
                    "each", "Uses of each", Syntax.size(1), "How often each of the letters 1 to n is used.")
            .byDefault(1L, Shown.IN_REPLIES)
            .onlyIf(question -> question.has(N));

    public static final Parameter<String> SOURCE = declare(
            "source",
            "Give the letters as",
            Syntax.choice(List.of("w", "content", "n"), key -> key),
            "In a form, which field gives the letters to arrange.");

    public static final Parameter<Shape> SHAPE = declare(
                    "shape",
                    "Shape",
                    Syntax.choice(Shape.values()),
                    "How the ends are joined, and which words count as the same.")
            .orElse(Shape.LINEAR);
    public static final Parameter<Family> FAMILY = declare(
                    "family",
                    "Which words",
                    Syntax.choice(Family.values()),
                    "Which words are counted: close and jumps mean those with m close pairs or m jumps.")
            .orElse(Family.ALL);
    public static final Parameter<ValueRange> M = declare(
                    "m",
                    "How many?",
                    TypedStatistic.RANGE,
                    "The number of close pairs or jumps, for those two families.")
            .onlyIf(question -> question.find(FAMILY).filter(Family::takesM).isPresent());
    public static final Parameter<Long> D = declare(
                    "d", "Largest difference", Syntax.size(0), "The largest difference of a close pair.")
            .byDefault(1L, Shown.IN_REPLIES)
            .onlyIf(TypedWords::usesD);
    public static final Parameter<String> KIND = declare(
            "kind",
            "Rule",
            Syntax.choice(TypedRule.KINDS, key -> key),
            "In a form, the kind of rule whose set or matrix is in rule.");
    public static final Parameter<Rule> RULE = declare(
            "rule",
            "Rule",
            TypedRule.syntax(""),
            "Which ordered pairs (a, b) are close, in place of d. With a set such as 0,2..4 or 3..: diff:SET for |a - b|, step:SET for b - a,"
                    + " ring:SET for their distance around a circle, sum:SET for a + b. Or matrix:110,011,101, where row a has a 1 in column b.");
    public static final Parameter<String> LAYOUT = declare(
            "layout",
            "Layout",
            Syntax.choice(List.of("line", "window", "grid"), key -> key),
            "In a form, whether reach or height is meant.");
    public static final Parameter<Long> REACH = declare(
                    "reach", "Reach", Syntax.size(1, Layout.MAX_SIZE), "Letters up to this far apart are neighbours.")
            .byDefault(1L, Shown.NOWHERE);
    public static final Parameter<Long> HEIGHT = declare(
                    "height", "Rows", Syntax.size(1, Layout.MAX_SIZE), "The rows of a grid with n columns.")
            .byDefault(1L, Shown.NOWHERE);
    public static final Parameter<List<Layout.Direction>> NEIGHBOURS = declare(
                    "neighbours",
                    "Neighbours",
                    TypedLayout.DIRECTIONS,
                    "In a grid, the directions from a cell to its neighbours.")
            .byDefault(Layout.directions("grid"), Shown.IN_REPLIES)
            .onlyIf(question -> question.get(HEIGHT) > 1);
    public static final Parameter<String> AVOID = declare(
            "avoid",
            "Blocks to avoid",
            BLOCKS.suchAs("11,121", "1?2"),
            "Blocks that no word may contain. A ? stands for any letter.");

    public static final Parameter<String> CONTAIN = declare(
            "contain",
            "Blocks to contain",
            BLOCKS.suchAs("12,2?2"),
            "Blocks of which a word must contain at least one.");

    public static final Parameter<Long> RUN =
            declare("run", "Longest run", Syntax.size(1, 1000), "No letter stands more than this many times in a row.");

    public static final Parameter<String> BY = declare(
                    "by",
                    "Count by",
                    TypedStatistic.NAME,
                    "The statistic that splits the table, and that t marks. With any but close, a table is about the chosen words only. A count or a list uses it only together with having.")
            .byDefault("close", Shown.NOWHERE);
    public static final Parameter<String> COPIES =
            declare("copies", "Blocks to count", BLOCKS, "In a form, the blocks whose copies are counted.");
    public static final Parameter<ValueRange> HAVING = declare(
            "having",
            "Keep only the value",
            TypedStatistic.RANGE,
            "Only the words whose statistic lies in this range are counted. It needs a by other than close.");
    public static final Parameter<String> ALPHABET = declare(
            "alphabet",
            "Alphabet",
            TypedLetters.NAMES,
            "The names of the letters in order, one character each. It gives k. Blocks, ends and words are then written in these names.");
    public static final Parameter<Long> MOD = declare("mod", "Modulus", Syntax.size(2), "A modulus for the count.");
    public static final Parameter<Long> FIRST = declare(
                    "first",
                    "Lowest letter",
                    Syntax.number("0 or 1", 0, 1).suchAs("0"),
                    "The alphabet's first letter. Without it, a typed word that has a 0 starts from 0.")
            .byDefault(1L, Shown.NOWHERE);
    public static final Parameter<String> STARTS =
            declare("starts", "Starts with", LETTERS, "The letters that a linear word may start with.");
    public static final Parameter<String> ENDS =
            declare("ends", "Ends with", LETTERS, "The letters that a linear word may end with.");
    public static final Parameter<Boolean> TOTAL = declare(
                    "total",
                    "Total",
                    Syntax.choice(List.of(true, false), String::valueOf),
                    "Where the formula would be in x and t, whether it is about the total instead.")
            .byDefault(false, Shown.NOWHERE)
            .onlyIf(question ->
                    hasOtherStatistic(question) ? !question.has(HAVING) : question.get(FAMILY) == Family.ALL);

    public static final Parameter<Fraction> X = declare(
            "x",
            "Value",
            Syntax.of(
                    "a whole number, a decimal or a fraction such as -1/2, with at most 20 digits in each part",
                    TypedNumbers::fraction),
            "The point at which an identity is evaluated.");
    public static final Parameter<String> CLAIM = declare(
            "claim",
            "Claim",
            Syntax.longText("a formula, a list of terms or an OEIS entry"),
            "Generating functions, recurrences, closed forms, lists of terms, a b-file or a whole OEIS entry.");
    public static final Parameter<String> INDEX = declare(
            "index",
            "The formula is",
            Syntax.choice(List.of("n", "k"), key -> key),
            "In a form, whether a claim is about a(n) or a(k).");

    public static final Parameter<String> Q = declare(
            "q",
            "Terms",
            Syntax.longText("a list of terms, an A-number or a pasted OEIS entry"),
            "What is to be identified. An OEIS address may stand for its A-number.");
    public static final Parameter<BigInteger> OFFSET = declare(
                    "offset",
                    "Words to skip",
                    Syntax.of("a whole number from 0 up", typed -> TypedNumbers.atLeast(0, typed)),
                    "How many words to skip; it may have up to 20,000 digits.")
            .byDefault(BigInteger.ZERO, Shown.IN_REPLIES);
    public static final Parameter<Long> SEED = declare(
            "seed",
            "Random seed",
            Syntax.number("a whole number from -2^63 to 2^63 - 1", Long.MIN_VALUE, Long.MAX_VALUE),
            "The same seed always gives the same random words.");
    public static final Parameter<Long> LIMIT = declare(
                    "limit", "Number of words", Syntax.size(0, 10_000), "How many words to give.")
            .byDefault(20L, Shown.IN_REPLIES);
    public static final Parameter<Part> PART = declare(
                    "part",
                    "Part",
                    Syntax.choice(List.of(Part.values()), Part::key),
                    "Which part of the calculator's result is shown.")
            .byDefault(Part.COUNTS, Shown.NOWHERE);
    public static final Parameter<Long> PAGE = declare("page", "Page", Syntax.size(1), "The page of a long table.")
            .byDefault(1L, Shown.NOWHERE)
            .unlisted();
    public static final Parameter<String> FORMAT = declare(
                    "format",
                    "Format",
                    Syntax.of("json, or one of the route's other formats", text -> text),
                    "The format of the reply.")
            .byDefault("json", Shown.NOWHERE);
    public static final Parameter<String> ENTRY = declare(
            "entry",
            "OEIS entry",
            Syntax.of(
                    "an A-number, such as A001333",
                    typed -> ANumber.in(typed).orElseThrow(() -> new IllegalArgumentException("is not one"))),
            "An entry whose own indices are then used: by the checker, and by the bfile and oeis formats.");

    /** The constants above, with their defaults. */
    public static final List<Parameter<?>> ALL = Arrays.stream(Parameter.class.getFields())
            .filter(field -> field.getType() == Parameter.class)
            .<Parameter<?>>map(Parameter::constant)
            .sorted()
            .toList();

    /** These take words past a plain line. */
    public static final List<Parameter<?>> OF_LAYOUT = List.of(REACH, HEIGHT, NEIGHBOURS, AVOID, CONTAIN, RUN);

    /** With k, these choose words and the statistic of their table. */
    public static final List<Parameter<?>> OF_TABLE =
            with(OF_LAYOUT, SHAPE, FAMILY, M, D, RULE, BY, HAVING, ALPHABET, FIRST, STARTS, ENDS);

    /** The same for a count or a list. */
    public static final List<Parameter<?>> OF_WORDS = with(OF_TABLE, BY.onlyIf(question -> question.has(HAVING)));

    /** The same for a table alone. One by close pairs holds the words of every family. */
    public static final List<Parameter<?>> OF_ROWS = with(
            OF_TABLE,
            FAMILY.onlyIf(Parameter::hasOtherStatistic),
            M.onlyIf(M.applies.and(Parameter::hasOtherStatistic)));

    private static boolean hasOtherStatistic(Question question) {
        return !BY.isDefault(question.get(BY));
    }

    private static <T> Parameter<T> declare(String key, String label, Syntax<T> syntax, String description) {
        return new Parameter<>(
                PLACES.getAndIncrement(),
                key,
                label,
                description,
                syntax,
                Optional.empty(),
                Shown.NOWHERE,
                question -> true,
                true);
    }

    private static Parameter<?> constant(Field field) {
        try {
            return (Parameter<?>) field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The constant is public.", e);
        }
    }

    /** Some parameters and some more, in their order. A variant takes the place of its original. */
    public static List<Parameter<?>> with(List<Parameter<?>> parameters, Parameter<?>... more) {
        return Stream.concat(Arrays.stream(more), parameters.stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** With a default that links state, so that they say what they show. */
    public Parameter<T> orElse(T value) {
        return byDefault(value, Shown.IN_LINKS_TOO);
    }

    /** With a default that a blank field also stands for. */
    public Parameter<T> optional(T value) {
        return byDefault(value, Shown.NOWHERE);
    }

    /** With no default, and so that a blank value is reported as such. */
    public Parameter<T> required() {
        return new Parameter<>(
                place, key, label, description, syntax, Optional.empty(), Shown.IN_LINKS_TOO, applies, listed);
    }

    private Parameter<T> byDefault(T value, Shown where) {
        return new Parameter<>(place, key, label, description, syntax, Optional.of(value), where, applies, listed);
    }

    public Parameter<T> onlyIf(Predicate<Question> condition) {
        return new Parameter<>(place, key, label, description, syntax, fallback, shown, condition, listed);
    }

    public Parameter<T> unlisted() {
        return new Parameter<>(place, key, label, description, syntax, fallback, shown, applies, false);
    }

    /** With other values, and so with no default and no condition. */
    public <U> Parameter<U> as(Syntax<U> other) {
        return new Parameter<>(
                place, key, label, description, other, Optional.empty(), Shown.NOWHERE, question -> true, listed);
    }

    public Parameter<String> among(List<String> choices) {
        return as(Syntax.choice(choices, choice -> choice));
    }

    /** What a message calls it: the letter of a variable, or else its label. */
    public String name() {
        return key.length() == 1 && !isLongText() ? key : label;
    }

    public boolean isLongText() {
        return syntax.type() == Syntax.Type.LONG_TEXT;
    }

    /** The default as it is written, or empty. */
    public String fallbackText() {
        return fallback.map(syntax.printer()).orElse("");
    }

    boolean isDefault(String text) {
        try {
            return fallback.equals(Optional.of(read(text)));
        } catch (BadInput unreadable) {
            return false;
        }
    }

    /** Throws {@link BadInput} if the text is not a value. */
    public T read(String text) {
        if (Query.isBlank(text)) {
            throw fault(400, "it is empty");
        }
        try {
            return syntax.parser().apply(text);
        } catch (IllegalArgumentException e) {
            throw fault(
                    e instanceof Syntax.TooLarge ? 422 : 400,
                    UnreadableText.quote(text.strip()) + " " + e.getMessage());
        }
    }

    BadInput fault(int status, String reason) {
        return new BadInput(status, key, name() + " must be " + syntax.allowed() + ", but " + reason + ".");
    }

    @Override
    public int compareTo(Parameter<?> other) {
        return Integer.compare(place, other.place);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter<?> parameter && place == parameter.place;
    }

    @Override
    public int hashCode() {
        return place;
    }

    @Override
    public String toString() {
        return key;
    }
}

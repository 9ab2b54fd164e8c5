package staircase.web.request;

import java.util.List;
import java.util.stream.Stream;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.rule.Layout;
import staircase.work.Internal;

/** Every parameter of an address, in the order in which links list them. The names are permanent. */
@Internal
public enum Parameter {
    W("A word: 423353, or numbers between separators, or the letters a to z."),
    K(1, TypedNumbers.MOST, "", "The alphabet size."),
    N(0, TypedNumbers.MOST, "", "The length."),
    SHAPE("linear", "How the ends are joined, and which words count as the same."),
    FAMILY("all", "Which words are counted: close and jumps mean exactly m of them."),
    M(
            0,
            TypedNumbers.MOST,
            "",
            "The number of close pairs or jumps, for those two families; or at most, as 0..2; or at least, as 1.."),
    D(0, TypedNumbers.MOST, "1", "The largest difference of a close pair."),
    KIND("In a form, the kind of rule whose set or matrix is in rule."),
    RULE(
            "Which ordered pairs (a, b) are close, in place of d. With a set such as 0,2..4 or 3..: diff:SET for |a - b|, step:SET for b - a,"
                    + " ring:SET for their distance around a circle, sum:SET for a + b. Or matrix:110,011,101, where row a has a 1 in column b."),
    LAYOUT("In a form: line, window or grid, which says whether reach or height is meant."),
    REACH(1, Layout.MAX_SIZE, "1", "Letters up to this far apart are neighbours."),
    HEIGHT(1, Layout.MAX_SIZE, "1", "The rows of a grid with n columns."),
    NEIGHBOURS(
            "grid",
            "In a grid, the directions from a cell to its neighbours: grid, triangular or king; or some of right, down, down-right, and down-left or up-right."),
    AVOID("Blocks that no word may contain: 111,121 or ab,ba or 10-11,3-12."),
    MOD(2, TypedNumbers.MOST, "", "A modulus for the count."),
    FIRST(0, 1, "", "The alphabet's first letter. Without it, 1; or 0 for a typed word that has a 0."),
    STARTS("The set of letters that a linear word may start with."),
    ENDS("The set of letters that a linear word may end with."),
    X("A whole number or a fraction at which to evaluate an identity."),
    CLAIM("Generating functions, recurrences, closed forms, lists of terms, a b-file or a whole OEIS entry."),
    Q("Terms, an A-number, an OEIS address or a pasted entry."),
    OFFSET("0", "How many words to skip; it may have up to 20,000 digits."),
    SEED(Long.MIN_VALUE, Long.MAX_VALUE, "", "Fixes the random words."),
    LIMIT(0, 10_000, "20", "How many words to give."),
    PAGE(1, TypedNumbers.MOST, "1", "The page of a long table."),
    FORMAT("json", "The format of the reply."),
    ENTRY("An A-number, whose own indices are then used: by the checker, and by the bfile and oeis formats.");

    /** With k, these choose the words of a shape, and of a family. */
    public static final List<Parameter> OF_SHAPE =
            List.of(SHAPE, D, RULE, FIRST, STARTS, ENDS, REACH, HEIGHT, NEIGHBOURS, AVOID);

    public static final List<Parameter> OF_FAMILY =
            Stream.concat(OF_SHAPE.stream(), Stream.of(FAMILY, M)).sorted().toList();

    /** These take words past a plain line, so that they need an automaton. */
    static final List<Parameter> OF_AUTOMATON = List.of(REACH, HEIGHT, AVOID);

    private final long least;
    private final long most;
    private final String fallback;
    private final String description;

    Parameter(long least, long most, String fallback, String description) {
        this.least = least;
        this.most = most;
        this.fallback = fallback;
        this.description = description;
    }

    Parameter(String fallback, String description) {
        this(0, 0, fallback, description);
    }

    Parameter(String description) {
        this("", description);
    }

    public String key() {
        return Choices.key(this);
    }

    public boolean isNumber() {
        return most > least;
    }

    /** Whether a value above its range is past a limit, and not a mistake. */
    boolean isSize() {
        return isNumber() && this != FIRST && this != SEED;
    }

    /** Whether a value can be too long for an address, and so may be posted. */
    public boolean isLongText() {
        return this == CLAIM || this == Q || this == W;
    }

    public long least() {
        return least;
    }

    public long most() {
        return most;
    }

    /** The value when the parameter is absent, or empty. */
    public String fallback() {
        return fallback;
    }

    public String description() {
        return description;
    }

    /** What is allowed, to follow "k must be". */
    public String allowed() {
        return switch (this) {
            case SHAPE -> Naming.alternatives(Choices.keys(List.of(Shape.values())));
            case FAMILY -> Naming.alternatives(Choices.keys(List.of(Family.values())));
            case NEIGHBOURS -> "grid, triangular, king, or some of right, down, down-right, down-left and up-right";
            case AVOID -> "blocks between commas, such as 111,121 or ab,ba or 10-11,3-12";
            case OFFSET -> "a whole number from 0 up";
            case X -> "a whole number, a decimal or a fraction such as -1/2, with at most 20 digits in each part";
            case SEED -> "a whole number from -2^63 to 2^63 - 1";
            default -> isNumber() ? "a whole number from " + least + " to " + TypedNumbers.shown(most) : "text";
        };
    }
}

package staircase.wording;

import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Rule;

/** A rule in plain words, in ASCII. No other place words one. */
public final class RuleWording {
    /** A longer set, or a larger matrix, is left to the definition and the link. */
    private static final int MOST_RANGES = 12;

    private static final int LARGEST_MATRIX = 6;

    private RuleWording() {}

    /** "d = 2" or "close if they add up to 9"; empty for the paper's rule. */
    static String named(Rule rule) {
        OptionalLong d = rule.d();
        return d.isEmpty() ? "close if " + condition(rule) : d.getAsLong() == 1 ? "" : "d = " + d.getAsLong();
    }

    /** The same in brackets, after a space. */
    public static String inBrackets(Rule rule) {
        return named(rule).isEmpty() ? "" : " (" + named(rule) + ")";
    }

    /** "they differ by at most 1": when two neighbours are close. */
    public static String condition(Rule rule) {
        return "they " + phrase(rule, true, false);
    }

    /** "neighbours that are equal". Letters from a to z have places in the alphabet, and no difference. */
    public static String closeNeighbours(Rule rule, boolean alphabetic) {
        long d = alphabetic ? rule.d().orElse(0) : 0;
        return "neighbours that "
                + (d == 0
                        ? phrase(rule, true, false)
                        : d == 1
                                ? "are equal or next to each other in the alphabet"
                                : "are at most " + d + " places apart in the alphabet");
    }

    /** What the letters of close pairs do, or those of jumps. */
    static String phrase(Rule rule, boolean areClose, boolean inFull) {
        OptionalLong d = rule.d();
        if (d.isPresent() && d.getAsLong() == 0) {
            return areClose ? "are equal" : "are different";
        } else if (d.isPresent()) {
            return (areClose ? "differ by at most " : "differ by more than ") + d.getAsLong();
        }
        String not = areClose ? "" : "do not ";
        String set = listed(rule.set(), inFull);
        return switch (rule.kind()) {
            case DIFF -> not + "differ by " + set;
            case STEP -> not + "have a difference, second minus first, of " + set;
            case RING ->
                (areClose ? "are " : "are not ") + set + " apart on a circle" + (inFull ? " of all the letters" : "");
            case SUM -> not + "add up to " + set;
            case MATRIX -> "have a " + (areClose ? 1 : 0) + matrix(rule, inFull);
        };
    }

    private static String matrix(Rule rule, boolean inFull) {
        if (inFull) {
            return ", in the row of the first and the column of the second, in the matrix with the rows "
                    + rule.text().replace(",", ", ");
        }
        return rule.size().orElseThrow() <= LARGEST_MATRIX ? " in the matrix " + rule.text() : " in the given matrix";
    }

    /** "1, 3 or 5 to 7". */
    static String listed(IntegerSet set, boolean inFull) {
        return set.ranges().size() > MOST_RANGES && !inFull
                ? "one of the given numbers"
                : Naming.alternatives(
                        set.ranges().stream().flatMap(RuleWording::numbers).toList());
    }

    private static Stream<String> numbers(IntegerSet.Range range) {
        if (range.from() == -IntegerSet.INFINITY) {
            return Stream.of(range.to() == IntegerSet.INFINITY ? "any number" : "at most " + range.to());
        } else if (range.to() == IntegerSet.INFINITY) {
            return Stream.of("at least " + range.from());
        }
        return range.to() - range.from() > 1
                ? Stream.of(range.from() + " to " + range.to())
                : LongStream.rangeClosed(range.from(), range.to()).mapToObj(Long::toString);
    }
}

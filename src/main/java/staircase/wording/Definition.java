package staircase.wording;

import java.util.OptionalLong;
import staircase.words.Family;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** Says what some words are with none of this site's own terms, in ASCII, so that the phrase can stand alone. */
public final class Definition {
    private Definition() {}

    /** "words of length n over the letters 1..5 in which all pairs of adjacent letters differ by at most 1". */
    public static String of(Words words, String n) {
        String howMany = switch (words.family()) {
            case ALL -> "";
            case STAIRCASE -> "all pairs";
            case HERTZSPRUNG -> "no pairs";
            case CLOSE, JUMPS -> words.bound().words() + " " + words.m() + " of the pairs";
        };
        return howMany.isEmpty()
                ? all(words, n) + around(words)
                : inWhich(words, n, howMany, words.family() != Family.JUMPS);
    }

    /** The same for all words with m close pairs. */
    public static String withMClosePairs(Words words, String n) {
        return inWhich(words, n, "exactly m of the pairs", true);
    }

    /** Two sentences that define close pairs, jumps, staircase words and Hertzsprung words under this rule. */
    public static String ofTerms(Words words) {
        return "Two " + neighbours(words.layout()) + " are a close pair if they " + close(words.rule(), true)
                + ", and a jump otherwise. A staircase word has no jump, and a Hertzsprung word has no close pair.";
    }

    private static String inWhich(Words words, String n, String howMany, boolean areClose) {
        return all(words, n) + (RuleWording.ofLetters(words).isEmpty() ? "" : ",") + " in which " + howMany + " of "
                + neighbours(words.layout()) + " " + close(words.rule(), areClose) + around(words);
    }

    private static String all(Words words, String n) {
        String length = n.contains(" ") ? "(" + n + ")" : n;
        String things = words.layout().isGrid()
                ? words.layout().height() + " X " + length + " arrays"
                : Naming.noun(words.shape(), true) + " of length " + n;
        String limits = RuleWording.ofLetters(words);
        Lettering lettering = words.lettering();
        String letters = lettering.isNamed()
                ? String.join(", ", lettering.namesOf(IntegerSet.ALL))
                        + (lettering.hasDigitsAsNames()
                                ? " (in this order)"
                                : " (in this order, numbered from " + lettering.first() + ")")
                : words.symbol(1) + ".." + words.symbol(words.k());
        return things + " over the letters " + letters + (limits.isEmpty() ? "" : ", " + limits);
    }

    private static String neighbours(Layout layout) {
        if (!layout.isGrid()) {
            return layout.reach() == 1 ? "adjacent letters" : "letters at most " + layout.reach() + " places apart";
        }
        return "adjacent cells (a cell and its neighbour in the direction "
                + Naming.alternatives(
                        layout.neighbours().stream().map(Layout.Direction::key).toList()) + ")";
    }

    /** What the letters of close pairs do, or those of jumps. */
    private static String close(Rule rule, boolean areClose) {
        OptionalLong d = rule.d();
        if (d.isPresent() && d.getAsLong() == 0) {
            return areClose ? "are equal" : "are different";
        } else if (d.isPresent()) {
            return (areClose ? "differ by at most " : "differ by more than ") + d.getAsLong();
        }
        String not = areClose ? "" : "do not ";
        return switch (rule.kind()) {
            case DIFF -> not + "differ by " + RuleWording.inFull(rule.set());
            case STEP -> not + "have a difference, second minus first, of " + RuleWording.inFull(rule.set());
            case RING ->
                (areClose ? "are " : "are not ") + RuleWording.inFull(rule.set())
                        + " apart when the letters are placed around a circle";
            case SUM -> not + "add up to " + RuleWording.inFull(rule.set());
            case MATRIX ->
                "have a " + (areClose ? 1 : 0)
                        + ", in the row of the first and the column of the second, in the matrix with the rows "
                        + rule.text().replace(",", ", ");
        };
    }

    private static String around(Words words) {
        String first = words.layout().isGrid()
                ? "the last column is followed by the first"
                : "the last letter is followed by the first";
        return switch (words.shape()) {
            case LINEAR -> "";
            case CYCLIC ->
                ", where " + first + (words.layout().blocks().isEmpty() ? "" : " and " + RuleWording.REPEATED);
            case NECKLACE -> ", where " + first + " and rotations count once";
            case BRACELET -> ", where " + first + " and rotations and reflections count once";
            case LYNDON -> ", where " + first + ", rotations count once and repetitions of a shorter word are left out";
        };
    }
}

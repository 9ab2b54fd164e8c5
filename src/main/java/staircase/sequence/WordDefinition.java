package staircase.sequence;

import java.util.List;
import java.util.stream.Collectors;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/**
 * The definition of some words for a proof: in English, and its pieces in PARI/GP.
 *
 * @param inT whether each word counts as t to the power of its statistic
 */
record WordDefinition(Words words, boolean inT) {
    String text(String name) {
        return text(name + "(n)", Description.definition(words, "n")) + " Let " + name + "(0) = " + empty() + ".";
    }

    /** With k, the size of the alphabet, for the index. */
    String byAlphabet(String name, long length) {
        return text(name + "(k)", Description.definitionInK(words, Long.toString(length)));
    }

    private String text(String term, String definition) {
        boolean usesRule = words.family() != Family.ALL || (inT && words.isByClosePairs());
        return Naming.sentences(
                "Let " + term + " be the " + (inT ? "sum of t^(" + words.by().quantity() + ") over the " : "number of ")
                        + definition + ".",
                usesRule ? Description.closePairs(words) : "",
                Description.statistic(words));
    }

    /** In GP, when the letters with the numbers u and v are close. */
    String close() {
        Rule rule = words.rule().byPlaces(words.lettering());
        return switch (rule.kind()) {
            case DIFF -> isIn("abs(u - v)", rule.set());
            case STEP -> isIn("v - u", rule.set());
            case RING -> isIn("min(abs(u - v), k - abs(u - v))", rule.set());
            case SUM -> isIn("u + v", rule.set());
            case MATRIX ->
                "Vec([\"" + rule.text().replace(",", "\", \"") + "\"][" + place("u") + "])[" + place("v")
                        + "] == \"1\"";
        };
    }

    /** In GP, the value of the letter with the number u. */
    String value() {
        Lettering lettering = words.lettering();
        return lettering.hasDigitsAsNames() ? lettering.namesOf(IntegerSet.ALL) + "[" + place("u") + "]" : "u";
    }

    private String place(String letter) {
        return words.lettering().first() == 0 ? letter + " + 1" : letter;
    }

    /** In GP, whether a value is in a set. */
    static String isIn(String value, IntegerSet set) {
        return set.ranges().stream().map(range -> isIn(value, range)).collect(Collectors.joining(" || "));
    }

    private static String isIn(String value, IntegerSet.Range range) {
        String above = value + " >= " + range.from();
        String below = value + " <= " + range.to();
        if (range.from() == range.to()) {
            return value + " == " + range.from();
        } else if (range.to() == IntegerSet.INFINITY) {
            return range.from() == -IntegerSet.INFINITY ? "1" : above;
        }
        boolean distance = range.from() == 0 && value.contains("abs");
        return range.from() == -IntegerSet.INFINITY || distance ? below : "(" + above + " && " + below + ")";
    }

    /** The count of length 0: the empty word has no pair and no first letter. */
    int empty() {
        return words.contains(new Word(List.of())) ? 1 : 0;
    }
}

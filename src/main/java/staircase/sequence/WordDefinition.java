package staircase.sequence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.wording.Naming;
import staircase.wording.RuleWording;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/**
 * The definition of some words, in English and in PARI/GP. Both write a condition on letters in the same way.
 *
 * @param inT whether each word counts as t to the power of its close pairs
 */
record WordDefinition(Words words, boolean inT) {
    /** A proof knows letters by their numbers. */
    WordDefinition {
        words = words.unnamed();
    }

    /** How a language joins conditions. */
    enum Language {
        ENGLISH(" and ", " or "),
        GP(" && ", " || ");

        private final String and;
        private final String or;

        Language(String and, String or) {
            this.and = and;
            this.or = or;
        }

        String in(String value, IntegerSet set) {
            return set.ranges().stream().map(range -> in(value, range)).collect(Collectors.joining(or));
        }

        private String in(String value, IntegerSet.Range range) {
            String above = value + " >= " + range.from();
            String below = value + " <= " + range.to();
            if (range.from() == range.to()) {
                return value + (this == GP ? " == " : " = ") + range.from();
            } else if (range.to() == IntegerSet.INFINITY) {
                return range.from() == -IntegerSet.INFINITY ? "0 <= 1" : above;
            }
            boolean distance = range.from() == 0 && value.contains("abs");
            return range.from() == -IntegerSet.INFINITY || distance ? below : "(" + above + and + below + ")";
        }
    }

    String text(String name) {
        return text(
                        name + "(n)",
                        Long.toString(words.k()),
                        Long.toString(words.lettering().first() + words.k() - 1),
                        "n")
                + ", with " + name + "(0) = " + empty() + ".";
    }

    /** With k, the size of the alphabet, for the index. */
    String byAlphabet(String name, long length) {
        return text(name + "(k)", "k", words.lettering().first() == 0 ? "k-1" : "k", Long.toString(length)) + ".";
    }

    private String text(String term, String size, String lastLetter, String length) {
        String alphabet = (words.layout().isGrid()
                        ? "A word of length n is a " + words.layout().height()
                                + " X n array, from its top left to its bottom right, of letters from "
                        : "A word is a sequence of letters from ")
                + words.lettering().first() + ".." + lastLetter + "." + blocks();
        String pairs = neighbours() + " Two neighbouring letters u, v, in this order, are a close pair if "
                + close(Language.ENGLISH, size) + ", and else a jump.";
        String around = words.shape() == Shape.LINEAR
                ? ""
                : words.layout().equals(Layout.LINE)
                        ? " The last letter and the first are neighbours too, so a word has as many pairs as letters."
                        : " The places along the word are taken modulo n, so that every cell has every neighbour once.";
        return alphabet + (words.family() == Family.ALL && !inT ? "" : pairs + around) + " Let " + term + " be the "
                + (inT ? "sum of t^(close pairs) over the " : "number of ") + "words of length " + length + ends()
                + family() + symmetry();
    }

    private String blocks() {
        String allowed = RuleWording.ofBlocks(words, true);
        return allowed.isEmpty()
                ? ""
                : (words.shape() == Shape.LINEAR ? " It" : " Its endless repetition") + " must " + allowed + "."
                        + (allowed.contains("?") ? " A ? stands for any letter." : "");
    }

    private String neighbours() {
        Layout layout = words.layout();
        if (layout.isGrid()) {
            return layout.steps().stream()
                    .map(step -> "(i" + signed(step.rows()) + ", j" + signed(step.columns()) + ")")
                    .collect(Collectors.joining(
                            ", ",
                            " The cell (i, j) in row i and column j comes first in a pair with each of its neighbours ",
                            "."));
        }
        return layout.reach() == 1
                ? ""
                : " A letter comes first in a pair with each of its neighbours, the next " + layout.reach()
                        + " letters.";
    }

    private static String signed(int step) {
        return step == 0 ? "" : (step > 0 ? "+" : "") + step;
    }

    private String ends() {
        Lettering lettering = words.lettering();
        return lettering.starts().equals(IntegerSet.ALL) && lettering.ends().equals(IntegerSet.ALL)
                ? ""
                : Stream.of(end("first", lettering.starts()), end("last", lettering.ends()))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(" and", "", words.family() == Family.ALL ? "" : ","));
    }

    private static Optional<String> end(String which, IntegerSet letters) {
        return letters.equals(IntegerSet.ALL)
                ? Optional.empty()
                : Optional.of(" whose " + which + " letter u has " + Language.ENGLISH.in("u", letters));
    }

    private String family() {
        return switch (words.family()) {
            case ALL -> "";
            case STAIRCASE -> " that have no jump";
            case HERTZSPRUNG -> " that have no close pair";
            case CLOSE, JUMPS -> " that have " + Naming.condition(words);
        };
    }

    private String symmetry() {
        return switch (words.shape()) {
            case LINEAR, CYCLIC -> "";
            case NECKLACE -> ", up to rotation";
            case BRACELET -> ", up to rotation and reflection";
            case LYNDON -> ", up to rotation and without those that repeat a shorter word";
        };
    }

    /** When the letters u and v, as the visitor numbers them, are close. */
    String close(Language language, String size) {
        Rule rule = words.rule();
        String place = words.lettering().first() == 0 ? " + 1" : "";
        return switch (rule.kind()) {
            case DIFF -> language.in("abs(u - v)", rule.set());
            case STEP -> language.in("v - u", rule.set());
            case RING -> language.in("min(abs(u - v), " + size + " - abs(u - v))", rule.set());
            case SUM -> language.in("u + v", rule.set());
            case MATRIX ->
                language == Language.GP
                        ? "Vec([\"" + rule.text().replace(",", "\", \"") + "\"][u" + place + "])[v" + place
                                + "] == \"1\""
                        : "row u" + place + " of the matrix " + rule.text() + " has a 1 in column v" + place;
        };
    }

    /** What a close pair and a jump count as. Where exactly m pairs are wanted, t marks them. */
    record Weights(String close, String jump) {}

    Weights weights(String marker) {
        String counted = words.family().takesM() && words.m() > 0 ? marker : "0";
        return switch (words.family()) {
            case ALL -> new Weights(inT ? "t" : "1", "1");
            case STAIRCASE, JUMPS -> new Weights("1", counted);
            case HERTZSPRUNG, CLOSE -> new Weights(counted, "1");
        };
    }

    /** The count of length 0: the empty word has no pair and no first letter. */
    int empty() {
        return words.contains(new Word(List.of())) ? 1 : 0;
    }
}

package staircase.wording;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** A rule and its ends in plain words, in ASCII. */
public final class RuleWording {
    /** A longer set, or a larger matrix, is left to the link. */
    private static final int MOST_RANGES = 12;

    private static final int LARGEST_MATRIX = 6;

    static final String REPEATED = "blocks and runs are looked for in the endless repetition of the word";

    private RuleWording() {}

    /** What sets these words apart from the paper's, in brackets after a space; or nothing. */
    static String ofWords(Words words) {
        return bracketed(List.of(letters(words.lettering().within(words.k())), rule(words.rule()), layout(words)));
    }

    /** The same for every alphabet size, so with the ends as they were asked for. */
    public static String forEveryK(Words words) {
        return bracketed(List.of(letters(words.lettering()), rule(words.rule()), layout(words)));
    }

    /** Which words are allowed at all, in full: "starting with 1 or 2, without 111"; or empty. */
    static String ofLetters(Words words) {
        Lettering lettering = words.lettering().within(words.k());
        String blocks = ofBlocks(words, true);
        return Stream.of(
                        lettering.on(words.k()).limitsStart()
                                ? (words.layout().isGrid() ? "whose top left letter is " : "whose first letter is ")
                                        + ends(lettering, lettering.starts(), RuleWording::inFull)
                                : "",
                        lettering.on(words.k()).limitsEnd()
                                ? (words.layout().isGrid() ? "whose bottom right letter is " : "whose last letter is ")
                                        + ends(lettering, lettering.ends(), RuleWording::inFull)
                                : "",
                        blocks.isEmpty()
                                ? ""
                                : "which " + blocks + (blocks.contains("?") ? " (a ? stands for any letter)" : ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public static String ofRule(Words words) {
        return bracketed(List.of(rule(words.rule())));
    }

    /** "they differ by at most 1": when two neighbours are close. */
    public static String condition(Words words) {
        OptionalLong d = words.rule().d();
        if (d.isPresent()) {
            return d.getAsLong() == 0 ? "they are equal" : "they differ by at most " + d.getAsLong();
        }
        return (words.rule().kind() == Rule.Kind.MATRIX ? "they have a 1 " : "") + condition(words.rule());
    }

    private static List<String> layout(Words words) {
        Layout layout = words.layout();
        String directions = Layout.text(layout.neighbours());
        String neighbours = Layout.NAMED.containsKey(directions)
                ? directions + " neighbours"
                : "neighbours " + directions.replace(",", " and ");

        return List.of(
                layout.reach() > 1 ? "neighbours up to " + layout.reach() + " places apart" : "",
                layout.isGrid() && !directions.equals("grid") ? neighbours : "",
                String.join(", ", blocks(words, false, "without", "containing", "with no letter"))
                        + (wraps(words) ? " in their endless repetition" : ""));
    }

    /** What the words do: "avoid 111 and contain 12 or 21"; or empty. */
    public static String ofBlocks(Words words, boolean inFull) {
        return String.join(" and ", blocks(words, inFull, "avoid", "contain", "have no letter"));
    }

    /** The same for one word. */
    static String ofBlocksInOne(Words words) {
        return String.join(" and ", blocks(words, false, "avoids", "contains", "has no letter"));
    }

    private static List<String> blocks(Words words, boolean inFull, String avoid, String contain, String noLetter) {
        Blocks blocks = words.layout().blocks();
        BiFunction<String, List<List<Long>>, String> some = (verb, list) -> list.isEmpty()
                ? ""
                : verb + " "
                        + (list.size() > MOST_RANGES && !inFull
                                ? "any of the given blocks"
                                : (list.size() > 1 && verb.startsWith("avoid") ? "any of " : "")
                                        + String.join(" or ", words.lettering().written(list, words.k())));
        String run = blocks.limitsRuns()
                ? noLetter + (blocks.run() == 1 ? " twice" : " more than " + blocks.run() + " times") + " in a row"
                : "";
        return Stream.of(some.apply(avoid, blocks.avoid()), some.apply(contain, blocks.contain()), run)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** What a visitor could get wrong about the blocks and runs of these words; or empty. */
    public static String cautionOnBlocks(Words words) {
        return Naming.sentences(
                wraps(words)
                        ? "These words are cyclic, so " + REPEATED + ". A block can therefore be longer than the word."
                        : "",
                howBlocksWereRead(words));
    }

    private static boolean wraps(Words words) {
        return words.shape() == Shape.CYCLIC && !words.layout().blocks().isEmpty();
    }

    /** With more than nine letters a block can be misread, so this says how each was taken; otherwise it is empty. */
    private static String howBlocksWereRead(Words words) {
        Blocks blocks = words.layout().blocks();
        if (words.lettering().isCompact(words.k())
                || (blocks.avoid().isEmpty() && blocks.contain().isEmpty())) {
            return "";
        }
        List<String> read = Stream.concat(blocks.avoid().stream(), blocks.contain().stream())
                .limit(MOST_RANGES)
                .map(block -> (block.size() == 1 ? "the letter " : "the letters ")
                        + block.stream()
                                .map(letter -> letter == Blocks.WILDCARD ? "?" : words.symbol(letter + 1))
                                .collect(Collectors.joining(", ")))
                .toList();
        return "The blocks were read as " + String.join("; and ", read)
                + ". A comma starts a new block, and each digit is a letter unless the block has a dash."
                + " So write 1-12 for the letter 1 followed by the letter 12, and 12- for the letter 12 alone.";
    }

    private static String ends(Lettering lettering, IntegerSet letters, Function<IntegerSet, String> numbers) {
        return lettering.isNamed() ? Naming.alternatives(lettering.namesOf(letters)) : numbers.apply(letters);
    }

    private static String bracketed(List<List<String>> parts) {
        String text = parts.stream()
                .flatMap(List::stream)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? "" : " (" + text + ")";
    }

    private static List<String> letters(Lettering lettering) {
        return List.of(
                lettering.isNamed() ? "written " + lettering.names() : lettering.first() == 0 ? "numbered from 0" : "",
                !lettering.starts().equals(IntegerSet.ALL)
                        ? "starting with " + ends(lettering, lettering.starts(), RuleWording::listed)
                        : "",
                !lettering.ends().equals(IntegerSet.ALL)
                        ? "ending with " + ends(lettering, lettering.ends(), RuleWording::listed)
                        : "");
    }

    private static List<String> rule(Rule rule) {
        OptionalLong d = rule.d();
        if (d.isPresent()) {
            return d.getAsLong() == 1 ? List.of() : List.of("d = " + d.getAsLong());
        }
        return List.of((rule.kind() == Rule.Kind.MATRIX ? "close as " : "close if ") + condition(rule));
    }

    private static String condition(Rule rule) {
        return switch (rule.kind()) {
            case DIFF -> "they differ by " + listed(rule.set());
            case STEP -> "the step to the next is " + listed(rule.set());
            case RING -> "they are " + listed(rule.set()) + " apart on a circle";
            case SUM -> "they add up to " + listed(rule.set());
            case MATRIX ->
                rule.size().orElseThrow() <= LARGEST_MATRIX ? "in the matrix " + rule.text() : "in the given matrix";
        };
    }

    /** "1, 3 or 5 to 7". */
    private static String listed(IntegerSet set) {
        return set.ranges().size() > MOST_RANGES ? "one of the given numbers" : inFull(set);
    }

    static String inFull(IntegerSet set) {
        return Naming.alternatives(
                set.ranges().stream().flatMap(RuleWording::named).toList());
    }

    private static Stream<String> named(IntegerSet.Range range) {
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

package staircase.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Copies;
import staircase.words.statistic.LongRuns;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.VerbPhrase;

/**
 * The one description of a question, in ASCII. Headlines, definitions and the titles of exports all come from here. It is made
 * from what was asked, and never from what that happens to equal at this k.
 */
public final class Description {
    /** A longer list of blocks is left to the definition and the link. */
    private static final int LONGEST_BLOCKS = 80;

    private static final int MOST_BLOCKS_READ = 12;
    private static final String REPEATED = "blocks and runs are looked for in the endless repetition of the word";

    private Description() {}

    /** "words", "cyclic words", "necklaces", "bracelets" or "Lyndon words". */
    public static String noun(Shape shape, boolean plural) {
        return switch (shape) {
                    case LINEAR -> "word";
                    case CYCLIC -> "cyclic word";
                    case NECKLACE -> "necklace";
                    case BRACELET -> "bracelet";
                    case LYNDON -> "Lyndon word";
                }
                + (plural ? "s" : "");
    }

    /** "word" or "cyclic words", or for a grid of n columns "3-by-n grids". */
    public static String noun(Words words, String n, boolean plural) {
        String noun = noun(words.shape(), plural);
        return words.layout().isGrid()
                ? noun.replace("word", words.layout().height() + "-by-" + bracketed(n) + " grid")
                : noun;
    }

    /** "cyclic Hertzsprung words", "necklaces with exactly 2 jumps", or "staircase 3-by-n grids". */
    public static String name(Words words) {
        return name(words, "n", true);
    }

    private static String name(Words words, String n, boolean plural) {
        String noun = noun(words, n, plural);
        Family family = words.family();
        if (family == Family.ALL || family.takesM()) {
            return family == Family.ALL
                    ? noun
                    : noun + " " + words.conditions().get(0).phrase().attribute();
        }
        return words.shape() == Shape.CYCLIC
                ? noun.replace("cyclic", "cyclic " + family.term())
                : family.term() + " " + noun;
    }

    /** "staircase words of length 8 over 5 letters", or "staircase 3-by-8 grids over 5 letters". */
    public static String ofLength(Words words, String n) {
        return ofLength(words, n, true);
    }

    static String ofLength(Words words, String n, boolean plural) {
        return name(words, n, plural) + (words.layout().isGrid() ? "" : " of length " + n) + alphabet(words);
    }

    /** "staircase words of length n over k letters", whatever the k of these words is. */
    public static String overAnyK(Words words) {
        return name(words) + (words.layout().isGrid() ? "" : " of length n") + " over k letters" + forEveryK(words);
    }

    /** "cyclic Hertzsprung words over 5 letters". */
    public static String described(Words words) {
        return name(words) + alphabet(words);
    }

    public static String title(Words words) {
        return Naming.capitalised(described(words));
    }

    public static String titleOfTriangle(Words words) {
        return title(words) + ", by length n and "
                + (words.isByClosePairs()
                        ? "close pairs m"
                        : "by m, the " + words.by().quantity());
    }

    private static String alphabet(Words words) {
        return " over " + Naming.count(words.k(), "letter")
                + details(words, words.lettering().within(words.k()));
    }

    /** What sets these words apart from the paper's, with the ends as they were asked for: in brackets after a space, or nothing. */
    public static String forEveryK(Words words) {
        return details(words, words.lettering());
    }

    private static String details(Words words, Lettering lettering) {
        Layout layout = words.layout();
        String directions = Layout.text(layout.neighbours());
        String neighbours = Layout.NAMED.containsKey(directions)
                ? directions + " neighbours"
                : "neighbours " + directions.replace(",", " and ");
        Map<Boolean, String> byWrapping = besidesFamily(words)
                .collect(Collectors.partitioningBy(
                        condition ->
                                condition.statistic() instanceof Copies || condition.statistic() instanceof LongRuns,
                        Collectors.mapping(
                                condition -> brief(condition.phrase()).attribute(), Collectors.joining(", "))));
        String blocks = byWrapping.getOrDefault(true, "");
        String all = joined(
                ", ",
                Stream.of(
                        lettering.isNamed() ? "written " + lettering.names() : "",
                        lettering.first() == 0 && !lettering.hasDigitsAsNames() ? "numbered from 0" : "",
                        end("starting with ", lettering.starts(), lettering, false),
                        end("ending with ", lettering.ends(), lettering, false),
                        words.isAboutClosePairs() ? RuleWording.named(words.rule()) : "",
                        layout.reach() > 1 ? "neighbours up to " + layout.reach() + " places apart" : "",
                        layout.isGrid() && !directions.equals("grid") ? neighbours : "",
                        wraps(words)
                                ? (blocks.isEmpty() ? "with copies counted" : blocks) + " in their endless repetition"
                                : blocks,
                        byWrapping.getOrDefault(false, "")));
        return all.isEmpty() ? "" : " (" + all + ")";
    }

    /** What these words do that not all of {@link Words#whole} do. */
    static List<VerbPhrase> chosenBy(Words words) {
        if (words.having().isEmpty()
                && words.family() != Family.ALL
                && !words.family().takesM()) {
            return List.of(new VerbPhrase(VerbPhrase.Verb.BE, words.family().term()));
        }
        List<Condition> own = new ArrayList<>(words.conditions());
        words.whole().conditions().forEach(own::remove);
        return own.stream().map(condition -> brief(condition.phrase())).toList();
    }

    private static Stream<Condition> besidesFamily(Words words) {
        return words.conditions().stream().skip(words.family() == Family.ALL ? 0 : 1);
    }

    static VerbPhrase brief(VerbPhrase phrase) {
        return phrase.object().length() > LONGEST_BLOCKS && phrase.verb() != VerbPhrase.Verb.HAVE
                ? new VerbPhrase(phrase.verb(), "any of the given blocks")
                : phrase;
    }

    /** With none of this site's own terms: "words of length n over the letters 1..5 in which all pairs of adjacent letters differ by at most 1". */
    public static String definition(Words words, String n) {
        return definition(words, n, "");
    }

    /** The same for those whose statistic has this value, such as "exactly k", unless that is empty. */
    public static String definition(Words words, String n, String value) {
        Lettering lettering = words.lettering();
        boolean orderMatters = words.isAboutClosePairs() || !(words.isByClosePairs() || words.by() instanceof Copies);
        String order = !orderMatters
                ? ""
                : lettering.hasDigitsAsNames()
                        ? " (in this order)"
                        : " (in this order, numbered from " + lettering.first() + ")";
        String letters = lettering.isNamed()
                ? "alphabet {" + String.join(", ", lettering.namesOf(IntegerSet.ALL)) + "}" + order
                : words.k() == 1
                        ? "letter " + words.symbol(1)
                        : "letters " + words.symbol(1) + (words.k() == 2 ? " and " : "..") + words.symbol(words.k());
        return definition(words, n, letters, lettering.within(words.k()), value);
    }

    /** The same over k letters, whatever the k of these words is. */
    public static String definitionInK(Words words, String n) {
        return definition(
                words, n, words.lettering().first() == 0 ? "letters 0..k-1" : "letters 1..k", words.lettering(), "");
    }

    private static String definition(Words words, String n, String letters, Lettering ends, String value) {
        boolean grid = words.layout().isGrid();
        String things = grid
                ? words.layout().height() + " X " + bracketed(n) + " arrays"
                : noun(words.shape(), true) + " of length " + n;
        Stream<String> counted =
                Stream.of(value.isEmpty() ? "" : "have " + words.by().amount(value));
        String conditions = joined(
                " and ",
                Stream.concat(
                        besidesFamily(words).map(condition -> condition.phrase().plural()), counted));
        List<String> clauses = Stream.of(
                        end(grid ? "whose top left letter is " : "whose first letter is ", ends.starts(), ends, true),
                        end(grid ? "whose bottom right letter is " : "whose last letter is ", ends.ends(), ends, true),
                        conditions.isEmpty()
                                ? ""
                                : "that " + conditions
                                        + (conditions.contains("?") ? " (a ? stands for any letter)" : ""),
                        words.family() == Family.ALL ? "" : "in which " + pairs(words))
                .filter(clause -> !clause.isEmpty())
                .toList();
        return things + " over the " + letters + (clauses.isEmpty() ? "" : " " + Naming.listed(clauses, ", and "))
                + around(words);
    }

    private static String pairs(Words words) {
        Family family = words.family();
        if (family.takesM()) {
            return "the number of pairs of " + neighbours(words.layout()) + " that "
                    + RuleWording.phrase(words.rule(), family == Family.CLOSE, true) + " is "
                    + words.pairRange().inWords();
        }
        // "All pairs do not add up to 5" could be misread, so only a band is put that way.
        boolean allJumps = family == Family.HERTZSPRUNG && words.rule().d().isPresent();
        String howMany = family == Family.STAIRCASE || allJumps ? "all pairs" : "no pairs";
        return howMany + " of " + neighbours(words.layout()) + " " + RuleWording.phrase(words.rule(), !allJumps, true);
    }

    private static String neighbours(Layout layout) {
        if (!layout.isGrid()) {
            return layout.reach() == 1 ? "adjacent letters" : "letters at most " + layout.reach() + " places apart";
        }
        return "adjacent cells (a cell and its neighbour in the direction "
                + Naming.alternatives(
                        layout.neighbours().stream().map(Layout.Direction::key).toList()) + ")";
    }

    private static String around(Words words) {
        String first = words.layout().isGrid()
                ? "the last column is followed by the first"
                : "the last letter is followed by the first"
                        + (words.layout().reach() > 1
                                ? " (each letter is paired with the next "
                                        + words.layout().reach() + " around the ring)"
                                : "");
        return switch (words.shape()) {
            case LINEAR -> "";
            case CYCLIC ->
                ", where " + first + (wraps(words) ? ", " + REPEATED + "," : "")
                        + " and rotations are counted separately";
            case NECKLACE -> ", where " + first + " and rotations count once";
            case BRACELET -> ", where " + first + " and rotations and reflections count once";
            case LYNDON -> ", where " + first + ", rotations count once and repetitions of a shorter word are left out";
        };
    }

    /** The one sentence that follows an answer, and says what was counted. */
    public static String sentence(Words words, long n) {
        String counted =
                "This counts the " + definition(words, Naming.grouped(n)).replaceFirst("^(\\d+) X ", "$1 × ");
        if (words.isByClosePairs() && words.leadsWithTable()) {
            return counted + "; two " + whenClose(words)
                    + ", a staircase word has only close pairs, and a Hertzsprung word has none.";
        }
        String term = statistic(words).replaceAll("\\. (?=[A-Z])", "; ");
        return term.isEmpty()
                ? counted + "."
                : counted
                        + Pattern.compile("; [A-Z](?=[a-z ])")
                                .matcher("; " + term)
                                .replaceAll(start -> start.group().toLowerCase(Locale.ROOT));
    }

    /** The sentences that define this site's own terms, as far as the question uses them. */
    public static String terms(Words words) {
        String families = "A staircase word has no jump, and a Hertzsprung word has no close pair.";
        return Naming.sentences(words.isAboutClosePairs() ? closePairs(words) + " " + families : "", statistic(words));
    }

    public static String closePairs(Words words) {
        return "Two " + whenClose(words) + ", and a jump otherwise.";
    }

    private static String whenClose(Words words) {
        return neighbours(words.layout()) + " are a close pair if they " + RuleWording.phrase(words.rule(), true, true);
    }

    /** The definition of the statistic, unless that is the close pairs. */
    public static String statistic(Words words) {
        if (words.isByClosePairs()) {
            return "";
        }
        boolean needsNeighbours = words.by() instanceof Pairs && !words.layout().equals(Layout.LINE);
        String definition = words.by().names().definition();
        return needsNeighbours ? definition.replace("adjacent letters", neighbours(words.layout())) : definition;
    }

    /** What a visitor could get wrong about the blocks and runs of these words; or empty. */
    public static String caution(Words words) {
        return Naming.sentences(
                wraps(words)
                        ? "These words are cyclic, so " + REPEATED + ". A block can therefore be longer than the word."
                        : "",
                howBlocksWereRead(words));
    }

    private static boolean wraps(Words words) {
        return words.shape() == Shape.CYCLIC && (!words.blocks().isEmpty() || words.by() instanceof Copies);
    }

    /** With more than nine letters a block can be misread, so this says how each was taken; otherwise it is empty. */
    private static String howBlocksWereRead(Words words) {
        List<String> read = words.allBlocks()
                .limit(words.lettering().isCompact(words.k()) ? 0 : MOST_BLOCKS_READ)
                .map(block -> (block.size() == 1 ? "the letter " : "the letters ")
                        + joined(
                                ", ",
                                block.stream()
                                        .map(letter -> letter == Blocks.WILDCARD ? "?" : words.symbol(letter + 1))))
                .toList();
        return read.isEmpty()
                ? ""
                : "The blocks were read as " + String.join("; and ", read)
                        + ". A comma starts a new block, and each digit is a letter unless the block has a dash."
                        + " So write 1-12 for the letter 1 followed by the letter 12, and 12- for the letter 12 alone.";
    }

    private static String end(String opening, IntegerSet letters, Lettering lettering, boolean inFull) {
        return letters.equals(IntegerSet.ALL)
                ? ""
                : opening
                        + (lettering.isNamed()
                                ? Naming.alternatives(lettering.namesOf(letters))
                                : RuleWording.listed(letters, inFull));
    }

    private static String bracketed(String n) {
        return n.contains(" ") ? "(" + n + ")" : n;
    }

    private static String joined(String between, Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }
}

package staircase.web.pages;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Fraction;
import staircase.web.request.Links;
import staircase.web.request.Membership;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Rearranged;
import staircase.web.request.Request;
import staircase.web.request.TypedWord;
import staircase.web.request.WordText;
import staircase.web.views.Board;
import staircase.web.views.Comparison;
import staircase.web.views.GridPicture;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.wording.RuleWording;
import staircase.wording.Sentences;
import staircase.words.Breach;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Moments;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.arrangements.Shuffle;
import staircase.words.rule.Layout;
import staircase.words.rule.Rule;
import staircase.words.statistic.ValueRange;
import staircase.work.Meter;
import staircase.work.Plan;
import staircase.work.Room;

/** One word on its board, with its place among all words, at /word. */
public final class WordPage extends Page {

    /** The most columns and rows of a board that can be clicked. */
    private static final int MAX_COLUMNS = 40;

    private static final int MAX_ROWS = 26;

    /** Where the word stands as a linear or a cyclic word. The families that it belongs to have their links. */
    record Standing(String shape, int close, int pairs, Map<String, String> families, Comparison uniform) {}

    /**
     * What the clickable board needs.
     *
     * @param rows the letters from the top down
     * @param columns the word's letters
     */
    record Squares(List<String> rows, List<String> columns, long k, long first) {
        static Squares of(TypedWord typed, List<String> symbols) {
            Stream<String> rows = LongStream.range(0, typed.k()).mapToObj(i -> typed.symbol(typed.k() - i));
            return new Squares(rows.toList(), symbols, typed.k(), typed.first());
        }
    }

    /** What is known of its own letters in a random order, and of the chance that a pair of random letters is close. */
    private record Expected(Optional<Rearranged> shuffled, Optional<Moments> uniform) {}

    record Model(
            String sentence,
            String belonging,
            String place,
            String placeLink,
            String reading,
            String wider,
            String widerLink,
            String board,
            @Nullable Squares squares,
            String wrap,
            boolean grid,
            boolean inPaper,
            List<Standing> standings,
            List<Comparison> comparisons) {}

    public WordPage() {
        super(
                "word",
                Parameter.with(
                        TypedWord.PARAMETERS,
                        Parameter.W.orElse("423353"),
                        Parameter.KIND,
                        Parameter.COPIES,
                        Parameter.M.orElse(ValueRange.exactly(1)),
                        Parameter.HEIGHT.unlisted()));
    }

    /** The form always sends the neighbours of a grid. In a link without them, a line break is only a space in a word. */
    @Override
    public Question complete(Question given) {
        Optional<String> oneRow = given.find(Parameter.W).filter(text -> !given.has(Parameter.NEIGHBOURS));
        return super.complete(oneRow.map(
                        text -> given.with(Parameter.W, text.replace('\r', ' ').replace('\n', ' ')))
                .orElse(given));
    }

    @Override
    Plan<View> view(Request request) {
        TypedWord typed = TypedWord.read(request.question());
        Words chosen = typed.inOwnLetters(typed.chosen(request.question()));
        Meter.spend(typed.cost());
        Room room = new Room();
        room.needs(new Plan<>(typed.cost().times(3), () -> typed));
        Plan<Membership> membership = Membership.of(typed.fromOne(), request.engine(chosen), room);
        Plan<List<Standing>> standings = Plan.all(Stream.of(Shape.LINEAR, Shape.CYCLIC)
                .map(shape -> standing(typed, request.engine(typed.words(shape)), room))
                .toList());
        Plan<Expected> expected = Rearranged.of(typed, room)
                .and(room.extra(() -> Moments.plan(typed.words(Shape.CYCLIC).withLayout(Layout.LINE))), Expected::new);

        return room.plan(() ->
                        model(typed, chosen, membership.run(), standings.run(), expected.run(), request.question()))
                .map(model -> View.saying(model.sentence, model.reading, model).showing(chosen));
    }

    /** The word's value of a statistic that was asked for, and its place. */
    private static String place(Membership membership, Words chosen) {
        boolean isStated = membership
                .breach()
                .filter(breach -> breach instanceof Breach.Outside outside
                        && outside.condition().statistic().equals(chosen.by()))
                .isPresent();
        String value = chosen.isByClosePairs() || isStated
                ? ""
                : "It has " + chosen.by().amount(membership.value().toString()) + ".";
        String place = membership
                .place()
                .map(offset -> "In the list of these words, " + NumberPhrases.abridge(offset.toString())
                        + (offset.equals(BigInteger.ONE) ? " comes" : " come")
                        + " before it. That number is its offset.")
                .orElse(
                        membership.breach().isEmpty()
                                ? "Its place in their list is too large to compute for this page."
                                : "");
        return Naming.sentences(value, Description.statistic(chosen), place);
    }

    private static Model model(
            TypedWord typed,
            Words chosen,
            Membership membership,
            List<Standing> standings,
            Expected expected,
            Question address) {
        Word word = typed.fromOne();
        Words cyclic = typed.words(Shape.CYCLIC);
        int n = typed.length();
        boolean grid = typed.layout().isGrid();
        List<String> symbols = word.letters().stream().map(typed::symbol).toList();
        String text = typed.text();
        String subject = grid
                ? "This grid of " + Naming.count(typed.layout().height(), "row") + " and " + Naming.count(n, "column")
                : text.length() <= 30 ? "The word " + text : "This word of " + Naming.count(n, "letter");
        Standing linear = standings.get(0);
        String sentence = Naming.sentences(
                subject + " has " + Naming.count(linear.close(), "close pair") + RuleWording.inBrackets(cyclic.rule())
                        + ".",
                expectation(expected, linear.pairs()));
        Stream<Comparison> shuffled =
                expected.shuffled.stream().map(found -> amongRearrangements(found, linear.close(), address));
        String wrap = typed.layout().pairs(1, true) > 1
                ? ""
                : "The pair of the last and first letters (" + symbols.get(n - 1) + ", " + symbols.get(0) + ") is "
                        + (word.isClose(word.pairs(cyclic).get(n - 1), cyclic) ? "close." : "a jump.");
        boolean clickable = !grid && n <= MAX_COLUMNS && typed.k() <= MAX_ROWS;
        long usual = typed.spelling() == WordText.Spelling.ALPHABET ? 26 : typed.first() == 0 ? 10 : 0;
        String wider = usual == 26 ? "Use the whole alphabet a to z" : "Use all ten digits";
        boolean isAsked = !chosen.equals(typed.words(Shape.LINEAR));
        String belonging = Sentences.belonging(isAsked ? subject : "It", chosen, n, membership.breach());
        String placeLink = membership
                .place()
                .map(offset -> Links.list(chosen, n).with(Parameter.OFFSET, offset))
                .filter(Question::hasLink)
                .map(Question::toString)
                .orElse("");
        return new Model(
                isAsked ? belonging : sentence,
                isAsked ? "" : belonging,
                place(membership, chosen),
                placeLink,
                typed.reading(),
                typed.kGiven() || usual <= typed.k() ? "" : wider,
                address.with(Parameter.K, usual).toString(),
                grid
                        ? GridPicture.pairs(word, cyclic, typed::symbol)
                        : Board.svg(word, cyclic, clickable ? Board.SQUARE : 12),
                clickable ? Squares.of(typed, symbols) : null,
                wrap,
                grid,
                cyclic.layout().equals(Layout.LINE) && cyclic.rule().equals(Rule.within(1)),
                standings,
                Stream.concat(shuffled, standings.stream().map(Standing::uniform))
                        .toList());
    }

    private static String expectation(Expected expected, int pairs) {
        Optional<String> ofOwn = expected.shuffled.map(
                found -> NumberPhrases.brief(found.moments().mean()) + " from its own letters in a random order");
        Optional<String> ofAny = expected.uniform.map(moments ->
                NumberPhrases.brief(moments.mean().at(Fraction.of(pairs))) + " from uniformly random letters");
        String both = Stream.concat(ofOwn.stream(), ofAny.stream()).collect(Collectors.joining(", and "));
        return both.isEmpty() ? "" : "We expect " + both + ".";
    }

    private static Comparison amongRearrangements(Rearranged shuffled, int close, Question address) {
        Shuffle moments = shuffled.moments();
        String note =
                "Shuffling keeps how often each letter is used, so this is the fair comparison if some letters are commoner than others. The mean is "
                        + NumberPhrases.decimal(moments.mean()) + ", and the variance is "
                        + NumberPhrases.decimal(moments.variance()) + ".";
        if (!moments.variance().isZero()) {
            double distance =
                    Fraction.of(close).minus(moments.mean()).rounded(17).doubleValue()
                            / Math.sqrt(moments.variance().rounded(17).doubleValue());
            note += Math.abs(distance) < 0.05
                    ? " This word is at the mean, or very near it."
                    : String.format(
                            Locale.ROOT,
                            " This word is about %.1f standard deviations %s the mean.",
                            Math.abs(distance),
                            distance < 0 ? "below" : "above");
        }
        return Comparison.of(
                "Among rearrangements of its own letters",
                note,
                close,
                shuffled.row(),
                address.at(Links.ARRANGEMENTS)
                        .only(
                                Parameter.W,
                                Parameter.K,
                                Parameter.D,
                                Parameter.RULE,
                                Parameter.ALPHABET,
                                Parameter.FIRST));
    }

    private static Plan<Standing> standing(TypedWord typed, Engine engine, Room room) {
        Word word = typed.fromOne();
        Words words = engine.words();
        int n = typed.length();
        int close = word.closePairs(words);
        int pairs = (int) words.pairs(n);
        Map<String, String> families = new LinkedHashMap<>();
        Stream.of(
                        words.withFamily(Family.STAIRCASE, 0),
                        words.withFamily(Family.HERTZSPRUNG, 0),
                        words.withFamily(Family.CLOSE, close),
                        words.withFamily(Family.JUMPS, pairs - close))
                .filter(family -> family.admits(n, close))
                .forEach(family -> families.put(
                        Description.name(family), Links.calculator(family, n).toString()));
        boolean linear = words.shape() == Shape.LINEAR;
        String noun = words.layout().isGrid() ? "grid" : "word";

        String shape = (linear ? "linear " : "cyclic ") + noun;
        String note = "Here each letter is chosen independently, and all " + Naming.grouped(words.k())
                + " letters are equally likely.";
        return room.extra(Room.SMALL_EXTRA, () -> engine.row(n))
                .map(row -> new Standing(
                        shape,
                        close,
                        pairs,
                        families,
                        Comparison.of("Among all " + shape + "s", note, close, row, Links.calculator(words, n))));
    }
}

package staircase.web.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.export.Chart;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWord;
import staircase.web.request.WordText;
import staircase.web.views.Board;
import staircase.web.views.GridPicture;
import staircase.web.views.ShownCount;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.wording.RuleWording;
import staircase.words.Distribution;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** One word on its board, with its place among all words, at /word. */
@Internal
public final class WordPage extends Page {

    private static final Cost ROW = Cost.of(2, 40e6);

    /** The most columns and rows of a board that can be clicked. */
    private static final int MAX_COLUMNS = 40;

    private static final int MAX_ROWS = 26;

    /** Where the word stands as a linear or a cyclic word. */
    record Standing(
            String heading,
            int close,
            int pairs,
            Map<String, String> families,
            List<Tail> tails,
            String chart,
            String calculator) {}

    /** An exact probability, as a count of words over all of them. */
    record Tail(String event, ShownCount fraction, String percent) {}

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

    record Model(
            String sentence,
            String reading,
            String wider,
            String widerLink,
            String board,
            @Nullable Squares squares,
            String wrap,
            boolean grid,
            List<Standing> standings) {}

    public WordPage() {
        super("word", Parameter.with(TypedWord.PARAMETERS, Parameter.W.orElse("423353"), Parameter.KIND));
    }

    /** The form always sends the neighbours of a grid. In a link without them, a line break is only a space in a word. */
    @Override
    public Question complete(Question given) {
        Optional<String> oneRow = given.find(Parameter.W).filter(text -> !given.has(Parameter.NEIGHBOURS));
        return super.complete(oneRow.map(
                        text -> given.with(Parameter.W, text.replace('\r', ' ').replace('\n', ' ')))
                .orElse(given));
    }

    /** Whatever is too large is left out, so no size has a limit of its own. */
    @Override
    String limit(Request request, Parameter<?> field) {
        return "";
    }

    @Override
    Plan<View> view(Request request) {
        TypedWord typed = TypedWord.read(request.question());
        Function<Shape, Plan<Standing>> standing =
                shape -> standing(typed, request.engine(typed.words(shape)).smallOnly());
        return standing.apply(Shape.LINEAR)
                .and(standing.apply(Shape.CYCLIC), List::of)
                .plus(typed.cost().times(3))
                .map(standings -> model(typed, standings, request.question()))
                .map(model -> View.saying(model.sentence, model.reading, model).showing(typed.words(Shape.LINEAR)));
    }

    private static Model model(TypedWord typed, List<Standing> standings, Question address) {
        Word word = typed.fromOne();
        Words cyclic = typed.words(Shape.CYCLIC);
        int n = typed.length();
        boolean grid = typed.layout().isGrid();
        List<String> symbols = word.letters().stream().map(typed::symbol).toList();
        String text = String.join(symbols.stream().allMatch(symbol -> symbol.length() == 1) ? "" : " ", symbols);
        String subject = grid
                ? "This grid of " + Naming.count(typed.layout().height(), "row") + " and " + Naming.count(n, "column")
                : text.length() <= 30 ? "The word " + text : "This word of " + Naming.count(n, "letter");
        String sentence = subject + " has " + Naming.count(standings.get(0).close(), "close pair") + ", and "
                + standings.get(1).close() + " as a cyclic " + (grid ? "grid" : "word") + RuleWording.ofRule(cyclic)
                + ".";
        String wrap = typed.layout().pairs(1, true) > 1
                ? ""
                : "The pair of the last and first letters (" + symbols.get(n - 1) + ", " + symbols.get(0) + ") is "
                        + (word.isClose(word.pairs(cyclic).get(n - 1), cyclic) ? "close." : "a jump.");
        boolean clickable = !grid && n <= MAX_COLUMNS && typed.k() <= MAX_ROWS;
        long usual = typed.spelling() == WordText.Spelling.ALPHABET ? 26 : typed.first() == 0 ? 10 : 0;
        String wider = usual == 26 ? "Use the whole alphabet a to z" : "Use all ten digits";
        return new Model(
                sentence,
                typed.reading(),
                typed.kGiven() || usual <= typed.k() ? "" : wider,
                address.with(Parameter.K, usual).toString(),
                grid
                        ? GridPicture.pairs(word, cyclic, typed::symbol)
                        : Board.svg(word, cyclic, clickable ? Board.SQUARE : 12),
                clickable ? Squares.of(typed, symbols) : null,
                wrap,
                grid,
                standings);
    }

    private static Plan<Standing> standing(TypedWord typed, Engine engine) {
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
                        Naming.name(family), calculatorLink(engine.engines().of(family), n)));
        boolean linear = words.shape() == Shape.LINEAR;
        String noun = words.layout().isGrid() ? "grid" : "word";

        String heading = linear ? "As a linear " + noun : "As a cyclic " + noun;
        String calculator = Links.calculator(words, n).toString();
        return engine.row(n).within(ROW).map(row -> {
            List<Tail> tails = row.map(found -> tails(close, found)).orElse(List.of());
            String chart =
                    row.map(found -> Chart.histogram(found.counts(), close)).orElse("");
            return new Standing(heading, close, pairs, families, tails, chart, calculator);
        });
    }

    /** Empty if the calculator would refuse these words. */
    private static String calculatorLink(Engine engine, long n) {
        return engine.term(n).cost().fits(ROW)
                ? Links.calculator(engine.words(), n).toString()
                : "";
    }

    private static List<Tail> tails(int close, Distribution row) {
        return List.of(
                tail("At most " + close, row, 0, close),
                tail("Exactly " + close, row, close, close),
                tail("At least " + close, row, close, row.counts().size() - 1));
    }

    private static Tail tail(String event, Distribution row, int from, int to) {
        Decimal words = Decimal.sum(row.counts().subList(from, to + 1));
        Fraction share = new Fraction(words.toBigInteger(), row.total().toBigInteger());
        return new Tail(event, ShownCount.of(share), NumberPhrases.percent(words, row.total()));
    }
}

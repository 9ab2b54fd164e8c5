package staircase.web.pages;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.views.Board;
import staircase.web.views.GridPicture;
import staircase.web.views.ListedWords;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Engine;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;

/** The words themselves, in order or at random, at /words. */
public final class WordsPage extends Page {

    /** The number is the word's place in the list, from 1; empty for a random word. */
    record Card(String number, List<String> rows, String board, String link) {}

    /** The links are by their labels. */
    record Model(
            String sentence,
            List<Card> cards,
            Map<String, String> links,
            String calculator,
            String note,
            String legend) {}

    public WordsPage() {
        super(
                "words",
                choosingWords(
                        Parameter.K.orElse(5L),
                        Parameter.N.orElse(8L),
                        Parameter.SEED,
                        Parameter.OFFSET.optional(BigInteger.ZERO).onlyIf(question -> !question.has(Parameter.SEED))));
    }

    @Override
    Plan<View> view(Request request) {
        Engine engine = request.engine(TypedWords.words(request.question()));
        Words words = engine.words();
        long n = request.get(Parameter.N);
        Optional<Long> seed = request.question().find(Parameter.SEED);
        BigInteger offset = request.get(Parameter.OFFSET);
        Plan<WordList> plan = seed.isPresent() ? ListedWords.sample(engine, n) : ListedWords.page(engine, n, offset);
        return plan.map(list -> {
            int count = ListedWords.perPage(words, n);
            List<Word> found = seed.isPresent() ? list.sample(seed.get(), count) : list.page(offset, count);
            List<Card> cards = IntStream.range(0, found.size())
                    .mapToObj(i -> card(seed.isPresent() ? "" : number(offset, i + 1), found.get(i), words))
                    .toList();

            Optional<BigInteger> start = Optional.of(offset).filter(any -> seed.isEmpty());
            String sentence = sentence(words, n, list.total(), start, found.size());
            Map<String, String> links = links(words, n, seed, offset, list.total());
            if (words.k() == 10
                    && words.highestLetterOfBlocks() < 0
                    && !words.lettering().isNamed()
                    && words.hasFreeEnds()
                    && words.having().isEmpty()
                    && !words.rule().kind().dependsOnNumbering()) {
                long first = words.lettering().first();
                Question free = request.question().without(Parameter.STARTS).without(Parameter.ENDS);
                String label = first == 0 ? "Write with 1 to 10" : "Write with 0 to 9";
                links.put(label, free.with(Parameter.FIRST, 1 - first).toString());
            }
            String calculator = Links.calculator(words, n).toString();
            return View.saying(
                            sentence,
                            "",
                            new Model(
                                    sentence,
                                    cards,
                                    links,
                                    calculator,
                                    note(words, seed.isPresent()),
                                    words.layout().isGrid() ? GridPicture.legend(words) : ""))
                    .showing(words);
        });
    }

    private static String note(Words words, boolean random) {
        String order = random
                ? "Every one is equally likely to be drawn, and the same seed always draws the same ones."
                : words.layout().isGrid()
                        ? "Grids are ordered by their columns: first by the left column, read from top to bottom, then by the next."
                        : "The words are in dictionary order.";
        return Naming.sentences(
                order,
                words.shape().upToSymmetry()
                        ? "Each " + Description.noun(words.shape(), false)
                                + " is shown by the first of its words in dictionary order."
                        : "",
                words.layout().isGrid() ? "" : "In each picture a dot stands at the height of its letter.",
                words.layout().isGrid() || !words.isAboutClosePairs()
                        ? ""
                        : "A solid line is a close pair, and a dashed line is a jump.");
    }

    private static String number(BigInteger offset, int more) {
        return NumberPhrases.abridge(offset.add(BigInteger.valueOf(more)).toString());
    }

    /** A random draw has no offset. */
    private static String sentence(Words words, long n, BigInteger total, Optional<BigInteger> offset, int shown) {
        String these = Description.ofLength(words, Naming.grouped(n));
        if (total.signum() == 0) {
            return "There are no " + these + ".";
        }
        String size = NumberPhrases.number(DecimalInteger.of(total));
        if (shown == 0) {
            return "The list of " + these + " ends before that: it has " + size + ".";
        }
        if (offset.isEmpty()) {
            return Naming.count(shown, "random draw") + " from the list of " + these + ", which has " + size + ".";
        }
        if (shown > 1 && total.equals(BigInteger.valueOf(shown))) {
            return "These are all " + size + " " + these + ".";
        }
        BigInteger at = offset.get();
        String places = shown == 1 ? "Place " + number(at, 1) : "Places " + number(at, 1) + " to " + number(at, shown);
        return places + " of " + size + " in the list of " + these + ".";
    }

    private static Card card(String number, Word word, Words words) {
        if (word.letters().isEmpty()) {
            return new Card(number, List.of("the empty word"), "", "");
        }
        String picture = words.layout().isGrid() ? GridPicture.shaded(word, words) : Board.svg(word, words, 16);
        return new Card(
                number, words.written(word), picture, Links.word(word, words).toString());
    }

    private static Map<String, String> links(
            Words words, long n, Optional<Long> seed, BigInteger offset, BigInteger total) {
        Question start = Links.list(words, n);
        Map<String, String> links = new LinkedHashMap<>();
        BigInteger step = BigInteger.valueOf(ListedWords.perPage(words, n));
        BigInteger last =
                total.subtract(BigInteger.ONE).max(BigInteger.ZERO).divide(step).multiply(step);
        BiConsumer<String, BigInteger> page = (label, at) -> {
            String link = start.with(Parameter.OFFSET, at).toString();
            if (link.length() <= Question.LONGEST_LINK) {
                links.put(label, link);
            }
        };
        if (seed.isPresent() || offset.signum() > 0) {
            page.accept(seed.isPresent() ? "List in order" : "First", BigInteger.ZERO);
        }
        if (offset.signum() > 0) {
            page.accept("Previous", offset.subtract(step).max(BigInteger.ZERO).min(last));
        }
        if (seed.isEmpty() && offset.add(step).compareTo(total) < 0) {
            page.accept("Next", offset.add(step));
            page.accept("Last", last);
        }
        links.put(
                seed.isPresent() ? "Draw again" : "Draw at random",
                start.with(Parameter.SEED, seed.orElse(0L) + 1).toString());
        return links;
    }
}

package staircase.web.pages;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import staircase.algebra.DecimalInteger;
import staircase.export.Format;
import staircase.export.Table;
import staircase.oeis.Catalogue;
import staircase.paper.Theorem;
import staircase.web.api.ApiReplies;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.views.Answer;
import staircase.web.views.Board;
import staircase.web.views.ExportLinks;
import staircase.web.views.ShownCount;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Counts;
import staircase.words.Distribution;
import staircase.words.Kings;
import staircase.words.Word;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/** Hertzsprung's problem for permutations, beside the one for words, at /kings. */
public final class KingsPage extends Page {
    private static final int MAX_BOARD = 30;
    private static final int COMPARED = 10;

    /** Permutations and words over k = n letters, with no close pair. */
    record Beside(
            long n, ShownCount permutations, String ofPermutations, ShownCount words, String ofWords, String link) {}

    record Model(
            Answer answer,
            String board,
            String solution,
            String link,
            List<Beside> comparisons,
            String leftOut,
            List<ExportLinks> downloads) {}

    public KingsPage() {
        super("kings", Parameter.N.orElse(8L), Parameter.PAGE);
    }

    @Override
    Plan<View> view(Request request) {
        long n = request.get(Parameter.N);

        Room room = new Room();
        return room.needs(ApiReplies.withWriting(Kings.row(n)))
                .and(
                        room.extra(() -> Counts.term(words(n), n)),
                        (row, wordCount) -> view(n, row, wordCount, request.question()));
    }

    private static View view(long n, Distribution row, Optional<DecimalInteger> wordCount, Question address) {
        DecimalInteger safe = row.counts().get(0);
        Optional<Word> solution = n >= 1 && n <= MAX_BOARD ? Kings.solution((int) n) : Optional.empty();
        String board = solution.map(word -> Board.svg(word, words(n), n <= 12 ? Board.SQUARE : 18))
                .orElse("");
        String letters = solution.map(
                        word -> word.letters().stream().map(Object::toString).collect(Collectors.joining(" ")))
                .orElse("");
        String link =
                solution.map(word -> Links.word(word, words(n)).toString()).orElse("");
        String leftOut = wordCount.isEmpty()
                ? "The words for n = " + Naming.grouped(n) + " are too many to count on this page."
                : "";
        Answer answer = Answer.ofArrangements(sentence(n, safe), "attacking pairs", row, address, Links.kingsApi(n));
        Model model = new Model(answer, board, letters, link, comparisons(n, row, wordCount), leftOut, exports(n));
        return new View(
                "Hertzsprung's kings for n = " + n + ": " + NumberPhrases.number(safe),
                answer.headline().sentence(),
                model);
    }

    private static String sentence(long n, DecimalInteger safe) {
        String ways = safe.isZero() ? "no" : NumberPhrases.number(safe);
        return "There " + (safe.equals(DecimalInteger.ONE) ? "is 1 way" : "are " + ways + " ways")
                + " to place " + Naming.count(n, "king") + " on a board of " + n + " × " + n
                + ", one in each row and column, so that none attacks another.";
    }

    private static List<Beside> comparisons(long n, Distribution row, Optional<DecimalInteger> wordCount) {
        List<Beside> comparisons = new ArrayList<>();
        for (long size = 1; size <= COMPARED; size++) {
            comparisons.add(compare(
                    size, Kings.row(size).run(), Counts.term(words(size), size).run()));
        }
        wordCount.filter(count -> n > COMPARED).ifPresent(count -> comparisons.add(compare(n, row, count)));
        return comparisons;
    }

    private static List<ExportLinks> exports(long n) {
        Question entry = Links.kingsApi(n).with(Parameter.ENTRY, Catalogue.KINGS);
        return List.of(
                ExportLinks.ofRow("The table for this n", Links.kingsApi(n), Format.forTables(Table.Kind.ROW)),
                ExportLinks.of("A002464, to n = " + Naming.grouped(n), entry, Format.forTables(Table.Kind.ENTRY)));
    }

    private static Words words(long n) {
        return Theorem.HERTZSPRUNG.words(Math.max(1, n));
    }

    private static ShownCount numeral(Distribution row, long n, int m) {
        return ShownCount.of(row.counts().get(m), () -> Links.kingsApi(n) + "#counts." + m);
    }

    private static Beside compare(long n, Distribution row, DecimalInteger words) {
        String ofPermutations = NumberPhrases.percent(row.counts().get(0), row.total());
        String ofWords = NumberPhrases.percent(
                words, DecimalInteger.of(BigInteger.valueOf(n).pow((int) n)));
        String link = Links.calculator(words(n), n).toString();
        return new Beside(n, numeral(row, n, 0), ofPermutations, ShownCount.of(words, words(n), n), ofWords, link);
    }
}

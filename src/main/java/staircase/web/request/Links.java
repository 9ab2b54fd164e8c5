package staircase.web.request;

import java.util.OptionalLong;
import java.util.stream.Collectors;
import staircase.identify.Match;
import staircase.words.Word;
import staircase.words.Words;
import staircase.words.rule.Layout;

/** The addresses that carry values. Pages, views and exports ask here, and never one another. */
public final class Links {
    public static final String API = "/api/v1/";
    public static final String ARRANGEMENTS = "/arrangements";
    public static final String OPEN_API = API + "openapi.json";

    /** The most alphabets that the array's page shows. */
    public static final int ARRAY_LETTERS = 24;

    private Links() {}

    /** The question about these words, as {@link TypedWords} reads it back. */
    public static Question of(String path, Words asked) {
        Words words = path.matches(".*/(?:sequence|term|array|polynomial|words)") ? asked.withoutTable() : asked;
        Question question = TypedLetters.written(
                        ofNeighbours(path, words), words.lettering(), words.blocks(), words.k())
                .with(Parameter.SHAPE, words.shape())
                .with(Parameter.FAMILY, words.family())
                .withUnless(Parameter.HEIGHT, (long) words.layout().height(), 1L)
                .withUnless(Parameter.BY, words.by().names().key(), Parameter.BY.fallbackText());
        Question withM = words.family().takesM() ? question.with(Parameter.M, words.pairRange()) : question;
        return words.having().map(range -> withM.with(Parameter.HAVING, range)).orElse(withM);
    }

    private static Question of(String path, Words words, long n) {
        return of(path, words).with(Parameter.N, n);
    }

    /** With only the alphabet, which cells are neighbours, and which letters are close. */
    private static Question ofNeighbours(String path, Words words) {
        Question question = Question.of(path)
                .with(Parameter.K, words.k())
                .withUnless(Parameter.ALPHABET, words.lettering().names(), "")
                .withUnless(Parameter.FIRST, words.lettering().first(), 1L)
                .withUnless(Parameter.REACH, (long) words.layout().reach(), 1L);
        question = words.layout().isGrid()
                ? question.with(Parameter.NEIGHBOURS, words.layout().neighbours())
                : question;
        OptionalLong d = words.rule().d();
        return d.isPresent() && d.getAsLong() <= TypedNumbers.MOST
                ? question.with(Parameter.D, d.getAsLong())
                : question.with(Parameter.RULE, words.rule());
    }

    public static Question calculator(Words words) {
        return of("/", words);
    }

    public static Question calculator(Words words, long n) {
        return of("/", words, n);
    }

    public static Question array(Words words, long n) {
        return of("/array", words, n);
    }

    /** Over six alphabets or more, as far as the page shows them. */
    public static Question arrayAround(Words words, long n) {
        return array(
                words.withK(Math.min(Math.max(words.k(), words.layout().equals(Layout.LINE) ? 6 : 1), ARRAY_LETTERS)),
                Math.min(n, 150));
    }

    public static Question list(Words words, long n) {
        return of("/words", words, n);
    }

    public static Question checker(Words words) {
        return of("/check", words);
    }

    public static Question checkerInK(Words words, long n) {
        return of("/check", words.unnamed(), n).without(Parameter.K);
    }

    public static Question checkerForEntry(String entry) {
        return Question.of("/check").with(Parameter.ENTRY, entry);
    }

    /** The page of a match: its row, or its counts as far as the terms went. */
    public static Question calculator(Match match) {
        if (match.kind() == Match.Kind.KINGS) {
            return Question.of(ARRANGEMENTS)
                    .with(
                            Parameter.N,
                            Math.min(40, match.firstLength() + match.otherConvention() + match.agreed() - 1L))
                    .with(Parameter.SHAPE, match.words().shape());
        }
        long last = match.isRow()
                ? match.firstLength()
                : Math.min(40, match.firstLength() + match.otherConvention() + Math.max(10, match.agreed()) - 1);
        return calculator(match.words(), last);
    }

    public static Question kings(long n) {
        return Question.of("/kings").with(Parameter.N, n);
    }

    /** Where a word of letters 1..k is read back, as the visitor writes it. A comma marks a lone number as one letter. */
    public static Question word(Word word, Words words) {
        String text = words.written(word).stream()
                .map(row -> words.lettering().isCompact(words.k())
                        ? row
                        : row.contains(" ") ? row.replace(' ', ',') : row + ",")
                .collect(Collectors.joining("/"));
        return of("/word", words).without(Parameter.HEIGHT).with(Parameter.W, text);
    }

    public static Question api(String route, Words words) {
        return of(API + route, words);
    }

    public static Question api(String route, Words words, long n) {
        return of(API + route, words, n);
    }

    public static Question kingsApi(long n) {
        return Question.of(API + "kings").with(Parameter.N, n);
    }
}

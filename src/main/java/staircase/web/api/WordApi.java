package staircase.web.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.web.http.Json;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;
import staircase.web.request.TypedWord;
import staircase.web.request.TypedWords;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;

/** The API routes that take or give single words. */
final class WordApi {
    private WordApi() {}

    static Reply word(Input input) {
        TypedWord typed = TypedWord.read(input);
        return ApiReplies.json(
                input,
                Plan.free(() -> Json.object(
                        "k", typed.k(),
                        "first", typed.first(),
                        "letters", typed.word().letters(),
                        "s", typed.fromOne().closePairs(typed.words(Shape.LINEAR)),
                        "cs", typed.fromOne().closePairs(typed.words(Shape.CYCLIC)),
                        "reading", typed.reading())));
    }

    static Reply words(Input input) {
        BigInteger offset = input.offset();
        Words words = TypedWords.listed(input);
        long n = input.whole(Parameter.N);
        int limit = (int) input.whole(Parameter.LIMIT);
        return ApiReplies.json(
                input,
                WordList.forPage(words, n, offset, limit).map(list -> listing(words, list.page(offset, limit), list)));
    }

    static Reply sample(Input input) {
        long seed = input.whole(Parameter.SEED);
        Words words = TypedWords.listed(input);
        long n = input.whole(Parameter.N);
        int limit = (int) input.whole(Parameter.LIMIT);
        return ApiReplies.json(
                input, WordList.forSample(words, n, limit).map(list -> listing(words, list.sample(seed, limit), list)));
    }

    private static Map<String, @Nullable Object> listing(Words words, List<Word> taken, WordList list) {

        return Json.object(
                "words",
                taken.stream()
                        .map(words::rows)
                        .map(rows -> words.layout().isGrid() ? rows : rows.get(0))
                        .toList(),
                "total",
                list.total());
    }
}

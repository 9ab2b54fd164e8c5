package staircase.web.api;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import staircase.web.http.Json;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;
import staircase.web.request.TypedWord;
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
                        "s", typed.word().closePairs(typed.d(), Shape.LINEAR),
                        "cs", typed.word().closePairs(typed.d(), Shape.CYCLIC),
                        "reading", typed.reading())));
    }

    static Reply words(Input input) {
        BigInteger offset = input.offset();
        return listing(input, (list, limit) -> list.page(offset, limit));
    }

    static Reply sample(Input input) {
        long seed = input.whole(Parameter.SEED);
        return listing(input, (list, limit) -> list.sample(seed, limit));
    }

    private static Reply listing(Input input, BiFunction<WordList, Integer, List<Word>> take) {
        Words words = input.words();
        long n = input.whole(Parameter.N);
        int limit = (int) input.whole(Parameter.LIMIT);
        return ApiReplies.json(
                input,
                WordList.of(words, n, limit)
                        .map(list -> Json.object(
                                "words",
                                take.apply(list, limit).stream()
                                        .map(Word::letters)
                                        .toList(),
                                "total",
                                list.total())));
    }
}

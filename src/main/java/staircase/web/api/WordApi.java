package staircase.web.api;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import staircase.web.http.JsonObject;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;
import staircase.web.request.TypedWord;
import staircase.web.request.TypedWords;
import staircase.words.Engine;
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
        return ApiReplies.json(input, Plan.free(() -> fields(typed)));
    }

    private static JsonObject fields(TypedWord typed) {
        return JsonObject.of("k", typed.k())
                .and("first", typed.first())
                .and("letters", typed.word().letters())
                .and("s", typed.fromOne().closePairs(typed.words(Shape.LINEAR)))
                .and("cs", typed.fromOne().closePairs(typed.words(Shape.CYCLIC)))
                .and("reading", typed.reading());
    }

    static Reply words(Input input) {
        BigInteger offset = input.offset();
        Words words = TypedWords.listed(input);
        long n = input.whole(Parameter.N);
        int limit = (int) input.whole(Parameter.LIMIT);
        return ApiReplies.json(
                input,
                WordList.forPage(Engine.of(words), n, offset, limit)
                        .map(list -> listing(words, list.page(offset, limit), list)));
    }

    static Reply sample(Input input) {
        long seed = input.whole(Parameter.SEED);
        Words words = TypedWords.listed(input);
        long n = input.whole(Parameter.N);
        int limit = (int) input.whole(Parameter.LIMIT);
        return ApiReplies.json(
                input,
                WordList.forSample(Engine.of(words), n, limit)
                        .map(list -> listing(words, list.sample(seed, limit), list)));
    }

    private static JsonObject listing(Words words, List<Word> taken, WordList list) {

        Stream<?> written =
                taken.stream().map(words::rows).map(rows -> words.layout().isGrid() ? rows : rows.get(0));
        return JsonObject.of("words", written.toList()).and("total", list.total());
    }
}

package staircase.web.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.web.http.JsonObject;
import staircase.web.request.Membership;
import staircase.web.request.Parameter;
import staircase.web.request.Rearranged;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.TypedWord;
import staircase.web.request.TypedWords;
import staircase.words.Engine;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Meter;
import staircase.work.Plan;
import staircase.work.Room;

/** The API routes that take or give single words. */
final class WordApi {

    private WordApi() {}

    static Reply word(Request request) {
        TypedWord typed = TypedWord.read(request.question());
        Meter.spend(typed.cost());
        Room room = new Room();
        Plan<Membership> membership =
                Membership.of(typed.fromOne(), request.engine(typed.chosen(request.question())), room);
        Plan<Optional<Rearranged>> shuffled = Rearranged.of(typed, room);
        boolean withValue = request.question().has(Parameter.BY);
        return ApiReplies.json(
                request,
                room.plan(() -> fields(typed, shuffled.run()).and(fields(membership.run(), withValue)))
                        .plus(typed.cost()));
    }

    private static JsonObject fields(Membership found, boolean withValue) {
        Object value = found.value().bitLength() < Long.SIZE ? found.value().longValue() : found.value();
        return JsonObject.of("belongs", found.breach().isEmpty())
                .and("place", found.place())
                .andIfAny("value", withValue ? value : "");
    }

    private static JsonObject fields(Rearranged shuffled, int close) {
        return JsonObject.of("mean", shuffled.moments().mean())
                .and("variance", shuffled.moments().variance())
                .and("atLeast", shuffled.row().map(row -> row.share(close, Integer.MAX_VALUE)))
                .and("atMost", shuffled.row().map(row -> row.share(0, close)));
    }

    private static JsonObject fields(TypedWord typed, Optional<Rearranged> shuffled) {
        int close = typed.fromOne().closePairs(typed.words(Shape.LINEAR));
        List<List<Long>> rows = typed.words(Shape.LINEAR).rows(typed.fromOne());
        return JsonObject.of("k", typed.k())
                .and("first", typed.first())
                .and("letters", typed.layout().isGrid() ? rows : rows.get(0))
                .and("s", close)
                .and("cs", typed.fromOne().closePairs(typed.words(Shape.CYCLIC)))
                .andIfAny("shuffled", shuffled.map(found -> fields(found, close)))
                .and("reading", typed.reading());
    }

    static Reply words(Request request) {
        BigInteger offset = request.get(Parameter.OFFSET);
        int limit = request.get(Parameter.LIMIT).intValue();
        return listing(
                request, (engine, n) -> WordList.forPage(engine, n, offset, limit), list -> list.page(offset, limit));
    }

    static Reply sample(Request request) {
        long seed = request.get(Parameter.SEED);
        int limit = request.get(Parameter.LIMIT).intValue();
        return listing(request, (engine, n) -> WordList.forSample(engine, n, limit), list -> list.sample(seed, limit));
    }

    private static Reply listing(
            Request request, BiFunction<Engine, Long, Plan<WordList>> planned, Function<WordList, List<Word>> taken) {
        Words words = TypedWords.words(request.question());
        return ApiReplies.json(
                request,
                planned.apply(request.engine(words), request.get(Parameter.N)).map(list -> {
                    Stream<?> written = taken.apply(list).stream()
                            .map(words::rows)
                            .map(rows -> words.layout().isGrid() ? rows : rows.get(0));
                    return JsonObject.of("words", written.toList()).and("total", list.total());
                }));
    }
}

package staircase.web.api;

import java.util.List;
import staircase.identify.Match;
import staircase.web.http.JsonObject;
import staircase.web.request.IdentifyRequest;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Question;
import staircase.web.request.Reply;

/** The API route that finds the words for some terms. */
final class IdentifyApi {
    private IdentifyApi() {}

    static Reply identify(Input input) {
        IdentifyRequest request = IdentifyRequest.read(input);
        return ApiReplies.json(input, request.search().map(matches -> fields(request, matches)));
    }

    private static JsonObject fields(IdentifyRequest request, List<Match> matches) {
        return JsonObject.of("best", matches.stream().findFirst().map(IdentifyApi::fields))
                .and("matches", matches.stream().map(IdentifyApi::fields).toList())
                .and("message", request.headline(matches) + " " + request.remark(matches));
    }

    static JsonObject fields(Match match) {
        Question address =
                match.isRow() ? Links.calculator(match.words(), match.firstLength()) : Links.calculator(match.words());
        return new JsonObject(address.fields())
                .and("query", address.toString().replaceFirst("^/\\?", ""))
                .and("firstLength", match.firstLength())
                .and("otherConvention", match.otherConvention())
                .and("agreed", match.agreed())
                .and("entries", match.entries());
    }
}

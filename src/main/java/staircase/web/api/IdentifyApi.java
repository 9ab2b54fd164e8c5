package staircase.web.api;

import java.util.List;
import staircase.identify.Match;
import staircase.web.http.JsonObject;
import staircase.web.request.IdentifyRequest;
import staircase.web.request.Links;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;

/** The API route that finds the words for some terms. */
final class IdentifyApi {
    private IdentifyApi() {}

    static Reply identify(Request request) {
        IdentifyRequest asked = IdentifyRequest.read(request);
        return ApiReplies.json(request, asked.search().map(matches -> fields(asked, matches)));
    }

    private static JsonObject fields(IdentifyRequest request, List<Match> matches) {
        return JsonObject.of("best", matches.stream().findFirst().map(IdentifyApi::fields))
                .and("matches", matches.stream().map(IdentifyApi::fields).toList())
                .and("message", request.headline(matches) + " " + request.remark(matches));
    }

    static JsonObject fields(Match match) {
        Question address =
                match.isRow() ? Links.calculator(match.words(), match.firstLength()) : Links.calculator(match.words());
        return ApiReplies.fields(address)
                .and("query", address.toString().replaceFirst("^/\\?", ""))
                .and("firstLength", match.firstLength())
                .and("otherConvention", match.otherConvention())
                .and("agreed", match.agreed())
                .and("entries", match.entries());
    }
}

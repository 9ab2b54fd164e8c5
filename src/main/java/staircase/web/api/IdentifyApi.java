package staircase.web.api;

import java.util.List;
import java.util.function.Function;
import staircase.identify.Match;
import staircase.paste.model.Assertion;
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

    private static JsonObject fields(IdentifyRequest request, List<Match> found) {
        Function<Boolean, List<JsonObject>> listed = near -> found.stream()
                .filter(match -> match.slip().isPresent() == near)
                .map(match -> fields(match, request.list()))
                .toList();
        List<JsonObject> matches = listed.apply(false);
        return JsonObject.of("best", matches.stream().findFirst())
                .and("matches", matches)
                .andIfAny("nearly", listed.apply(true).stream().findFirst())
                .and("message", request.headline(found) + " " + request.remark(found));
    }

    static JsonObject fields(Match match, Assertion.Terms list) {
        Question address = match.kind() == Match.Kind.KINGS
                ? Links.calculator(match)
                : match.isRow()
                        ? Links.calculator(match.words(), match.firstLength())
                        : Links.calculator(match.words());
        return ApiReplies.fields(address)
                .and("page", address.path())
                .and("query", address.toString().substring(address.path().length() + 1))
                .and("firstLength", match.firstLength())
                .and("otherConvention", match.otherConvention())
                .and("agreed", match.agreed())
                .and("entries", match.entries())
                .andIfAny("firstWrong", match.slip().map(slip -> list.first().orElse(0) + slip.place()));
    }
}

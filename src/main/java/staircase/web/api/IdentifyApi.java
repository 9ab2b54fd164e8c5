package staircase.web.api;

import java.util.LinkedHashMap;
import java.util.Map;
import staircase.identify.Match;
import staircase.web.http.Json;
import staircase.web.request.Address;
import staircase.web.request.IdentifyRequest;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Reply;

/** The API route that finds the words for some terms. */
final class IdentifyApi {
    private IdentifyApi() {}

    static Reply identify(Input input) {
        IdentifyRequest request = IdentifyRequest.read(input);
        return ApiReplies.json(
                input,
                request.search()
                        .map(matches -> Json.object(
                                "best",
                                matches.isEmpty() ? null : fields(matches.get(0)),
                                "matches",
                                matches.stream().map(IdentifyApi::fields).toList(),
                                "message",
                                request.headline(matches) + " " + request.remark(matches))));
    }

    static Map<String, Object> fields(Match match) {
        Address address =
                match.isRow() ? Links.calculator(match.words(), match.firstLength()) : Links.calculator(match.words());
        Map<String, Object> fields = new LinkedHashMap<>(address.fields());
        fields.put("query", address.toString().replaceFirst("^/\\?", ""));
        fields.put("firstLength", match.firstLength());
        fields.put("otherConvention", match.otherConvention());
        fields.put("agreed", match.agreed());
        fields.put("entries", match.entries());
        return fields;
    }
}

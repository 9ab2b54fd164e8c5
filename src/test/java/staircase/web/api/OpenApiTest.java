package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Http;
import staircase.Sample;
import staircase.web.Site;
import staircase.web.request.Links;
import staircase.web.request.Parameter;

/** Holds the published description against what the routes really do. */
@Tag("sampled")
class OpenApiTest {
    private static final JsonNode PATHS = Site.get(Links.OPEN_API).json().get("paths");

    /** These are not required, but only because another parameter can take their place. */
    private static final List<String> HAVE_SUBSTITUTES = List.of("/api/v1/check?k", "/api/v1/arrangements?w");

    static Stream<String> paths() {
        return Site.paths().stream().filter(path -> path.startsWith(Links.API) && !path.equals(Links.OPEN_API));
    }

    private static String example(String path, String without) {
        return PATHS.get(path)
                .at("/get/parameters")
                .valueStream()
                .filter(p -> p.has("example") && !p.get("name").asText().equals(without))
                .map(p -> p.get("name").asText() + "="
                        + Http.encode(p.get("example").asText()) + "&")
                .collect(Collectors.joining("", path + "?", ""));
    }

    @ParameterizedTest
    @MethodSource("paths")
    void theReplyHasTheDescribedFields(String path) {
        JsonNode reply = Site.get(example(path, "")).json();

        Schemas.assertValid(path, reply);
    }

    @Test
    void integersTooLargeForADoubleAreDescribedAsStrings() {
        JsonNode reply = Site.api("word?w=1,1000000000000000000&k=1e18");

        assertEquals("[1,\"1000000000000000000\"]", reply.get("letters").toString());
        Schemas.assertValid("/api/v1/word", reply);
    }

    private static String whereItApplies(String path, String key) {
        return switch (key) {
            case "m" -> example(path, "family") + "family=close&by=rises&";
            case "family" -> example(path, key) + "by=rises&";
            case "by" -> example(path, key) + "having=1&";
            case "n" -> path.endsWith("check") ? example(path, "k") : example(path, key);
            case "total" -> example(path, "family");
            case "each" -> example(path, "w") + "n=3&";
            case "content" -> example(path, "w");
            case "neighbours" -> example(path, "w") + "w=12/34&height=2&";
            default -> example(path, key);
        };
    }

    /** A parameter is taken if a bad value for it is noticed. One that is not described must be ignored or refused. */
    @ParameterizedTest
    @MethodSource("paths")
    void exactlyTheDescribedParametersAreRead(String path) {
        JsonNode described = PATHS.get(path).at("/get/parameters");
        for (Parameter<?> parameter : Sample.of(Parameter.ALL)) {
            String key = parameter.key();
            if (described.findValuesAsText("name").contains(key)) {
                Http.Reply reply = Site.HTTP.get(whereItApplies(path, key) + key + "=%21");
                assertEquals(400, reply.status(), key);
                assertEquals(key, reply.json().get("parameter").asText());
            } else if (path.endsWith("polynomial")
                    && Parameter.with(Parameter.OF_LAYOUT, Parameter.ALPHABET, Parameter.HAVING)
                            .contains(parameter)
                    && !key.equals("neighbours")) {
                assertEquals(400, Site.HTTP.get(example(path, key) + key + "=2").status(), key);
            } else {
                assertEquals(
                        key,
                        Site.get(example(path, key) + key + "=%21")
                                .json()
                                .at("/ignored/0")
                                .asText());
            }
        }
        for (JsonNode parameter : described) {
            String name = parameter.get("name").asText();
            assertEquals(
                    parameter.get("required").asBoolean() || HAVE_SUBSTITUTES.contains(path + "?" + name) ? 400 : 200,
                    Site.HTTP.get(example(path, name), "If-None-Match", "none").status() == 400 ? 400 : 200,
                    name);
            if (name.equals("format")) {
                parameter
                        .at("/schema/enum")
                        .forEach(format -> Site.get(example(path, "") + "format=" + format.asText()));
            }
        }
    }
}

package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Http;
import staircase.web.Site;
import staircase.web.request.Links;
import staircase.web.request.Parameter;

/** Holds the published description against what the routes really do. */
class OpenApiTest {
    private static final JsonNode PATHS = Site.get(Links.OPEN_API).json().get("paths");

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
        JsonNode schema = PATHS.get(path).at("/get/responses/200/content/application~1json/schema");

        schema.get("required").forEach(name -> assertTrue(reply.hasNonNull(name.asText()), name.asText()));
        for (Map.Entry<String, JsonNode> field : reply.properties()) {
            assertConforms(schema.at("/properties/" + field.getKey()), field.getValue(), field.getKey());
        }
    }

    @Test
    void integersTooLargeForADoubleAreDescribedAsStrings() {
        JsonNode reply = Site.api("word?w=1,1000000000000000000&k=1e18");
        JsonNode fields =
                PATHS.get("/api/v1/word").at("/get/responses/200/content/application~1json/schema/properties");
        assertEquals("[1,\"1000000000000000000\"]", reply.get("letters").toString());
        reply.properties()
                .forEach(field -> assertConforms(fields.get(field.getKey()), field.getValue(), field.getKey()));
    }

    private static void assertConforms(JsonNode schema, JsonNode value, String name) {
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertTrue(schema.path("type").toString().contains('"' + type + '"'), name + " is " + type);
        if (value.isArray()) {
            value.forEach(item -> assertConforms(schema.get("items"), item, name));
        }
    }

    /** A parameter is read exactly if a bad value for it is noticed. */
    @ParameterizedTest
    @MethodSource("paths")
    void exactlyTheDescribedParametersAreRead(String path) {
        JsonNode described = PATHS.get(path).at("/get/parameters");
        for (Parameter parameter : Parameter.values()) {
            String address = example(path, parameter.key());
            address = parameter == Parameter.M ? example(path, "family") + "family=close&" : address;
            address = (path + parameter.key()).endsWith("checkn")
                    ? example(path, "k")
                    : address; // n is read only with no k
            boolean read = Site.HTTP.get(address + parameter.key() + "=%3F").status() == 400;
            assertEquals(described.findValuesAsText("name").contains(parameter.key()), read, parameter.key());
        }
        for (JsonNode parameter : described) {
            String name = parameter.get("name").asText();
            assertEquals(
                    parameter.get("required").asBoolean() || (path + name).endsWith("checkk")
                            ? 400
                            : 200, // or an entry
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

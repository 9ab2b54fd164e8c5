package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import staircase.web.Site;
import staircase.web.request.Links;

/** Validates replies against the published OpenAPI document, and allows no field that it does not describe. */
public final class Schemas {
    private static final JsonNode PATHS = Site.get(Links.OPEN_API).json().get("paths");
    private static final Set<String> KEYWORDS =
            Set.of("anyOf", "type", "pattern", "items", "description", "required", "properties");

    private Schemas() {}

    public static void assertValid(String path, JsonNode reply) {
        JsonNode schema = PATHS.get(path).at("/get/responses/200/content/application~1json/schema");
        schema.get("required").forEach(name -> assertTrue(reply.hasNonNull(name.asText()), path + " lacks " + name));
        for (Map.Entry<String, JsonNode> field : reply.properties()) {
            assertTrue(
                    conforms(schema.at("/properties/" + field.getKey()), field.getValue()), () -> path + ": " + field);
        }
    }

    private static boolean conforms(JsonNode schema, JsonNode value) {
        schema.fieldNames()
                .forEachRemaining(keyword -> assertTrue(KEYWORDS.contains(keyword), "Not validated: " + keyword));
        if (schema.has("anyOf")) {
            return schema.get("anyOf").valueStream().anyMatch(one -> conforms(one, value));
        }
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        return schema.path("type").toString().contains('"' + type + '"')
                && (!value.isTextual()
                        || value.asText().matches(schema.path("pattern").asText("(?s).*")))
                && (!value.isArray() || value.valueStream().allMatch(item -> conforms(schema.get("items"), item)));
    }
}

package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    private static final String HAVE_SUBSTITUTES =
            ".*/(?:arrangements\\?w|(?!word\\?|identities|arrangements)\\w+\\?k)";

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

    /** A generated client sends every required parameter, and the default of each other one that it was not given. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check?entry=A001333&claim=1,1,3,7",
                "check?claim=A001333%0A1,1,3,7",
                "term?alphabet=HT&n=5&avoid=HH",
                "formula?rule=matrix:11,10&family=staircase",
                "word?w=12/31",
                "word?w=012",
                "distribution?k=3&n=3&format=csv",
                "sequence?k=3&n=3&rule=sum:4&format=bfile",
                "array?k=3&n=3",
                "polynomial?n=3&format=pari",
                "arrangements?w=abba&format=csv",
                "sample?k=3&n=3",
                "graph?k=2&format=svg"
            })
    void theDefaultsOfTheSchemaChangeNoResult(String address) {
        StringBuilder withDefaults = new StringBuilder("/api/v1/" + address);
        for (JsonNode parameter :
                PATHS.get("/api/v1/" + address.split("\\?", -1)[0]).at("/get/parameters")) {
            String name = parameter.get("name").asText();
            if (!address.matches(".*[?&]" + name + "=.*")) {
                assertFalse(parameter.get("required").asBoolean(), name);
                withDefaults.append(
                        parameter.get("schema").has("default")
                                ? "&" + name + "="
                                        + parameter.at("/schema/default").asText()
                                : "");
            }
        }
        Http.Reply plain = Site.get("/api/v1/" + address);
        Http.Reply sent = Site.get(withDefaults.toString());
        if (address.contains("format=")) {
            assertEquals(plain.text(), sent.text());
        } else {
            plain.json()
                    .properties()
                    .forEach(field -> assertEquals(field.getValue(), sent.json().get(field.getKey()), field.getKey()));
        }
    }

    @Test
    void theReferenceShowsTheDefaultsOfEachRoute() {
        Site.assertHas(
                Site.get("/api").text().replaceAll("<[^>]*>", ""),
                "k, n, shape=linear, family=all, m, d=1,",
                "seed=0, limit=20, format=json.");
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
    @Tag("slow")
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
                    parameter.get("required").asBoolean() || (path + "?" + name).matches(HAVE_SUBSTITUTES) ? 400 : 200,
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

package staircase.web.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import staircase.export.Format;
import staircase.web.api.Endpoint.Field;
import staircase.web.http.JsonObject;
import staircase.web.request.Parameter;
import staircase.web.request.Query;
import staircase.web.request.Syntax;

/** The OpenAPI 3.1 description of {@link Endpoints}. */
public final class OpenApi {

    private static final String DESCRIPTION =
            "Exact counts of words by their close pairs. Every count is a decimal string, and so is any other integer above 2^53. A reply repeats its parameters.";
    private static final JsonObject TEXT = JsonObject.of("type", "string");
    private static final Field IGNORED =
            new Field("ignored", "string[]?", "the parameters that played no part, in the order given");
    private static final List<Field> ERROR = List.of(
            new Field("error", "string", "a sentence with the value and what is allowed"),
            new Field("parameter", "string?", "the parameter at fault"),
            new Field("nearest", "string?", "with 422, the address of the nearest request that fits"),
            IGNORED);

    private OpenApi() {}

    public static JsonObject document() {
        JsonObject paths = Endpoints.ALL.stream().map(OpenApi::path).reduce(JsonObject.EMPTY, JsonObject::and);
        JsonObject info = JsonObject.of("title", "Staircase Words").and("version", "1");
        return JsonObject.of("openapi", "3.1.0")
                .and("info", info.and("description", DESCRIPTION))
                .and("paths", paths)
                .and("components", Map.of("schemas", Map.of("Error", object(ERROR))));
    }

    private static JsonObject path(Endpoint endpoint) {
        JsonObject get = JsonObject.of("get", operation(endpoint, parameter -> true));
        Optional<JsonObject> post = endpoint.postedText().map(text -> posted(endpoint, text));
        return JsonObject.of(endpoint.path(), get.andIfAny("post", post));
    }

    private static JsonObject posted(Endpoint endpoint, Parameter<?> text) {
        JsonObject body = JsonObject.of("description", text.description())
                .and("required", true)
                .and("content", content("text/plain", TEXT));
        return operation(endpoint, parameter -> !parameter.equals(text))
                .and("operationId", endpoint.name() + "Posted")
                .and("requestBody", body);
    }

    private static JsonObject operation(Endpoint endpoint, Predicate<Parameter<?>> inAddress) {
        Stream<JsonObject> parameters =
                endpoint.listed().stream().filter(inAddress).map(parameter -> parameter(parameter, endpoint));
        JsonObject content = endpoint.formats().stream()
                .map(format -> content(format.mediaType(), format == Format.XLSX ? TEXT.and("format", "binary") : TEXT))
                .reduce(content("application/json", object(fields(endpoint))), JsonObject::and);
        JsonObject responses = JsonObject.of(
                        "200", JsonObject.of("description", "The result.").and("content", content))
                .and("400", error("A value cannot be read, or the combination has no meaning."))
                .and("422", error("The request is valid but past a limit."))
                .and("503", error("The server is busy; see Retry-After."));
        return JsonObject.of("operationId", endpoint.name())
                .and("summary", endpoint.summary())
                .and("parameters", parameters.toList())
                .and("responses", responses);
    }

    private static JsonObject parameter(Parameter<?> parameter, Endpoint endpoint) {
        String example = Query.parse(endpoint.example()).typed(parameter).orElse("");
        return JsonObject.of("name", parameter.key())
                .and("in", "query")
                .and("required", endpoint.requires(parameter))
                .and("description", parameter.description())
                .and(
                        "schema",
                        schema(parameter.syntax())
                                .and(ApiReplies.field("default", parameter, endpoint.defaultOf(parameter))))
                .and(ApiReplies.field("example", parameter, example));
    }

    /** A reply repeats the parameters that played a part, so none of them is always there. */
    private static List<Field> fields(Endpoint endpoint) {
        Stream<Field> echoed = endpoint.listed().stream().map(OpenApi::echoed);
        return Stream.concat(Stream.concat(echoed, Stream.of(IGNORED)), endpoint.fields().stream())
                .toList();
    }

    private static JsonObject content(String mediaType, JsonObject schema) {
        return JsonObject.of(mediaType, JsonObject.of("schema", schema));
    }

    private static JsonObject error(String description) {
        return JsonObject.of("description", description)
                .and("content", content("application/json", JsonObject.of("$ref", "#/components/schemas/Error")));
    }

    private static Field echoed(Parameter<?> parameter) {
        String type = switch (parameter.syntax().type()) {
            case NUMBER -> "integer?";
            case NUMBER_OR_RANGE -> "integer|string?";
            case CHOICE, TEXT, LONG_TEXT -> "string?";
        };
        return new Field(parameter.key(), type, "the parameter, as it was read");
    }

    private static JsonObject schema(Syntax<?> syntax) {
        JsonObject integer = JsonObject.of("type", "integer")
                .and("format", "int64")
                .andIfAny("minimum", syntax.range().map(Syntax.Range::least).filter(least -> least >= 0));
        return switch (syntax.type()) {
            case NUMBER -> integer;
            case NUMBER_OR_RANGE -> JsonObject.of("anyOf", List.of(integer, TEXT));
            case CHOICE -> TEXT.and("enum", syntax.choices());
            case TEXT, LONG_TEXT -> TEXT.andIfAny("examples", syntax.examples());
        };
    }

    private static JsonObject object(List<Field> fields) {
        JsonObject properties = fields.stream()
                .map(field -> JsonObject.of(field.name(), type(field.type()).and("description", field.meaning())))
                .reduce(JsonObject.EMPTY, JsonObject::and);
        List<String> required = fields.stream()
                .filter(field -> !field.type().endsWith("?"))
                .map(Field::name)
                .toList();
        return JsonObject.of("type", "object").and("required", required).and("properties", properties);
    }

    /** An integer above 2^53 is written as a string. */
    private static JsonObject type(String written) {
        if (written.contains("|")) {
            return JsonObject.of(
                    "anyOf",
                    Arrays.stream(written.split("\\|", -1)).map(OpenApi::type).toList());
        }
        String type = written.replace("?", "");
        boolean isArray = type.endsWith("[]");
        List<String> kinds =
                new ArrayList<>(type.equals("integer") ? List.of(type, "string") : List.of(isArray ? "array" : type));
        if (written.endsWith("?")) {
            kinds.add("null");
        }
        return JsonObject.of("type", kinds.size() == 1 ? kinds.get(0) : kinds)
                .andIfAny("pattern", type.equals("integer") ? "^-?[0-9]+$" : "")
                .andIfAny("items", isArray ? type(type.substring(0, type.length() - 2)) : "");
    }
}

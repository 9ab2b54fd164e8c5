package staircase.web.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.web.http.Json;
import staircase.web.request.Choices;
import staircase.web.request.Parameter;
import staircase.web.request.Query;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.work.Internal;

/** The OpenAPI 3.1 description of {@link Endpoints}. */
@Internal
public final class OpenApi {

    private static final Endpoints.Field IGNORED =
            new Endpoints.Field("ignored", "string[]?", "unknown parameters that are one slip away from a real one");

    private OpenApi() {}

    public static Map<String, @Nullable Object> document() {
        Map<String, Object> paths = new LinkedHashMap<>();
        Endpoints.ALL.forEach(endpoint -> paths.put(endpoint.path(), operations(endpoint)));
        List<Endpoints.Field> error = List.of(
                new Endpoints.Field("error", "string", "a sentence with the value and what is allowed"),
                new Endpoints.Field("parameter", "string?", "the parameter at fault"),
                new Endpoints.Field("nearest", "string?", "with 422, the address of the nearest request that fits"),
                IGNORED);
        return Json.object(
                "openapi",
                "3.1.0",
                "info",
                Json.object(
                        "title",
                        "Staircase Words",
                        "version",
                        "1",
                        "description",
                        "Exact counts of words by their close pairs. Every count is a decimal string, and so is any other integer above 2^53. A reply repeats its parameters."),
                "paths",
                paths,
                "components",
                Map.of("schemas", Map.of("Error", object(error))));
    }

    private static Object operations(Endpoints.Endpoint endpoint) {
        Map<String, @Nullable Object> operations = Json.object("get", operation(endpoint, Optional.empty()));
        endpoint.postedText().ifPresent(text -> {
            Map<String, @Nullable Object> post = operation(endpoint, Optional.of(text));
            post.put("operationId", endpoint.name() + "Posted");
            post.put(
                    "requestBody",
                    Json.object(
                            "description",
                            text.description(),
                            "required",
                            true,
                            "content",
                            Map.of("text/plain", Map.of("schema", Map.of("type", "string")))));
            operations.put("post", post);
        });
        return operations;
    }

    private static Map<String, @Nullable Object> operation(Endpoints.Endpoint endpoint, Optional<Parameter> inBody) {
        Query example = Query.parse(endpoint.example());
        List<Object> parameters = Stream.of(endpoint.required(), endpoint.optional(), List.of(Parameter.FORMAT))
                .flatMap(List::stream)
                .filter(parameter -> !inBody.equals(Optional.of(parameter)))
                .<Object>map(parameter -> {
                    Map<String, @Nullable Object> described = Json.object(
                            "name",
                            parameter.key(),
                            "in",
                            "query",
                            "required",
                            endpoint.required().contains(parameter),
                            "description",
                            parameter.description(),
                            "schema",
                            schema(parameter, endpoint));
                    if (example.given().containsKey(parameter)) {
                        described.put("example", value(parameter, example.typed(parameter)));
                    }
                    return described;
                })
                .toList();
        Map<String, Object> content = new TreeMap<>(Map.of(
                "application/json",
                Map.of(
                        "schema",
                        object(Stream.concat(echoed(endpoint), endpoint.fields().stream())
                                .toList()))));
        endpoint.formats()
                .forEach(format -> content.put(format.mediaType(), Map.of("schema", Map.of("type", "string"))));
        return Json.object(
                "operationId",
                endpoint.name(),
                "summary",
                endpoint.summary(),
                "parameters",
                parameters,
                "responses",
                Json.object(
                        "200", Json.object("description", "The result.", "content", content),
                        "400", error("A value cannot be read, or the combination has no meaning."),
                        "422", error("The request is valid but past a limit."),
                        "503", error("The server is busy; see Retry-After.")));
    }

    /** A reply repeats the parameters that played a part, so none of them is always there. */
    private static Stream<Endpoints.Field> echoed(Endpoints.Endpoint endpoint) {
        return Stream.concat(
                Stream.concat(endpoint.required().stream(), endpoint.optional().stream())
                        .map(parameter -> new Endpoints.Field(
                                parameter.key(),
                                parameter.isNumber() ? "integer?" : "string?",
                                "the parameter, as it was read")),
                Stream.of(IGNORED));
    }

    private static Object error(String description) {
        return Json.object(
                "description",
                description,
                "content",
                Map.of("application/json", Map.of("schema", Map.of("$ref", "#/components/schemas/Error"))));
    }

    private static Object schema(Parameter parameter, Endpoints.Endpoint endpoint) {
        Map<String, @Nullable Object> schema = switch (parameter) {
            case SHAPE -> Json.object("type", "string", "enum", Choices.keys(List.of(Shape.values())));
            case FAMILY -> Json.object("type", "string", "enum", Choices.keys(List.of(Family.values())));
            case FORMAT -> Json.object("type", "string", "enum", endpoint.formatKeys());
            case SEED -> Json.object("type", "integer", "format", "int64");
            default ->
                parameter.isNumber()
                        ? Json.object("type", "integer", "format", "int64", "minimum", parameter.least())
                        : Json.object("type", "string");
        };
        if (!parameter.fallback().isEmpty()) {
            schema.put("default", value(parameter, parameter.fallback()));
        }
        return schema;
    }

    private static Object value(Parameter parameter, String text) {
        return parameter.isNumber() ? Long.valueOf(text) : text;
    }

    private static Object object(List<Endpoints.Field> fields) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Endpoints.Field field : fields) {
            Map<String, @Nullable Object> schema = type(field.type().replace("?", ""));
            if (field.type().endsWith("?")) {
                Object type = schema.get("type");
                schema.put(
                        "type",
                        Stream.concat(
                                        type instanceof List<?> several ? several.stream() : Stream.of(type),
                                        Stream.of("null"))
                                .toList());
            }
            schema.put("description", field.meaning());
            properties.put(field.name(), schema);
        }
        List<String> required = fields.stream()
                .filter(field -> !field.type().endsWith("?"))
                .map(Endpoints.Field::name)
                .toList();
        return Json.object("type", "object", "required", required, "properties", properties);
    }

    private static Map<String, @Nullable Object> type(String type) {
        if (type.equals("integer")) {
            return Json.object("type", List.of("integer", "string"), "pattern", "^-?[0-9]+$");
        }
        return type.endsWith("[]")
                ? Json.object("type", "array", "items", type(type.substring(0, type.length() - 2)))
                : Json.object("type", type);
    }
}

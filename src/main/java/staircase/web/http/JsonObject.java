package staircase.web.http;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of a JSON object, in the order in which they were added. An empty {@link Optional} is written as null. */
public record JsonObject(Map<String, ?> fields) {

    public static final JsonObject EMPTY = new JsonObject(Map.of());

    public static JsonObject of(String name, Object value) {
        return EMPTY.and(name, value);
    }

    public JsonObject and(String name, Object value) {
        return and(new JsonObject(Map.of(name, value)));
    }

    public JsonObject and(JsonObject more) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.putAll(more.fields);
        return new JsonObject(all);
    }

    /** With no such field at all if the value is an empty text, list or {@link Optional}. */
    public JsonObject andIfAny(String name, Object value) {
        return Stream.of("", List.of(), Optional.empty()).anyMatch(value::equals) ? this : and(name, value);
    }
}

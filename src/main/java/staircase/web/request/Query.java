package staircase.web.request;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.UnreadableText;
import staircase.work.Internal;

/**
 * The parameters of a request as they came. Unknown ones, such as tracking parameters, are dropped, and a near miss is noted. The servlet's own
 * decoding is not used because it hides broken encodings.
 */
@Internal
public record Query(Map<Parameter, List<Value>> given, List<Typo> typos) {
    private static final int MOST_TYPOS = 5;
    private static final Pattern SEPARATOR = Pattern.compile("&(?:amp;)?");
    private static final Map<String, Parameter> BY_KEY =
            Arrays.stream(Parameter.values()).collect(Collectors.toMap(Parameter::key, p -> p));

    /** Decoded text; or, if its percent-encoding is broken, the text as it came. */
    record Value(String text, boolean broken) {}

    public static Query parse(String query) {
        Map<Parameter, List<Value>> given = new EnumMap<>(Parameter.class);
        Set<Typo> typos = new LinkedHashSet<>();
        SEPARATOR.splitAsStream(query).forEach(pair -> {
            String[] parts = pair.split("=", 2);
            String value = parts.length == 2 ? parts[1] : "";
            String name = decode(parts[0]).orElse("");
            Optional<Parameter> parameter = named(name);
            if (parameter.isPresent()) {
                given.computeIfAbsent(parameter.get(), p -> new ArrayList<>())
                        .add(decode(value).map(text -> new Value(text, false)).orElse(new Value(value, true)));
            } else if (typos.size() < MOST_TYPOS) {
                Typo.of(name).ifPresent(typos::add);
            }
        });
        return new Query(given, List.copyOf(typos));
    }

    public static Optional<Parameter> named(String name) {
        return Optional.ofNullable(BY_KEY.get(name.strip().toLowerCase(Locale.ROOT)));
    }

    static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8)
                .replace("%2C", ",")
                .replace("%3A", ":");
    }

    /** Nothing if the percent-encoding is broken or is not UTF-8. */
    private static Optional<String> decode(String value) {
        try {
            String bytes = new String(value.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            byte[] decoded =
                    URLDecoder.decode(bytes, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1);
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(decoded))
                    .toString());
        } catch (IllegalArgumentException | CharacterCodingException e) {
            return Optional.empty();
        }
    }

    Query withDefaults(Map<Parameter, String> defaults) {
        Map<Parameter, List<Value>> all = new EnumMap<>(Parameter.class);
        defaults.forEach((parameter, value) -> all.put(parameter, List.of(new Value(value, false))));
        all.putAll(given);
        return new Query(all, typos);
    }

    public Query with(Parameter parameter, String value) {
        Map<Parameter, List<Value>> all = new EnumMap<>(Parameter.class);
        all.putAll(given);
        all.put(parameter, List.of(new Value(value, false)));
        return new Query(all, typos);
    }

    /** The values of both, so that a parameter given in each with different values is noticed. */
    public Query and(Query other) {
        Map<Parameter, List<Value>> all = new EnumMap<>(Parameter.class);
        all.putAll(given);
        other.given.forEach((parameter, values) -> all.merge(
                parameter,
                values,
                (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
        return new Query(all, typos);
    }

    /** Each different value given, or the parameter's default, or none. */
    public List<String> values(Parameter parameter) {
        List<Value> fallback =
                parameter.fallback().isEmpty() ? List.of() : List.of(new Value(parameter.fallback(), false));
        List<Value> values =
                given.getOrDefault(parameter, fallback).stream().distinct().toList();
        if (values.size() > 4) {
            throw new BadInput(
                    parameter,
                    parameter.key() + " is given " + values.size() + " times with different values. Give it once.");
        }
        for (Value value : values) {
            if (value.broken) {
                throw new BadInput(
                        parameter,
                        parameter.key() + " has broken percent-encoding in " + UnreadableText.quote(value.text)
                                + ": each % needs two hexadecimal digits, and the text must be UTF-8.");
            }
        }
        return values.stream().map(Value::text).toList();
    }

    /** What to put back in the parameter's field, whatever is wrong with it. */
    public String typed(Parameter parameter) {
        List<Value> values = given.get(parameter);
        return values == null ? parameter.fallback() : values.get(0).text;
    }
}

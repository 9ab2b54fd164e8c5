package staircase.web;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import staircase.expression.UnreadableText;

/**
 * The parameters of an address as they came, still percent-encoded. Unknown ones, such as tracking parameters, are
 * dropped. The servlet's own decoding is not used because it hides broken encodings.
 */
record Query(Map<Parameter, List<String>> encoded) {
    private static final Map<String, Parameter> BY_KEY =
            Arrays.stream(Parameter.values()).collect(Collectors.toMap(Parameter::key, p -> p));

    static Query parse(String query) {
        Map<Parameter, List<String>> encoded = new EnumMap<>(Parameter.class);
        for (String pair : query.split("&(?:amp;)?", -1)) {
            String[] parts = pair.split("=", 2);
            Parameter parameter = BY_KEY.get(decode(parts[0]).orElse("").strip().toLowerCase(Locale.ROOT));
            if (parameter != null) {
                encoded.computeIfAbsent(parameter, p -> new ArrayList<>()).add(parts.length == 2 ? parts[1] : "");
            }
        }
        return new Query(encoded);
    }

    static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8).replace("%2C", ",");
    }

    /** Nothing if the percent-encoding is broken or is not UTF-8. */
    static Optional<String> decode(String value) {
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
        Map<Parameter, List<String>> all = new EnumMap<>(Parameter.class);
        defaults.forEach((parameter, value) -> all.put(parameter, List.of(encode(value))));
        all.putAll(encoded);
        return new Query(all);
    }

    Query with(Parameter parameter, String value) {
        Map<Parameter, List<String>> all = new EnumMap<>(Parameter.class);
        all.putAll(encoded);
        all.put(parameter, List.of(encode(value)));
        return new Query(all);
    }

    /** Each different value given, or the parameter's default, or none. */
    List<String> values(Parameter parameter) {
        List<String> fallback = parameter.fallback().isEmpty() ? List.of() : List.of(parameter.fallback());
        List<String> values =
                encoded.getOrDefault(parameter, fallback).stream().distinct().toList();
        if (values.size() > 4) {
            throw new BadInput(
                    parameter,
                    parameter.key() + " is given " + values.size() + " times with different values. Give it once.");
        }
        return values.stream()
                .map(value -> decode(value)
                        .orElseThrow(() -> new BadInput(
                                parameter,
                                parameter.key() + " has broken percent-encoding in " + UnreadableText.quote(value)
                                        + ": each % needs two hexadecimal digits, and the text must be UTF-8.")))
                .toList();
    }

    /** What to put back in the parameter's field, whatever is wrong with it. */
    String typed(Parameter parameter) {
        String first =
                encoded.getOrDefault(parameter, List.of(parameter.fallback())).get(0);
        return decode(first).orElse(first);
    }
}

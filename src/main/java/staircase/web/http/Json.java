package staircase.web.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.web.request.Problem;
import staircase.web.request.Reply;
import staircase.web.request.Slip;
import staircase.work.Internal;
import staircase.work.Plan;

/** Writes JSON. Counts and fractions are strings, and so is any other number that a double cannot hold. */
@Internal
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .registerModule(new SimpleModule()
                    .addSerializer(BigInteger.class, ToStringSerializer.instance)
                    .addSerializer(Fraction.class, ToStringSerializer.instance)
                    .addSerializer(Decimal.class, new JsonSerializer<>() {
                        @Override
                        public void serialize(Decimal count, JsonGenerator json, SerializerProvider unused)
                                throws IOException {
                            byte[] digits = count.ascii();
                            json.writeRawUTF8String(digits, 0, digits.length);
                        }
                    })
                    .addSerializer(Long.class, new JsonSerializer<>() {
                        @Override
                        public void serialize(Long value, JsonGenerator json, SerializerProvider unused)
                                throws IOException {
                            if (value > 1L << 53 || value < -(1L << 53)) {
                                json.writeString(value.toString());
                            } else {
                                json.writeNumber(value);
                            }
                        }
                    }));

    private Json() {}

    public static Reply reply(Plan<? extends Map<String, ?>> fields) {
        return Reply.of("application/json", fields.map(value -> out -> {
            try {
                MAPPER.writeValue(out.stream(), value);
            } catch (IOException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new UncheckedIOException(e);
            }
            out.text("\n");
        }));
    }

    /** An object from names and values in turn, in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return fields;
    }

    static Reply problem(Problem problem, List<Slip> slips) {
        Map<String, @Nullable Object> fields = object(
                "error", problem.sentence(), "parameter", problem.parameter().isEmpty() ? null : problem.parameter());
        fields.putAll(ignored(slips));
        if (!problem.nearest().isEmpty()) {
            fields.put("nearest", problem.nearest());
        }
        return reply(Plan.free(() -> fields));
    }

    /** The field that lists misspelt parameters, if there are any. */
    public static Map<String, List<String>> ignored(List<Slip> slips) {
        return slips.isEmpty()
                ? Map.of()
                : Map.of("ignored", slips.stream().map(Slip::typed).toList());
    }
}

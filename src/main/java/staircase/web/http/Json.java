package staircase.web.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.web.request.Ignored;
import staircase.web.request.Problem;
import staircase.web.request.Reply;
import staircase.work.Plan;

/** Writes JSON. Counts and fractions are strings, and so is any other number that a double cannot hold. */
public final class Json {

    private static final long LARGEST_EXACT = 1L << 53;

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .registerModule(new SimpleModule()
                    .addSerializer(BigInteger.class, ToStringSerializer.instance)
                    .addSerializer(Fraction.class, ToStringSerializer.instance)
                    .addSerializer(DecimalInteger.class, new Digits())
                    .addSerializer(writtenAs(JsonObject.class, JsonObject::fields))
                    .addSerializer(
                            writtenAs(Optional.class, value -> value.isPresent() ? value.get() : NullNode.instance))
                    .addSerializer(writtenAs(Long.class, Json::number)));

    /** A count's bytes go out as they are. */
    private static final class Digits extends JsonSerializer<DecimalInteger> {
        @Override
        public void serialize(DecimalInteger count, JsonGenerator json, SerializerProvider unused) throws IOException {
            byte[] digits = count.ascii();
            json.writeRawUTF8String(digits, 0, digits.length);
        }
    }

    private Json() {}

    private static <T> JsonSerializer<T> writtenAs(Class<T> type, Function<T, Object> plain) {
        return new StdSerializer<>(type) {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(plain.apply(value), json);
            }
        };
    }

    private static Object number(long value) {
        return value > LARGEST_EXACT || value < -LARGEST_EXACT ? Long.toString(value) : LongNode.valueOf(value);
    }

    public static Reply reply(Plan<JsonObject> fields) {
        return Reply.of("application/json", fields.map(value -> out -> {
            try {
                MAPPER.writeValue(out.stream(), value);
            } catch (IOException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new UncheckedIOException(e);
            }
            out.text("\n");
        }));
    }

    static Reply problem(Problem problem, Ignored ignored) {
        return reply(Plan.free(() -> JsonObject.of("error", problem.sentence())
                .and("parameter", Optional.of(problem.parameter()).filter(name -> !name.isEmpty()))
                .andIfAny("ignored", ignored.names())
                .andIfAny("nearest", problem.nearest())));
    }
}

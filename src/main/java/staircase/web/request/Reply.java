package staircase.web.request;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import staircase.export.Output;
import staircase.work.Plan;

/** A reply whose body is still a plan. The headers are known beforehand. */
public record Reply(int status, String mediaType, Map<String, String> headers, Plan<Consumer<Output>> body) {
    public static Reply of(String mediaType, Plan<Consumer<Output>> body) {
        return new Reply(200, mediaType, Map.of(), body);
    }

    public static Reply text(String mediaType, Supplier<String> text) {
        return of(mediaType, Plan.free(() -> out -> out.text(text.get())));
    }

    public static Reply seeOther(Question address) {
        return new Reply(303, "text/plain", Map.of("Location", address.toString()), Plan.free(() -> out -> {}));
    }

    public Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, mediaType, more, body);
    }

    public String contentType() {
        return mediaType.startsWith("text/") ? mediaType + "; charset=utf-8" : mediaType;
    }

    /** The body, computed on the spot: for errors, which must not wait in a queue. */
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        body.run().accept(new Output(bytes));
        return bytes.toByteArray();
    }
}

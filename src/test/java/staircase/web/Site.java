package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import staircase.Http;
import staircase.web.request.Part;

/** One server in this JVM for all the web tests. */
public final class Site {
    public static final Http HTTP = new Http(start().port());

    private Site() {}

    /** Every path that has a route. */
    public static Set<String> paths() {
        return Routes.all().keySet();
    }

    public static Server start() {
        return Server.start(Settings.from(Map.of("PORT", "0", "HOST", "127.0.0.1")));
    }

    public static JsonNode api(String address) {
        return get("/api/v1/" + address).json();
    }

    public static Http.Reply get(String address, String... headers) {
        Http.Reply reply = HTTP.get(address, headers);
        assertEquals(200, reply.status(), () -> address + " " + reply.text());
        return reply;
    }

    public static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(
                    text.contains(part),
                    () -> "No “" + part + "” in "
                            + text.replaceFirst("(?s).*id=\"result\"", "")
                                    .replaceAll("\\s+", " ")
                                    .replaceFirst("(?<=.{600}).*", ""));
        }
    }

    /** The text of a page, and for the calculator that of all its parts. */
    public static String whole(String address) {
        return !address.startsWith("/?")
                ? HTTP.get(address).text()
                : Arrays.stream(Part.values())
                        .map(part -> HTTP.get(address + "&part=" + part.key()).text())
                        .collect(Collectors.joining());
    }
}

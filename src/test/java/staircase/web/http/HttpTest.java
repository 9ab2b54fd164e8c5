package staircase.web.http;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.HTTP;
import static staircase.web.Site.assertHas;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.web.Settings;
import staircase.web.Site;

class HttpTest {
    private static final String LONG = "/api/v1/sequence?k=10&n=5000&family=hertzsprung";

    @ParameterizedTest
    @ValueSource(strings = {"/?k=4&n=5", "/api/v1/term?k=4&n=5", LONG})
    void resultsCanBeCachedAndAreCompressed(String address) throws IOException {
        Http.Reply plain = Site.get(address);
        assertEquals("Accept-Encoding, HX-Request", plain.header("Vary"));
        assertEquals(Headers.REVALIDATE, plain.header("Cache-Control"));
        assertEquals(
                304,
                HTTP.get(address, "If-None-Match", "W/" + plain.header("ETag")).status());
        assertEquals(
                200,
                HTTP.get(address + "&d=2", "If-None-Match", plain.header("ETag"))
                        .status());
        Http.Reply zipped = Site.get(address, "Accept-Encoding", "br, gzip");
        assertEquals("gzip", zipped.header("Content-Encoding"));
        assertNotEquals(plain.header("ETag"), zipped.header("ETag"));
        assertArrayEquals(plain.bytes(), new GZIPInputStream(new ByteArrayInputStream(zipped.bytes())).readAllBytes());
        assertEquals("", Site.get(address, "Accept-Encoding", "gzip;q=0").header("Content-Encoding"));
        assertEquals("" + plain.bytes().length, HTTP.send("HEAD", address).header("Content-Length"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/?k=0", "/nowhere", "/%zz", "/api/v1/term?k=2&n=2"})
    void everyReplyHasTheSecurityHeadersAndNoCookie(String address) {
        Http.Reply reply = HTTP.get(address);
        assertHas(reply.header("Content-Security-Policy"), "default-src 'none'", "script-src 'self';");
        assertEquals("nosniff", reply.header("X-Content-Type-Options"));
        assertEquals("", reply.header("Set-Cookie") + reply.header("Server"));
        assertFalse(reply.text().contains("Exception"));
    }

    @Test
    void theApiIsReadOnlyAndOpenToOtherOrigins() {
        assertEquals("*", Site.get("/api/v1/kings?n=3").header("Access-Control-Allow-Origin"));
        assertEquals("*", HTTP.get("/api/v1/kings?n=x").header("Access-Control-Allow-Origin"));
        assertEquals("GET, HEAD, POST", HTTP.send("OPTIONS", "/api/v1/kings").header("Access-Control-Allow-Methods"));
        assertEquals(405, HTTP.send("DELETE", "/api/v1/kings?n=3").status());
        assertEquals(400, HTTP.send("HEAD", "/api/v1/kings?n=x").status());
    }

    @Test
    void aHostHeaderCannotPutCodeIntoAnExport() throws IOException {
        for (String host : List.of("example.org:8080", "x*)Run(1)(*", "a';system(1);'")) {
            try (Socket socket = HTTP.open("/api/v1/formula?k=3&format=mathematica", host)) {
                String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertEquals(host.startsWith("example"), reply.contains(host), reply);
            }
        }
    }

    @Test
    void stalledReadersHoldUpNobody() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 1; i <= 8; i++) { // more than all the slots together
                stalled.add(HTTP.open(LONG + "&d=" + i % 4 + (i > 4 ? "&shape=cyclic" : ""), "localhost"));
                assertHas(
                        new String(stalled.get(i - 1).getInputStream().readNBytes(12), StandardCharsets.UTF_8), "200");
            }
            assertEquals(
                    1501,
                    Site.api("distribution?k=20&n=1500&shape=cyclic")
                            .get("counts")
                            .size());
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void aRevalidationHasNoLength() {
        Http.Reply reply = HTTP.get("/api/v1/term?k=4&n=5", "If-None-Match", "*");
        assertEquals("304 ", reply.status() + " " + reply.header("Content-Length") + reply.header("Transfer-Encoding"));
    }

    @Test
    void noReplyNeedsMoreThanFourKilobytesOfHeaders() {
        String matrix = String.join(",", Collections.nCopies(64, "01".repeat(32)));
        for (String address : List.of(
                "/word?w=" + "1".repeat(1950),
                "/word?w=" + "1".repeat(5000),
                "/api/v1/sequence?k=64&n=3&format=csv&rule=matrix:" + matrix)) {
            assertTrue(
                    Site.get(address, "HX-Request", "true").headers().toString().length() < 3500, address);
        }
    }

    @Test
    void aLogLineHoldsOnlyPrintableText() {
        assertEquals("/?k=1???INFO?x", AccessLog.printable("/?k=1\r\n\u001bINFO x"));
    }

    @Test
    void aReplyOfOver16MegabytesGoesInChunks() {
        String address = "/api/v1/sequence?k=10&family=hertzsprung&n=";
        Http.Reply below = Site.get(address + 6000);
        Http.Reply above = Site.get(address + 6200);
        assertEquals(
                below.bytes().length + " ", below.header("Content-Length") + " " + below.header("Transfer-Encoding"));
        assertEquals(" chunked", above.header("Content-Length") + " " + above.header("Transfer-Encoding"));
        assertEquals(6201, above.json().get("terms").size());
        assertEquals(
                "" + above.bytes().length,
                Site.HTTP.send("HEAD", address + 6200).header("Content-Length"));
    }

    @Test
    void settingsFollowPortAndHost() {
        assertEquals(new Settings("127.0.0.1", 7070, "", 32_000_000, 1_000_000_000), Settings.from(Map.of()));
        assertEquals(
                new Settings("", 80, "https://a.org", 0, 1_000_000_000),
                Settings.from(Map.of("PORT", "80", "PUBLIC_URL", "https://a.org/", "CACHE_MB", "0")));
        assertEquals(64_000_000, Settings.from(Map.of("TEMP_MB", "64")).temporaryBytes());
        assertEquals("::1", Settings.from(Map.of("PORT", "80", "HOST", "::1")).host());
        assertThrows(IllegalArgumentException.class, () -> Settings.from(Map.of("PORT", "65536")));
        assertThrows(IllegalArgumentException.class, () -> Settings.from(Map.of("PUBLIC_URL", "a.org")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"https, http|https", "HTTPS|https", "http,https|http"})
    void theFirstProxyKnowsTheVisitorsScheme(String header, String scheme) {
        Site.assertHas(
                Site.get("/api/v1/formula?k=3&format=maple", "X-Forwarded-Proto", header)
                        .text(),
                "# " + scheme + "://127.0.0.1");
    }
}

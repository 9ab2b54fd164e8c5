package staircase;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URL;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A plain client for a server on this machine. */
public record Http(int port) {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @SuppressWarnings("ArrayRecordComponent") // replies are never compared
    public record Reply(int status, Map<String, List<String>> headers, byte[] bytes) {
        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            try {
                return MAPPER.readTree(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Empty if there is none. */
        public String header(String name) {
            return headers.entrySet().stream()
                    .filter(header -> name.equalsIgnoreCase(header.getKey()))
                    .flatMap(header -> header.getValue().stream())
                    .collect(Collectors.joining(", "));
        }
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    public String origin() {
        return "http://127.0.0.1:" + port;
    }

    /** The headers are names and values in turn. */
    public Reply get(String address, String... headers) {
        return send("GET", address, headers);
    }

    public Reply post(String address, String contentType, byte[] body) {
        return send("POST", address, body, "Content-Type", contentType);
    }

    public Reply postForm(String address, Map<String, String> fields) {
        String parts = fields.entrySet().stream()
                .map(field -> "--cut\r\nContent-Disposition: form-data; name=\"" + field.getKey() + "\"\r\n\r\n"
                        + field.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "--cut--\r\n"));
        return post(address, "multipart/form-data; boundary=cut", parts.getBytes(StandardCharsets.UTF_8));
    }

    public Reply send(String method, String address, String... headers) {
        return send(method, address, new byte[0], headers);
    }

    private Reply send(String method, String address, byte[] content, String... headers) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) new URL(origin() + address).openConnection(Proxy.NO_PROXY);
            connection.setRequestMethod(method);
            connection.setReadTimeout(60_000);
            for (int i = 0; i < headers.length; i += 2) {
                connection.setRequestProperty(headers[i], headers[i + 1]);
            }
            connection.setInstanceFollowRedirects(false);
            if (method.equals("POST")) {
                connection.setDoOutput(true);
                connection.getOutputStream().write(content);
            }
            int status = connection.getResponseCode();
            try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                byte[] body = new byte
                        [in == null || method.equals("HEAD") || status == 304
                                ? 0
                                : Math.max(0, connection.getContentLength())];
                if (body.length > 0 && in.readNBytes(body, 0, body.length) < body.length) {
                    throw new IOException("The reply was cut short.");
                }
                return new Reply(
                        status,
                        connection.getHeaderFields(),
                        connection.getContentLength() < 0 && in != null ? in.readAllBytes() : body);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A request whose reply has not been read, with a small window so that the server cannot send far ahead. */
    public Socket open(String address, String host) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(16 * 1024);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream()
                .write(("GET " + address + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        return socket;
    }
}

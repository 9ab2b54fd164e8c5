package staircase.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Serves some typical requests on loopback, and stops. The build runs this to learn which classes the server loads, and
 * stores them in an archive that a later start maps into memory instead of reading them from the jar.
 */
final class ArchiveTraining {
    private ArchiveTraining() {}

    public static void main(String[] args) throws IOException {
        List<String> others = List.of("/", "/?k=3&n=4&height=2", "/favicon.ico", WarmUp.SEARCH);
        try (Server server = Server.start(Settings.from(Map.of("HOST", "127.0.0.1", "PORT", "0")))) {
            for (String address : Stream.of(others, WarmUp.PAGES, WarmUp.COUNTS)
                    .flatMap(List::stream)
                    .toList()) {
                URLConnection request = URI.create("http://127.0.0.1:" + server.port() + address)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY);
                request.setRequestProperty("Accept-Encoding", "gzip");
                try (InputStream reply = request.getInputStream()) {
                    reply.readAllBytes();
                }
            }
        }
    }
}

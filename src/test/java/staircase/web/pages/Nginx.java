package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.Http;
import staircase.Outside;
import staircase.web.Site;

/** Real nginx on loopback in front of the test server, with its default limits. */
record Nginx(Process process, int port) implements AutoCloseable {
    /** The directives go into its one location. */
    static Nginx start(Path folder, String directives) throws IOException, InterruptedException {
        Path program = Outside.require("nginx", "the tests behind a proxy");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining(" "));
        Path settings = Files.writeString(
                folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid;
                events {}
                http {
                  access_log off; %s
                  server { listen 127.0.0.1:%d; location / { proxy_pass %s; %s } }
                }
                """.formatted(temporary, port, Site.HTTP.origin(), directives));
        Process process = new ProcessBuilder(
                        program.toString(), "-p", folder.toString(), "-c", settings.toString(), "-e", "error.log")
                .inheritIO()
                .start();
        while (process.isAlive() && !Files.exists(folder.resolve("nginx.pid"))) {
            Thread.sleep(20);
        }
        assertTrue(process.isAlive(), "nginx did not start");
        return new Nginx(process, port);
    }

    Http http() {
        return new Http(port);
    }

    @Override
    public void close() {
        process.destroy();
    }
}

package staircase.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Makes the class-data archive, which a later start maps into memory instead of reading the classes from the jar. A second Java
 * serves some typical requests on loopback to learn which classes those are, and writes the archive as it exits.
 */
final class ArchiveTraining {
    private ArchiveTraining() {}

    /** With the archive's path it makes the archive, and without one it is that second Java. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            serveRequests();
        } else {
            makeArchive(Path.of(args[0]));
        }
    }

    /** A damaged archive crashes Java, so only a finished one gets the name. Some Javas can make none, and the server starts without it too. */
    private static void makeArchive(Path archive) throws IOException, InterruptedException {
        Path unfinished = Path.of(archive + ".part");
        Files.deleteIfExists(archive);
        Process training = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx264m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xlog:cds*=off",
                        "-XX:ArchiveClassesAtExit=" + unfinished,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ArchiveTraining.class.getName())
                .redirectErrorStream(true)
                .start();
        String log = new String(training.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (training.waitFor() == 0 && Files.exists(unfinished)) {
            Files.move(unfinished, archive);
        } else {
            Files.deleteIfExists(unfinished);
            System.err.println(
                    log + "WARNING: The class-data archive could not be made, so the server will start more slowly.");
        }
    }

    private static void serveRequests() throws IOException {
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

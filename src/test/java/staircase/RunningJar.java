package staircase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar, started by the Procfile's command in an empty directory, on a free loopback port. */
public record RunningJar(Process process, Http http, Path directory, double startSeconds) implements AutoCloseable {
    public static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    public static RunningJar start(Map<String, String> settings) throws IOException, InterruptedException {
        return start(Path.of(""), THIS_JDK, settings);
    }

    /** The words of the Procfile's command in a checkout of this project. */
    public static List<String> command(Path checkout) throws IOException {
        return List.of(Files.readString(checkout.resolve("Procfile"))
                .strip()
                .replaceFirst("^web: ", "")
                .split(" ", -1));
    }

    /** The jar that was built in a checkout, with its class-data archive if it has one. */
    public static RunningJar start(Path checkout, Path jdk, Map<String, String> settings)
            throws IOException, InterruptedException {
        Path directory = Files.createTempDirectory("staircase-jar");
        Files.createDirectory(directory.resolve("target"));
        for (String file : List.of("target/staircase-words.jar", "target/staircase-words.jsa")) {
            if (Files.exists(checkout.resolve(file))) {
                Files.copy(checkout.resolve(file), directory.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        List<String> command = new ArrayList<>(command(checkout));
        command.set(0, jdk.resolve("bin/" + command.get(0)).toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile());
        builder.environment().putAll(Map.of("PORT", "0", "HOST", "127.0.0.1", "LANG", "C", "LC_ALL", "C"));
        builder.environment().putAll(settings);
        long start = System.nanoTime();
        Process process = builder.start();
        for (int wait = 0; wait < 6000 && process.isAlive(); wait++) {
            Matcher listening = Pattern.compile("Listening on http://.*:(\\d+)/")
                    .matcher(Files.readString(directory.resolve("log")));
            if (listening.find()) {
                return new RunningJar(
                        process,
                        new Http(Integer.parseInt(listening.group(1))),
                        directory,
                        (System.nanoTime() - start) / 1e9);
            }
            Thread.sleep(10);
        }
        process.destroyForcibly();
        throw new IOException("The jar did not start: " + Files.readString(directory.resolve("log")));
    }

    public String log() throws IOException {
        return Files.readString(directory.resolve("log"));
    }

    /** From Linux's /proc: VmRSS for resident memory now, VmHWM for its peak. */
    public long megabytes(String field) throws IOException {
        Matcher line = Pattern.compile(field + ":\\s*(\\d+)")
                .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
        return line.find() ? Long.parseLong(line.group(1)) / 1024 : -1;
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

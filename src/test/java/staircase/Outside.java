package staircase;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need and a machine may lack. */
public final class Outside {
    private Outside() {}

    public static Optional<Path> find(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Skips the test and says so if the program is missing; with -Dstrict that is a failure instead. */
    public static Path require(String program, String test) {
        if (find(program).isEmpty()) {
            String reason = "SKIPPED " + test + ": " + program + " is not on the PATH";
            assertFalse(Boolean.getBoolean("strict"), reason);
            System.out.println(reason);
            Assumptions.abort(reason);
        }
        return find(program).orElseThrow();
    }

    /** Everything that a command prints for a script, whose file is its last argument. */
    public static String run(String script, String... command) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("staircase", ".txt"), script);
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output;
        } finally {
            Files.delete(file);
        }
    }

    /** Runs GP lines after peer.gp and rules.gp. */
    public static String peer(String lines) throws IOException, InterruptedException {
        return gp(Files.readString(Path.of("src/test/resources/peer.gp"))
                + Files.readString(Path.of("src/test/resources/rules.gp"))
                + lines);
    }

    public static String gp(String script) throws IOException, InterruptedException {
        return run(script + "\n", "gp", "-q", "-f", "-s", "2000000000");
    }
}

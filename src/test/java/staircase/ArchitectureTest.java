package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those after it. */
    private static final List<String> LAYERS = List.of(
            "staircase",
            "web",
            "pages",
            "views",
            "api",
            "http",
            "request",
            "service",
            "identify",
            "export",
            "claims",
            "paste",
            "terms",
            "statements",
            "model",
            "paper",
            "words",
            "expression",
            "algebra",
            "work");

    /** Each library stays in one place. */
    private static final Map<String, String> HOMES = Map.of(
            "cc.redberry",
            "algebra/RingsAdapter",
            "io.javalin",
            "web/(Server|http/)",
            "org.eclipse",
            "web/(Server|http/)",
            "org.thymeleaf",
            "web/pages/Page",
            "com.fasterxml",
            "web/http/Json",
            "org.apache.commons",
            "paste/terms/");

    @Test
    void importsPointDownOnly() throws IOException {
        List<String> faults = new ArrayList<>();
        int imports = 0;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/staircase"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                int layer = LAYERS.indexOf(file.getParent().getFileName().toString());
                for (MatchResult used : Pattern.compile("\\bstaircase(?:\\.([a-z]+))+\\.[A-Z]")
                        .matcher(source)
                        .results()
                        .toList()) {
                    imports++;
                    if (layer < 0 || LAYERS.indexOf(used.group(1)) < layer) {
                        faults.add(file + " uses " + used.group(1));
                    }
                }
                HOMES.forEach((library, home) -> {
                    if (source.contains(library)
                            && !Pattern.compile(home)
                                    .matcher(file.toString().replace('\\', '/'))
                                    .find()) {
                        faults.add(file + " uses " + library);
                    }
                });
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(imports > 100);
    }

    /** The record of offered types may only grow on purpose: any other public type must be marked internal. */
    @Test
    void everyPublicTypeIsOfferedOrMarkedInternal() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/staircase"))) {
            Set<String> unmarked = new TreeSet<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                if (source.contains("\npublic ") && !source.contains("\n@Internal\n")) {
                    unmarked.add(file.getParent().getFileName() + "."
                            + file.getFileName().toString().replace(".java", ""));
                }
            }
            assertEquals(new TreeSet<>(Files.readAllLines(Path.of("src/test/resources/offered-types.txt"))), unmarked);
        }
    }
}

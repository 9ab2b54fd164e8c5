package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's Java example is the whole promise about Java names, so it is compiled and run as it is printed. */
class ManualTest {
    @Test
    void theJavaExamplePrintsWhatItsCommentsSay() throws Exception {
        String example = Files.readString(Path.of("docs/using.md")).replaceFirst("(?s).*```java\n(.*?)```.*", "$1");
        String program = "import staircase.words.*; import staircase.claims.*;"
                + " class Example { public static void main(String[] args) {\n" + example + "} }";
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        String printed = Outside.run(program, java, "-cp", System.getProperty("java.class.path"), "--source", "17");

        assertEquals("[1, 3, 7, 17, 41, 99]\n[2, 8, 17]\nPROVED\n", printed);
        assertEquals(
                example.lines()
                        .filter(line -> line.contains("// "))
                        .map(line -> line.replaceFirst(".*// ", ""))
                        .toList(),
                printed.lines().toList());
    }
}

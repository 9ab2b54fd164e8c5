package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import staircase.Http;
import staircase.Outside;
import staircase.web.Site;
import staircase.words.automaton.TransferGraph;

class GraphPictureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alphabet=HT&contain=HHH                | ends in T; ends in H; ends in HH; contains HHH
            k=26&avoid=sex                         | ends in [not 19]; ends in 19; ends in 19 5
            k=3&by=peaks                           | start; ends in 1; ends in 2; ends in 3; ends in 12; ends in [1,2]3
            k=2&avoid=111&shape=cyclic             | ends in 2; ends in 21; ends in 11
            k=2&d=0&family=hertzsprung&height=3    | start; ends in 1/2/1; ends in 2/1/2
            k=2&d=0&family=jumps&m=1&by=sum        | start; ends in 1, has 0 jumps; ends in 2, has 0 jumps; ends in 2, has 1 jump; ends in 1, has 1 jump
            k=3&family=staircase&starts=2          | 1; 2; 3
            """)
    void aStateIsNamedByWhatItRemembers(String words, String names) {
        JsonNode states = Site.api("graph?" + words).get("states");
        assertEquals(names, states.valueStream().map(JsonNode::asText).collect(Collectors.joining("; ")));
    }

    @Test
    void arrowsHaveTheirLettersAndTheStartIsMarked() throws Exception {
        Http.Reply picture = Site.get("/api/v1/graph?alphabet=HT&by=copies:HH&format=svg");
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(picture.bytes()))
                .getElementsByTagName("text");
        assertEquals(
                List.of("ends in", "T", "ends in", "H", "start", "T", "H", "T", "H (t)"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .toList());
    }

    /** Every two states are joined in some of these, for each number of states. */
    @Test
    void noLinePassesBehindACircle() {
        Stream<String> complete = IntStream.rangeClosed(2, TransferGraph.MAX_STATES)
                .boxed()
                .flatMap(k -> Stream.of("k=" + k, "k=" + k + "&by=rises"));
        Stream<String> automata = Stream.of(
                "k=3&by=peaks",
                "k=6&by=peaks",
                "k=3&height=2",
                "k=3&reach=2",
                "k=2&contain=1211211121",
                "k=3&family=jumps&m=1&by=copies:1%3F2");
        Stream.concat(complete, automata).forEach(words -> {
            String svg = Site.get("/api/v1/graph?format=svg&" + words).text();
            List<double[]> circles = numbers("translate\\((\\S+) (\\S+)\\)\"><circle r=\"(\\d+)", svg);
            List<double[]> curves = numbers("M(\\S+) (\\S+)Q(\\S+) (\\S+) (\\S+) ([^\"]+)", svg);
            assertTrue(circles.size() > 1 && curves.size() >= circles.size() - 1, words);
            for (double[] curve : curves) {
                for (double s = 0; s <= 1; s += 0.02) {
                    double x = (1 - s) * (1 - s) * curve[0] + 2 * s * (1 - s) * curve[2] + s * s * curve[4];
                    double y = (1 - s) * (1 - s) * curve[1] + 2 * s * (1 - s) * curve[3] + s * s * curve[5];
                    assertTrue(
                            circles.stream()
                                    .allMatch(circle -> Math.hypot(x - circle[0], y - circle[1]) > circle[2] - 2),
                            words);
                }
            }
        });
    }

    private static List<double[]> numbers(String pattern, String svg) {
        return Pattern.compile(pattern)
                .matcher(svg)
                .results()
                .map(found -> IntStream.rangeClosed(1, found.groupCount())
                        .mapToDouble(group -> Double.parseDouble(found.group(group)))
                        .toArray())
                .toList();
    }

    @Test
    @Tag("slow")
    void theMatrixRunsAndCompiles(@TempDir Path folder) throws Exception {
        Outside.require("gp", "the matrix as a program");
        Outside.require("python3", "the matrix as a program");
        String address = "/api/v1/graph?k=4&shape=cyclic&family=staircase&by=rises&format=";
        assertEquals(
                Site.api("distribution?k=4&n=6&shape=cyclic&family=staircase&by=rises")
                        .get("counts")
                        .toString()
                        .replace("\"", ""),
                Outside.gp(Site.get(address + "pari").text() + "print(Vecrev(trace(M^6)))")
                        .replaceAll("\\s", ""));
        assertEquals("[1, 1, 7, 0]\n", Outside.run(Site.get(address + "python").text() + "print(M(7)[1])", "python3"));
        TypesettingTest.assertFits(
                "\\documentclass{article}\\begin{document}\n"
                        + Site.get(address + "latex").text() + "\\end{document}",
                folder);
    }
}

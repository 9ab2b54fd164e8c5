package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.Outside;
import staircase.web.Site;
import staircase.web.request.Choices;

class ExportsTest {
    private static final List<String> FAMILIES = List.of(
            "k=1&family=hertzsprung",
            "k=2&family=hertzsprung",
            "k=3&family=hertzsprung",
            "k=4&family=hertzsprung&shape=cyclic",
            "k=24&family=staircase",
            "k=10&family=hertzsprung",
            "k=5&family=close&m=2&shape=cyclic",
            "k=6&d=2&family=jumps&m=3",
            "k=2&family=jumps&m=1",
            "k=6&family=staircase&rule=step:-1,2&starts=2,3&ends=4..",
            "k=3&family=staircase&rule=step:1&starts=3&ends=1");
    private static final List<String> ALL = List.of(
            "k=1", "k=2", "k=5", "k=5&shape=cyclic", "k=7&d=2&shape=cyclic", "k=4&d=0", "k=4&rule=diff:0,3&starts=2..");

    private static String export(String address) {
        return Site.get("/api/v1/" + address).text();
    }

    private static String numbers(String text) {
        return text.replaceAll("[\\s\"]", "");
    }

    private static void runs(String format, String terms, String rows, String... command) throws Exception {
        Outside.require(command[0], "running the " + format + " export");
        for (String words : FAMILIES) {
            String printed = Outside.run(export("formula?format=" + format + "&" + words) + terms + "\n", command);
            assertEquals(numbers(Site.api("sequence?n=40&" + words).get("terms").toString()), numbers(printed), words);
        }
        for (String words : ALL) {
            String printed = Outside.run(export("formula?format=" + format + "&" + words) + rows + "\n", command);
            assertEquals(numbers(Site.api("triangle?n=12&" + words).get("rows").toString()), numbers(printed), words);
        }
        String longTerm =
                Site.api("term?k=10&n=6000&family=hertzsprung").get("value").asText();
        assertTrue(longTerm.length() > 4300);
        assertEquals(
                longTerm,
                numbers(Outside.run(
                        export("formula?k=10&family=hertzsprung&format=" + format) + "print(a(6000))\n", command)));
    }

    @Test
    @Tag("slow")
    void thePariProgramsRun() throws Exception {
        runs("pari", "print(vector(41, n, a(n-1)))", "print(vector(13, n, Vecrev(a(n-1))))", "gp", "-q", "-f");
        String series = Outside.run(
                export("formula?k=8&family=staircase&format=pari") + "print(Vec(gf(x) + O(x^5)))\n", "gp", "-q", "-f");
        assertEquals("[1,8,22,62,176]", numbers(series));
    }

    /** Sage is too large for every machine to install, so this test is left out in silence where it is missing. */
    @Test
    @Tag("slow")
    @EnabledIf("hasSage")
    void theSageProgramsRun(@TempDir Path folder) throws Exception {
        StringBuilder script = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (String words : FAMILIES) {
            script.append(export("formula?format=sage&" + words) + "print([a(n) for n in range(41)])\n");
            expected.append(Site.api("sequence?n=40&" + words).get("terms"));
        }
        for (String words : ALL) {
            script.append(export("formula?format=sage&" + words) + "print([a(n).list() or [0] for n in range(13)])\n");
            expected.append(Site.api("triangle?n=12&" + words).get("rows"));
        }
        script.append(export("polynomial?n=3&format=sage") + "print(a(4), row(1), row(3))\n"
                + export("graph?k=3&shape=cyclic&format=sage") + "print((M^2).trace().list())\n");
        Files.writeString(folder.resolve("exports.sage"), script);
        assertEquals(
                numbers(expected + "64 [0, 0, 1] [2, 8, 17] [2, 0, 7]"),
                numbers(Outside.run("", "sage", folder.resolve("exports.sage").toString())));
    }

    static boolean hasSage() {
        return Outside.find("sage").isPresent();
    }

    @Test
    void aMapleProgramFreesItsVariablesFirst() {
        assertHas(export("formula?k=3&format=maple"), "\nunassign('x', 't'):\ngf := ");
    }

    @Test
    @Tag("slow")
    void thePythonProgramsRun() throws Exception {
        runs("python", "print([a(n) for n in range(41)])", "print([a(n) for n in range(13)])", "python3");
        String value = Outside.run(
                export("formula?k=3&family=staircase&format=python")
                        + "from fractions import Fraction\nprint(gf(Fraction(1, 3)))\n",
                "python3");
        assertEquals("6", value.strip()); // (1 + x)/(1 - 2x - x^2)
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"k=50&shape=cyclic,5", "k=110&shape=cyclic,9", "k=316,12", "k=10,300"})
    void programsForLargeFormulasRunWithDefaultSettings(String words, int n) throws Exception {
        Outside.require("gp", "large programs");
        Outside.require("python3", "large programs");
        String row = numbers(
                Site.api("distribution?n=" + n + "&" + words).get("counts").toString());
        assertEquals(
                row,
                numbers(Outside.run(
                        export("formula?format=pari&" + words) + "print(Vecrev(a(" + n + ")))\n", "gp", "-q", "-f")));
        assertEquals(
                row,
                numbers(Outside.run(export("formula?format=python&" + words) + "print(a(" + n + "))\n", "python3")));
    }

    @Test
    @Tag("slow")
    void programsForALongRecurrenceAndForThePolynomialRun() throws Exception {
        Outside.require("gp", "large programs");
        Outside.require("python3", "large programs");
        String term =
                Site.api("term?k=1100&n=700&family=hertzsprung").get("value").asText();
        String count = Site.api("term?k=1000&n=9&family=hertzsprung&shape=necklace")
                .get("value")
                .asText();
        for (String[] command : List.of(new String[] {"gp", "-q", "-f"}, new String[] {"python3"})) {
            String format = "&family=hertzsprung&format=" + (command.length > 1 ? "pari" : "python");
            assertEquals(term, numbers(Outside.run(export("formula?k=1100" + format) + "print(a(700))\n", command)));
            assertEquals(
                    count,
                    numbers(Outside.run(
                            export("polynomial?n=9&shape=necklace" + format) + "print(a(1000))\n", command)));
        }
    }

    @Test
    void everyFormatIsTidyAsciiWithItsLink() {
        Pattern untidy = Pattern.compile(
                "\\+ *-|- -|(?<![\\d^*])1\\*[a-z(]|(?:\\^|\\*\\*)1(?!\\d)|\\^\\{1}|\\(\\)|\\[]|\\{}|[^\\n -~]");
        for (String words : Stream.concat(FAMILIES.stream(), ALL.stream()).toList()) {
            for (Format format : Format.forFormulas()) {
                Http.Reply reply = Site.get("/api/v1/formula?" + words + "&format=" + Choices.key(format));
                assertFalse(untidy.matcher(reply.text()).find(), reply.text());
                assertHas(reply.text(), Site.HTTP.origin() + "/?k=");
                assertTrue(reply.header("Content-Disposition")
                        .matches("attachment; filename=\"formula-k[\\w-]+" + format.ending() + "\""));
            }
        }
    }

    @Test
    void exportedFormulasPasteBackAsProved() {
        for (String words : FAMILIES) {
            JsonNode block =
                    Site.api("check?" + words + "&claim=" + Http.encode(export("sequence?n=5&format=oeis&" + words)));
            assertEquals("proved", block.get("verdict").asText(), words);
            assertTrue(block.get("claims").size() >= 3, "the data, the function and the recurrence");
            assertEquals(
                    "agrees",
                    Site.api("check?" + words + "&claim=" + Http.encode(export("sequence?n=9&format=bfile&" + words)))
                            .get("verdict")
                            .asText());
        }
    }

    @Test
    void oeisLinesAreInHouseStyle() {
        assertHas(
                export("formula?k=8&family=staircase&format=oeis"),
                "\nData: 1, 8, 22, 62, 176, 502, ",
                "\nG.f.: (1 + 3*x - 12*x^2 + x^3 + 4*x^4)/((1 - 2*x)*(1 - 3*x + x^3)).\n",
                "\na(n) = 5*a(n-1) - 6*a(n-2) - a(n-3) + 2*a(n-4) for n > 4.\n",
                "\n<a href=\"/index/Rec#order_04\">Index entries for linear recurrences with constant coefficients</a>, signature (5,-6,-1,2).\n");
        assertHas(export("formula?k=24&family=staircase&format=latex"), "x^{12}");
    }

    @Test
    void aFileNamedForAnEntryUsesItsIndices() {
        String words = "sequence?k=4&n=3&family=hertzsprung&entry=a006355";
        Http.Reply file = Site.get("/api/v1/" + words + "&format=bfile");
        assertHas(file.header("Content-Disposition"), "b006355.txt");
        assertEquals("0 1\n1 0\n2 2\n3 2\n4 4\n5 6\n6 10\n", file.text().replaceAll("#.*\n", ""));
        assertHas(export(words + "&format=oeis"), "G.f.: (1 - x + x^2)/(1 - x - x^2).");
        assertHas(export("sequence?k=10&n=2&family=staircase&entry=A126364&format=bfile"), "\n1 10\n2 28\n");
        List<String> lines = export("sequence?k=10&n=3000&family=staircase&entry=A126364&format=bfile")
                .lines()
                .toList();
        assertEquals(1000, lines.get(lines.size() - 1).replaceFirst(".* ", "").length());
    }

    @Test
    void tablesAndCharts() throws Exception {
        assertEquals("n,m=0,m=1\n0,1,\n1,3,\n2,2,7\n", export("triangle?k=3&n=2&format=csv"));
        assertHas(export("triangle?k=3&n=2&format=bfile"), "\n0 1\n1 3\n2 2\n3 7\n");
        for (String chart : List.of(
                "distribution?k=5&n=6", "distribution?k=1&n=0", "sequence?k=2&n=9&family=hertzsprung", "kings?n=200")) {
            byte[] svg = Site.get("/api/v1/" + chart + "&format=svg").bytes();
            assertEquals(
                    "svg",
                    DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new ByteArrayInputStream(svg))
                            .getDocumentElement()
                            .getTagName());
            assertFalse(new String(svg, StandardCharsets.UTF_8).matches("(?s).*(NaN|Infinity).*"));
        }
    }

    @Test
    @Tag("slow")
    void longRowsAndTermsAgreeWithThePeerScript() throws Exception {
        Outside.require("gp", "the comparison with peer.gp");
        assertEquals(
                numbers(Outside.peer("print(packedRow(10, 600, 1))")),
                numbers(Site.api("distribution?k=10&n=600&shape=cyclic")
                        .get("counts")
                        .toString()));
        assertEquals(
                numbers(Outside.peer("print(projectedRow(10^9, 150, 1))")),
                numbers(Site.api("distribution?k=1e9&n=150&shape=cyclic")
                        .get("counts")
                        .toString()));
        assertEquals(
                numbers(Outside.peer("print(term(11, 300001, 0, 0))")),
                Site.api("term?k=11&n=300001&family=hertzsprung").get("value").asText());
    }

    @Test
    void latexKeepsATermInOneLineAndSaysAThingOnce() {
        assertHas(export("formula?k=12&family=staircase&format=latex"), "- {a(n - 6)}$");
        assertEquals(
                1,
                export("formula?k=5&family=staircase&rule=step:1..&format=latex")
                        .lines()
                        .filter(line -> line.contains("a(n) = 0"))
                        .count());
    }

    @Test
    void aTrianglesDraftShowsItsRows() {
        Site.assertHas(
                Site.get("/api/v1/triangle?k=3&n=4&shape=cyclic&format=oeis").text(),
                "Triangle begins:",
                "Example:   2, 0, 7;",
                "Row sums are 1, 3, 9, 27, 81",
                "nonn,tabl");
        Site.assertHas(Site.get("/api/v1/triangle?k=3&n=4&format=oeis").text(), "nonn,tabf");
        Site.assertHas(
                Site.get("/api/v1/sequence?k=3&n=9&family=staircase&format=oeis")
                        .text(),
                "Name: Number of words of length n over the letters 1..3 in which all pairs of adjacent letters differ by at most 1.",
                "of length 3 are 111, 112, 121",
                "already in A001333");
    }
}

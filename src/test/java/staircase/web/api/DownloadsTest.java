package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.Outside;
import staircase.web.Site;

class DownloadsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sequence?k=5&n=4&famly=staircase&format=bfile | famly
            sequence?k=5&n=4&family=staircase&mod=7&format=csv | mod
            sequence?k=5&n=4&m=2&format=csv | m
            kings?n=6&d=2&format=csv | d
            check?k=5&claim=A001333%0A1,1,3,7&format=pari | k
            kings?n=6&d=1&format=csv |
            triangle?k=4&n=6&shape=linear&m=2&format=csv |
            sequence?k=5&n=4&format=csv&utm_source=x |
            """)
    void aDownloadRefusesWhatItWouldDropInSilence(String address, String refused) {
        Http.Reply reply = Site.HTTP.get("/api/v1/" + address);
        assertEquals(refused == null ? 200 : 400, reply.status(), reply.text());
        if (refused != null) {
            assertEquals(refused, reply.json().get("parameter").asText());
        }
    }

    @Test
    void aSpreadsheetHasShortCountsAsNumbersAndLongOnesAsText(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("counts.xlsx"),
                Site.get("/api/v1/sequence?k=3&n=32&format=xlsx").bytes());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            assertHas(
                    Files.readString(zip.getPath("xl/worksheets/sheet1.xml")),
                    "<v>617673396283947</v>",
                    ">1853020188851841</t>");
            assertHas(Files.readString(zip.getPath("xl/worksheets/sheet2.xml")), "Words over 3 letters");
        }
    }

    @Test
    void aTableThatNoSpreadsheetHoldsIsOfferedAsCsv() {
        JsonNode refusal = Site.HTTP
                .get("/api/v1/sequence?k=1000000000000000000&n=1830&format=xlsx")
                .json();
        assertHas(refusal.get("error").asText(), "32,767 digits");
        assertHas(refusal.get("nearest").asText(), "format=csv");
    }

    @Test
    @Tag("slow")
    void aProgramInKIsRightBelowThePolynomialsRange() throws Exception {
        Outside.require("gp", "programs in k");
        Outside.require("python3", "programs in k");
        String address = "/api/v1/polynomial?n=5&family=staircase&format=";
        String counts = "[0, 1, 32, 99, 178, 259]\n";
        String table = "/api/v1/polynomial?n=3&format=";
        assertHas(Site.get(table + "latex").text(), "a(k) = k^{3}", "c(2) = 9 k - 10");
        assertEquals(
                "[[0, 0, 1], [2, 8, 17]]\n", Outside.gp(Site.get(table + "pari").text() + "print([row(1), row(3)])"));
        assertEquals(
                "[[0, 0, 1], [2, 8, 17]]\n",
                Outside.run(Site.get(table + "python").text() + "print([row(1), row(3)])", "python3"));
        assertEquals(counts, Outside.gp(Site.get(address + "pari").text() + "print(vector(6, k, a(k - 1)))"));
        assertEquals(
                counts,
                Outside.run(Site.get(address + "python").text() + "print([a(k) for k in range(6)])", "python3"));
    }

    @Test
    void theCheckerReadsATrianglesProgramWithItsZeroRows() {
        String draft =
                Site.get("/api/v1/triangle?k=3&n=6&contain=11&format=oeis").text();
        Function<String, String> verdict = paste -> Site.api("check?k=3&contain=11&claim=" + Http.encode(paste))
                .get("verdict")
                .asText();
        assertEquals("proved", verdict.apply(draft));
        assertEquals("refuted", verdict.apply(draft.replace("polcoef(", "polcoef(2*")));
        String series =
                "(PARI) concat([0, 0], Vec(" + draft.replaceFirst("(?s).*\nG.f.: (.*?)\\.\n.*", "$1") + " + O(x^9)))";
        assertEquals("proved", verdict.apply(series));
    }

    @Test
    void differentDownloadsHaveDifferentNames() {
        List<String> names = Stream.of(
                        "sequence?k=4&n=5&format=bfile",
                        "sequence?k=4&n=5&format=oeis",
                        "sequence?k=4&n=5&format=latex",
                        "sequence?k=4&n=5&format=note",
                        "formula?k=4&total=true&format=pari",
                        "formula?alphabet=HT&avoid=HH&format=pari",
                        "formula?alphabet=HT&contain=HH&format=pari",
                        "formula?k=4&rule=step:-1&format=pari",
                        "formula?k=4&rule=step:1&format=pari",
                        "check?k=3&claim=a(n)%3D3%5En&format=pari",
                        "check?k=3&claim=a(n)%3D2%5En&format=pari")
                .map(address -> Site.get("/api/v1/" + address)
                        .header("Content-Disposition")
                        .replaceAll(".*=|\"", ""))
                .toList();
        assertEquals(
                List.of(
                        "sequence-k4-n5.txt",
                        "sequence-k4-n5-draft.txt",
                        "sequence-k4-n5.tex",
                        "sequence-k4-n5-note.tex",
                        "formula-k4-total.gp"),
                names.subList(0, 5));
        assertEquals(names, names.stream().distinct().toList());
    }

    @Test
    void aWorkbookThatIsUploadedAgainIsNamedAsOne() {
        byte[] workbook = Site.get("/api/v1/sequence?k=3&n=5&format=xlsx").bytes();
        assertHas(
                Site.HTTP
                        .post("/api/v1/check?k=3", "application/octet-stream", workbook)
                        .text(),
                "Save the sheet as CSV");
    }
}

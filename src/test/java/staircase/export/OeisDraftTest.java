package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.Outside;
import staircase.web.Drafts;
import staircase.web.Site;

class OeisDraftTest {
    private static String draft(String address) {
        return Site.get("/api/v1/" + address + "&format=oeis").text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sequence?k=5&n=4                                   | 1, 5, 25, 125, 625, 3125   | 0,2 | nonn,easy | proved  | over the letters 1..5.
            sequence?k=5&n=0&family=hertzsprung&shape=cyclic   | 1, 0, 12, 6, 56, 60        | 0,3 | nonn,easy | proved  | rotations are counted separately
            sequence?k=3&n=2&family=staircase&entry=A001333    | 1, 1, 3, 7, 17             | 0,3 | nonn,easy | proved  | , for n >= 1.
            sequence?k=3&n=2&family=staircase&shape=necklace   | 1, 3, 5, 7, 12             | 0,2 | nonn      | agrees  | rotations count once
            sequence?alphabet=HT&n=2&contain=HHH               | 0, 0, 0, 1, 3, 8           | 0,5 | nonn,easy | proved  | over the alphabet {H, T} that contain HHH.
            formula?k=3&family=staircase&height=2              | 1, 7, 35, 181              | 0,2 | nonn,easy | proved  | 2 X n arrays
            sequence?k=2&n=1&first=0&by=copies:01&having=2     | 0, 0, 0, 0, 1, 6, 21       | 0,6 | nonn,easy | proved  | exactly 2 copies of 01
            triangle?k=3&n=1&shape=cyclic                      | 1, 0, 3, 2, 0, 7           | 0,3 | nonn,tabl | proved  | Triangle read by rows: T(n,k) is the number
            triangle?k=4&n=1&family=staircase&by=rises         | 1, 4, 7, 3, 12, 12, 2      | 0,2 | nonn,tabf | proved  | that have exactly k rises
            triangle?k=3&n=1&reach=2&contain=13                | 0, 0, 1, 0, 0, 4, 2        | 0,6 | nonn,tabf | proved  | Irregular triangle
            array?k=2&n=1&family=staircase                     | 1, 1, 2, 1, 4, 3, 1, 8, 7  | 1,3 | nonn,tabl | partial | T(n,k) is the number of words of length n over the letters 1..k
            """)
    void aDraftFillsItsDataWhateverTheLengthAndPassesTheChecker(
            String address, String start, String offset, String keywords, String verdict, String name) {
        String draft = draft(address);
        String data = Drafts.field(draft, "Data");
        assertTrue(data.startsWith(start + ",") && data.length() > 235 && data.length() <= 260, data);
        assertEquals(offset + " " + keywords, Drafts.field(draft, "Offset") + " " + Drafts.field(draft, "Keywords"));
        Site.assertHas(Drafts.field(draft, "Name"), name);
        Site.assertHas(draft, "verify every line yourself");
        JsonNode reply = Site.HTTP
                .post(
                        "/api/v1/check?" + address.replaceFirst(".*\\?", "").replaceFirst("&n=\\d", ""),
                        "text/plain",
                        draft.getBytes(StandardCharsets.UTF_8))
                .json();
        // An array's program is the one thing that the checker does not read.
        assertEquals(verdict, reply.path("verdict").asText(), draft + reply);
        assertEquals(
                List.of(),
                reply.findValuesAsText("verdict").stream()
                        .filter(one -> !one.matches("proved|agrees|partial"))
                        .toList(),
                reply.toString());
    }

    @Test
    void aFiniteSequenceThatIsWholeSaysSo() {
        Site.assertHas(
                draft("sequence?k=5&n=2&rule=step:1..&family=staircase"),
                "Data: 1, 5, 10, 10, 5, 1\n",
                "Keywords: nonn,easy,fini,full\n");
        Site.assertHas(draft("distribution?k=3&n=3"), "Data: 2, 8, 17\nOffset: 0,1\n", "Keywords: nonn,fini,full\n");
        Site.assertHas(draft("distribution?k=3&n=90"), "Keywords: nonn,fini\n");
        assertFalse(Site.get("/?k=3&n=3&part=export").text().matches("(?s).*distribution[^\"]*format=oeis.*"));
    }

    @Test
    void anArrayNamesItsEntryAndItsBFileHasTheSameTerms() {
        Site.assertHas(
                draft("array?k=2&n=2&family=staircase"),
                "already in A188866",
                "Example: Array begins:\nExample:   1, 2, 3, 4, 5, 6, 7, ...\nExample:   1, 4, 7, 10,");
        Site.assertHas(draft("array?k=2&n=2&family=staircase&shape=cyclic"), "already in A276562");
        String bFile =
                Site.get("/api/v1/array?k=3&n=3&family=staircase&format=bfile").text();
        assertEquals("1 1\n2 1\n3 2\n4 1\n5 4\n6 3\n", bFile.replaceAll("#.*\n", ""));
        String fromLengthZero =
                "# Staircase words, by alphabet size k and length n, read by antidiagonals with k rising\n0 1\n1 1\n2 1\n3 1\n4 2\n5 1\n";
        for (String file : List.of(bFile, fromLengthZero)) {
            assertEquals(
                    "agrees",
                    Site.api("check?k=3&family=staircase&claim=" + Http.encode(file))
                            .get("verdict")
                            .asText());
        }
    }

    @Test
    void theExampleIsEnglish() {
        Site.assertHas(
                draft("sequence?k=3&n=1&family=staircase"),
                "Example: The first 8 of the 17 words of length 3 are 111, 112,");
        Site.assertHas(draft("sequence?k=3&n=1&family=hertzsprung"), "Example: The 2 words of length 3 are 131, 313.");
        Site.assertHas(draft("sequence?k=1&n=1"), "Example: The only word of length 3 is 111.");
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(
            strings = {
                "family=staircase",
                "family=hertzsprung&shape=cyclic&d=0",
                "family=jumps&m=2&shape=bracelet",
                "family=staircase&shape=bracelet&rule=sum:3..5",
                "family=close&m=1&shape=lyndon&rule=ring:1",
                "shape=necklace",
                "family=staircase&first=0&starts=1..&rule=diff:1",
                "avoid=12&run=2",
                "run=3",
                "family=staircase&reach=2&shape=cyclic",
                "by=peaks&having=1",
                "by=rises&having=2"
            })
    void anArraysProgramPrintsItsData(String words) throws Exception {
        Outside.require("gp", "the programs of arrays");
        assertTrue(Drafts.assertProgramGivesData("/api/v1/array?k=3&n=3&format=oeis&" + words));
    }
}

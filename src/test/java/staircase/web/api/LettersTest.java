package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.web.Site;

/** Questions in the asker's own letters: blocks, runs and arrangements. */
class LettersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alphabet=HT&avoid=HHH&n=10                   | 504
            alphabet=h,t&n=20&contain=HHHHH              | 262008
            alphabet=ACGT&run=2&starts=ac&n=6            | 1638
            alphabet=ACGT&run=2&starts=A..C&first=0&n=6  | 1638
            alphabet=aA&avoid=aa&n=5                     | 13
            alphabet=10&avoid=00&starts=0&n=5            | 5
            k=3&contain=123,321&shape=cyclic&n=7         | 938
            k=4&avoid=1%3F32,22&n=7                      | 10992
            k=12&avoid=1-%3F-12&n=3                      | 1716
            k=2&run=2&shape=cyclic&n=8                   | 46
            k=1000&run=2&n=3                             | 999999000
            k=1000&run=2&n=3&family=staircase            | 7990
            """)
    void counts(String query, String count) {
        assertEquals(count, Site.api("term?" + query).get("value").asText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            term?k=2&n=20&avoid=HHHHH            | avoid    | type them into the field “Alphabet”
            term?alphabet=ACA&n=3                | alphabet | has A twice
            term?alphabet=HT&k=3&n=3             | alphabet | has 2 letters, but k is 3
            term?alphabet=HT&n=3&contain=HX      | contain  | not in the alphabet HT
            term?k=2&n=3&height=2&run=1          | run      | has no meaning in a grid
            word?alphabet=ACGT&w=GATTUCA         | w        | not in the alphabet ACGT
            arrangements?n=3&content=1,2         | n        | just one of three ways
            arrangements?n=3&shape=bracelet      | shape    | linear, cyclic or necklace
            arrangements?content=2,x             | content  | which is not a whole number
            """)
    void errors(String address, String parameter, String sentence) {
        JsonNode error = Site.HTTP.get("/api/v1/" + address).json();
        assertEquals(parameter, error.get("parameter").asText());
        assertHas(error.get("error").asText(), sentence);
    }

    @Test
    void aBlockAloneLeadsWithItsTotal() {
        assertHas(
                Site.whole("/?alphabet=HT&n=20&contain=hhhhh"),
                "262,008 of the 1,048,576 words of length 20 over 2 letters (written HT) contain HHHHH",
                "1 bit per letter",
                "The formulas");

        JsonNode formula = Site.api("formula?k=26&avoid=SEX&total=true");
        assertEquals("1 - 26*x + x^3", formula.get("denominator").asText());
        assertEquals(
                "0.694242",
                Site.api("formula?k=2&avoid=11&total=true").get("bitsPerLetter").asText());
        assertHas(Site.whole("/?k=1000&n=50&run=5"), "have no letter more than 5 times in a row", "Recurrence");
        assertHas(Site.get("/?k=12&n=3&avoid=1,12").text(), "read as the letter 1; and the letters 1, 2", "write 1-12");
        assertHas(Site.get("/words?alphabet=HT&n=2&avoid=HH").text(), ">HT<", "w=TH");
    }

    @Test
    void aWordIsComparedWithItsOwnRearrangements() {
        JsonNode shuffled = Site.api("word?w=MISSISSIPPI&d=0").get("shuffled");
        // Of its 34650 arrangements, 2016 + 6768 + 10656 + 9000 have at most its 3 equal neighbours.
        assertEquals(
                "26/11 316/385",
                shuffled.get("mean").asText() + " " + shuffled.get("atMost").asText());
        JsonNode longWord = Site.api("word?w=" + "0123456789000".repeat(20)).get("shuffled");
        assertTrue(longWord.get("atLeast").isNull() && longWord.get("variance").isTextual());
        assertHas(
                Site.get("/word?w=1122333&d=0").text(),
                "has 4 close pairs (d = 0). We expect about 1.43 from its own letters in a random order, and 2 from uniformly random letters.");
    }

    @Test
    void cyclicWordsSayHowTheirBlocksAreFound() {
        String words = "alphabet=HT&n=3&contain=HHHHH&shape=cyclic";
        for (String address :
                List.of("/?", "/words?", "/api/v1/sequence?format=oeis&", "/api/v1/sequence?format=note&")) {
            assertHas(Site.get(address + words).text(), "endless repetition");
        }
        assertEquals("[[1,1,1]]", Site.api("words?" + words).get("words").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distribution?k=3&n=5&rule=step:1                 | close pair if they have a difference, second minus first, of 1,
            arrangements?w=MISSISSIPPI&d=0                   | pairs of neighbours that are equal.
            array?k=3&n=4&family=staircase&rule=diff:0,1,5   | adjacent letters differ by 0, 1 or 5.
            triangle?k=3&n=4&starts=1                        | whose first letter is 1, and that have exactly k close pairs
            """)
    void theNameOfADraftStandsAlone(String address, String phrase) {
        String draft = Site.get("/api/v1/" + address + "&format=oeis").text();
        assertHas(draft.replaceFirst("(?s).*\nName: ([^\n]*).*", "$1"), phrase);
    }

    @Test
    void blocksThatFitEveryTermAreListedBehindLooserMatches() {
        JsonNode matches =
                Site.api("identify?q=2,4,6,9,14,22,35,56,90,145,234,378").get("matches");
        assertTrue(
                matches.valueStream()
                        .anyMatch(match ->
                                match.has("avoid") && match.get("agreed").asInt() == 12),
                matches.toString());
    }

    @Test
    void theArrangementsPage() {
        assertHas(
                Site.get("/arrangements").text(),
                "2,016 of the 34,650 arrangements of the letters of MISSISSIPPI avoid neighbours that are equal");
        assertHas(
                Site.get("/arrangements?w=BANANA").text(),
                "None of the 60 arrangements of the letters of BANANA avoids neighbours that are equal or next to each other in the alphabet.",
                "alphabet A to N",
                "/arrangements?w=BANANA&amp;shape=linear&amp;d=0");
        assertHas(
                Site.get("/arrangements?w=Banana&d=0").text(),
                "10 of the 60 arrangements of the letters of Banana",
                "120 of the 720 arrangements");
        assertHas(
                Site.get("/arrangements?n=4&each=2&shape=necklace&d=0").text(),
                "or different cards, 1,488 of the 5,040");
        assertHas(Site.get("/arrangements?n=5&each=2&shape=necklace&d=0").text(), "112,512 of the 362,880");
        assertHas(Site.get("/arrangements?n=3&each=2&shape=cyclic&d=0").text(), "192 of the 720");
        assertHas(
                Site.get("/arrangements?source=n&w=abc&content=1&n=8&each=1&shape=cyclic&kind=within&d=1")
                        .text(),
                "3,920 of the 40,320",
                "For smaller",
                "<td>462");
        assertEquals(
                Site.api("kings?n=30").get("counts"),
                Site.api("arrangements?n=30").get("counts"));
        for (String format : Endpoints.ALL.stream()
                .filter(one -> one.name().equals("arrangements"))
                .findFirst()
                .orElseThrow()
                .formatKeys()
                .stream()
                .filter(key -> !key.equals("xlsx"))
                .toList()) {
            assertHas(
                    Site.get("/api/v1/arrangements?w=%3Cmississippi%3E&d=0&format=" + format)
                            .text(),
                    format.equals("svg") ? "<svg" : "2016");
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,3,9,24,66,180,492,1344,3672,10032     | run=2
            12,54,246,1122,5118,23346,106494        | height=3
            1,1,0,0,2,14,90,646,5242,47622          | n=9&shape=linear
            1,0,0,0,10,60,462,3920,36954            | n=9&shape=cyclic
            """)
    void theyAreIdentified(String terms, String query) {
        assertHas(Site.api("identify?q=" + terms).at("/best/query").asText(), query);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "k=3&contain=3133",
                "k=4&avoid=43143&shape=cyclic",
                "k=16&run=5",
                "k=2&avoid=111,121,212",
                "k=5&height=4&family=hertzsprung&neighbours=king",
                "rule=matrix:11,01&height=4&family=staircase"
            })
    void unlistedWordsAreFoundFromTheirTerms(String words) {
        JsonNode terms = Site.api("sequence?n=14&" + words).get("terms");
        JsonNode best = Site.api("identify?q=" + terms.toString().replaceAll("[^\\d,]", ""))
                .get("best");
        assertTrue(best.path("agreed").asInt() >= 13, best.toString());
    }
}

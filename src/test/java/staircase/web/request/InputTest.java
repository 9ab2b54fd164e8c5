package staircase.web.request;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.HTTP;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.Sample;
import staircase.export.Format;
import staircase.web.Site;
import staircase.words.Family;
import staircase.words.Shape;

@Tag("sampled")
class InputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                " 1000 ",
                "+1000",
                "１０００",
                "1,000",
                "1 000",
                "1\u00a0000",
                "1\u202f000",
                "1_000",
                "1'000",
                "1e3",
                "1E+3",
                "10^3",
                "10**3",
                "10³",
                "1000.0",
                "01000",
                "2^10-24",
                "1e2+900",
                "10**2 + 900",
                "10^2 900",
                "\ufeff1000\r\n"
            })
    void numbersAsPeopleTypeThem(String typed) {
        assertEquals(Site.api("term?n=2&k=1000"), Site.api("term?n=2&k=" + Http.encode(typed)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/API/V1/Term/?K=5&N=+6&Shape=CIRCULAR&family=%20Smooth",
                "/api/v1/term?k=5&k=5.0&n=6&shape=cyclic&family=staircase&utm_source=%zz&fbclid=1&&",
                "/api/v1/term?k=5&amp;n=6&amp;shape=cyclic&amp;family=staircase"
            })
    void untidyAddressesGiveTheCleanResult(String address) {
        assertEquals(
                Site.api("term?k=5&n=6&shape=cyclic&family=staircase"),
                Site.get(address).json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=0&n=3             | k      | from 1 to 10^18, but “0” is too small
            k=abc&n=3           | k      | “abc” is not a number
            k=&n=3              | k      | it is empty
            k=3&n=-1            | n      | from 0 to 10^18, but “-1” is too small
            k=3&n=3&shape=ring  | shape  | linear, cyclic, necklace, bracelet or lyndon, but “ring”
            k=3&n=3&family=x    | family | “x” is not one of these
            k=3&n=3&d=one       | d      | “one” is not a number
            k=1.000&n=3         | k      | ambiguous
            k=2.5&n=3           | k      | “2.5” is not whole
            k=2,5&n=3           | k      | comma
            k=3&k=4&n=3         | k      | more than once with different values: “3” and “4”
            k=9%5E9%5E9&n=3     | k      | tower of powers
            k=1e999999999&n=3   | k      | more than 20,000 digits
            k=0e-999999999&n=3  | k      | more than 20,000 digits
            k=%zz&n=3           | k      | broken percent-encoding
            k=%ff&n=3           | k      | must be UTF-8
            k=3&n=3&mod=1       | mod    | from 2 to 10^18
            """)
    void badInputGetsOneSentenceEverywhere(String query, String parameter, String part) {
        Http.Reply api = HTTP.get("/api/v1/term?" + query);
        assertEquals(400, api.status());
        assertEquals(parameter, api.json().get("parameter").asText());
        String sentence = api.json().get("error").asText();
        assertHas(sentence, part);
        for (String htmx : List.of("false", "true")) {
            Http.Reply page = HTTP.get("/?" + query, "HX-Request", htmx);
            assertEquals(400, page.status());
            assertTrue(
                    Pattern.compile("id=\"" + parameter + "-error\"[^>]*>" + Pattern.quote(sentence))
                            .matcher(page.text())
                            .find(),
                    page.text());
        }
    }

    @Test
    void whatWasTypedStaysInTheFormAndStaysText() {
        String attack = Http.encode("\"><script>alert(1)</script>");
        for (String address : List.of(
                "/?k=" + attack + "&n=7",
                "/word?w=" + attack,
                "/check?claim=" + attack,
                "/identities/q1?x=" + attack,
                "/words?seed=" + attack)) {
            String page = HTTP.get(address).text();
            assertHas(page, "&quot;&gt;&lt;script&gt;alert(1)");
            assertFalse(page.contains("<script>alert"));
        }
        assertHas(HTTP.get("/?k=abc&n=1%2C000").text(), "value=\"abc\"", "value=\"1,000\"");
        assertFalse(Site.get("/check?k=3&claim=" + Http.encode("# </textarea><b>\n1, 3, 9"))
                .text()
                .contains("<b>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            term?k=3&n=3&family=close                        | m      | it is missing
            term?n=3                                         | k      | it is missing
            term?k=3&n=3&format=csv                          | format | must be json
            formula?k=3&shape=necklace                       | shape  | follow from the sum
            check?k=3&shape=bracelet&claim=Vec(1/(1-x))      | claim  | no rational generating function
            check?k=3&claim=1/(x-x)                          | claim  | divides by zero
            sequence?k=3&n=9&entry=A000045&format=bfile      | entry  | knows of no entry
            word?w=4263&k=5                                  | w      | The letter 6 at position 3 is outside the alphabet 1 to 5
            word?w=4+12+3&k=5                                | w      | The letter 12 at position 2
            word?w=1,-2                                      | w      | At character 3
            word?w=12ab                                      | w      | mixes digits
            word?w=()                                        | w      | has no letters
            """)
    void combinationsWithNoMeaning(String address, String parameter, String part) {
        Http.Reply reply = HTTP.get("/api/v1/" + address);
        assertEquals(400, reply.status());
        assertEquals(parameter, reply.json().get("parameter").asText());
        assertHas(reply.json().get("error").asText(), part);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "423353",
                "4 2 3 3 5 3",
                "4,2,3,3,5,3",
                "[4; 2; 3; 3; 5; 3]",
                "(4)\t(2)\r\n3\n3 5 3\n",
                "dbccec",
                "D B c C e C",
                "４２３３５３",
                "4-2-3-3-5-3.",
                "4233\n53",
                "w = 423353",
                "\ufeff\"423353\""
            })
    void thePapersWordInEverySpelling(String typed) {
        JsonNode word = Site.api("word?w=" + Http.encode(typed));
        assertEquals(
                "[4,2,3,3,5,3] 2 3 5",
                word.get("letters") + " " + word.get("s") + " " + word.get("cs") + " " + word.get("k"));
    }

    @Test
    void aMisspeltParameterIsNoticed() {
        assertEquals(
                "[\"famly\",\"shpae\",\"id\"]",
                Site.api("term?k=5&n=5&famly=hertzsprung&shpae=cyclic&utm_source=mail&id=4")
                        .get("ignored")
                        .toString());
        assertFalse(Site.api("term?k=5&n=5").has("ignored"));
        assertHas(Site.get("/?famly=hertzsprung").text(), "“famly”, which is not a parameter", "Did you mean family?");
        assertHas(HTTP.get("/api/v1/check?k=3&clam=1").text(), "\"ignored\":[\"clam\"]");
    }

    @Test
    void wordsWithZeroLongLettersAndMany() {
        assertHas(Site.api("word?w=0912").get("reading").asText(), "alphabet 0 to 9 (k = 10");
        assertEquals("[10,11,3]", Site.api("word?w=10+11+3").get("letters").toString());
        assertEquals(
                "[1,2,3,3,2,1]", Site.api("word?w=123+321&k=5").get("letters").toString());
        assertEquals(
                "[1000,1001]",
                Site.api("word?w=1000+1001&k=2000").get("letters").toString());
        assertEquals("[12]", Site.api("word?w=12,").get("letters").toString());
        assertEquals(
                1999,
                Site.api("word?w=" + Http.encode("１, ２, ".repeat(1000)))
                        .get("s")
                        .asInt());
        assertEquals(
                200,
                HTTP.get("/api/v1/word?w=" + "1".repeat(TypedWord.MAX_LETTERS)).status());
        assertEquals(
                422,
                HTTP.get("/api/v1/word?w=" + "1".repeat(TypedWord.MAX_LETTERS + 1))
                        .status());
    }

    @Test
    void randomParametersNeverGiveA500() {
        List<String> small = List.of("0", "1", "2", "3", "5", "7");
        List<String> odd = List.of(
                "",
                " ",
                "-1",
                "1e18",
                "1e19",
                "999999999999",
                "2.5",
                "abc",
                "1/0",
                "-1/2",
                "\0",
                "💥",
                "<b>",
                "9^9^9",
                "10^30",
                "a(n)=2a(n-1)",
                "1/(1-2x)",
                "1,2,3",
                "A001333");
        Map<Parameter<?>, List<String>> fitting = Map.of(
                Parameter.SHAPE,
                Choices.keys(List.of(Shape.values())),
                Parameter.FAMILY,
                Choices.keys(List.of(Family.values())),
                Parameter.FORMAT,
                Choices.keys(List.of(Format.values())),
                Parameter.CLAIM,
                List.of("1", "a(n)=0", "1/(1-3x)", "1,2,4"),
                Parameter.ENTRY,
                List.of("A001333"),
                Parameter.KIND,
                List.of("within", "diff", "sum"),
                Parameter.RULE,
                List.of("diff:1", "step:1..", "ring:0", "sum:2..4", "matrix:01,00", "1,3"),
                Parameter.FIRST,
                List.of("0", "1"));
        List<String> paths = Site.paths().stream()
                .filter(path -> !path.matches("/identities/q[1-4]\\d"))
                .toList();
        Random random = new Random(2026);
        int served = 0;
        for (int i = 0; i < Sample.of(2500); i++) {
            StringJoiner address = new StringJoiner("&", paths.get(i % paths.size()) + "?", "");
            for (Parameter<?> parameter : Parameter.ALL) {
                List<String> values = random.nextInt(9) == 0 ? odd : fitting.getOrDefault(parameter, small);
                if (random.nextInt(10)
                        < (Set.of(
                                                Parameter.FORMAT,
                                                Parameter.ENTRY,
                                                Parameter.MOD,
                                                Parameter.RULE,
                                                Parameter.KIND,
                                                Parameter.STARTS,
                                                Parameter.ENDS)
                                        .contains(parameter)
                                ? 2
                                : 9)) {
                    address.add(parameter.key() + "=" + Http.encode(values.get(random.nextInt(values.size()))));
                }
            }
            int status = HTTP.get(address.toString(), "HX-Request", "" + random.nextBoolean())
                    .status();
            assertTrue(Set.of(200, 400, 404, 422).contains(status), status + " for " + address);
            served += status == 200 ? 1 : 0;
        }
        assertTrue(served > Sample.of(800), "only " + served + " were served");
    }
}

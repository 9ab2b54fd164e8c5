package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.web.Site;

/** The identify route and page, and the checker's suggestions. */
class IdentifyTest {
    private static JsonNode identify(String text) {
        return Site.api("identify?q=" + Http.encode(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a126360",
                "https://oeis.org/A126360",
                "oeis.org/A126360/b126360.txt",
                "%S A126360 1,6,16,44,122,340\n%O A126360 0,2",
                "0 1\n1 6\n2 16\n3 44\n4 122"
            })
    void termsANumberOrAnEntry(String text) {
        JsonNode best = identify(text).get("best");
        assertEquals(
                "k=6&shape=linear&family=staircase 0 A126360",
                best.get("query").asText() + " " + best.get("firstLength") + " "
                        + best.at("/entries/0").asText());
    }

    @Test
    void whatIsNotFoundSaysWhy() {
        assertHas(
                identify("2, 3, 5, 7, 11, 13").get("message").asText(),
                "No words were found for these 6 terms",
                "over up to 64 letters");
        assertHas(identify("A000040").get("message").asText(), "Paste the entry");
        assertHas(Site.HTTP.get("/api/v1/identify?q=1,3").json().get("error").asText(), "at least 4 terms");
    }

    @Test
    void thePageLeadsOnToTheCheckerWithThePaste() {
        assertHas(
                Site.get("/identify?q=1,1,3,7,17,41,99").text(),
                "follows another convention",
                "evidence, not proof",
                "/check?k=3&amp;shape=linear&amp;family=staircase&amp;claim=1,1,3,7,17,41,99");
        String file = Site.get("/api/v1/sequence?k=3&n=300&family=staircase&format=bfile")
                .text();
        assertHas(
                Site.HTTP.postForm("/identify", Map.of("q", file)).text(),
                "All 301 terms agree",
                "formaction=\"/check?k=3");
    }

    @Test
    void theCheckerSuggestsTheWordsOfARefutedList() {
        assertEquals(
                7,
                Site.api("check?k=8&family=staircase&claim=7,30,130,562,2432")
                        .at("/suggestions/0/k")
                        .asInt());
        assertHas(
                Site.get("/check?k=8&family=staircase&claim=7,30,130,562,2432").text(),
                "The Hertzsprung words over 7 letters");
    }

    @Test
    void anEntryForAnotherRuleHasItsOwnIndices() {
        assertHas(
                Site.get("/api/v1/sequence?k=5&n=3&family=staircase&rule=step:-1,1&starts=3&entry=A068911&format=bfile")
                        .text(),
                "\n0 1\n1 2\n2 4\n");
    }

    @Tag("slow")
    @Test
    void oneWrongTermIsNamedByThePastesOwnIndex() {
        JsonNode bare = Site.api("identify?q=5,13,35,95,259,708,1931,5275,14411");
        assertEquals(
                "true 0 5 5",
                bare.get("best").isNull() + " " + bare.get("matches").size() + " " + bare.at("/nearly/k") + " "
                        + bare.at("/nearly/firstWrong"));
        assertHas(bare.get("message").asText(), "a(5) is given as 708, but the count is 707");
        String file = Site.get("/api/v1/sequence?k=5&n=90&family=staircase&format=bfile")
                .text()
                .replaceFirst("\n0 1", "")
                .replace("\n77 ", "\n77 1");
        assertEquals(
                77,
                Site.HTTP
                        .post("/api/v1/identify", "text/plain", file.getBytes(StandardCharsets.UTF_8))
                        .json()
                        .at("/nearly/firstWrong")
                        .asInt());
        assertFalse(Site.api("identify?q=5,13,35,95,259,708,1931").has("nearly"));
    }
}

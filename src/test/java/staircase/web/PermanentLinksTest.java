package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import staircase.Http;
import staircase.paper.Identity;
import staircase.work.Resources;

/** The record of what must keep working: add lines to permanent-links.tsv, and never change or remove one. */
class PermanentLinksTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/permanent-links.tsv", delimiter = '\t', quoteCharacter = '`')
    void theLinkStillGivesItsResult(String link, String expected) {
        Http.Reply reply = Site.get(link);
        if (expected.startsWith("{")) { // fields may be added, so only the listed ones are compared
            new Http.Reply(200, Map.of(), expected.getBytes(StandardCharsets.UTF_8))
                    .json()
                    .properties()
                    .forEach(field -> assertKept(field.getValue(), reply.json().get(field.getKey()), field.getKey()));
        } else {
            Site.assertHas(reply.text(), expected);
        }
    }

    @Test
    void everyRouteHasALinkOnRecord() {
        Set<String> recorded = Resources.table("permanent-links.tsv").stream()
                .map(row -> row.get(0).replaceFirst("\\?.*", ""))
                .collect(Collectors.toSet());
        List<String> missing = Routes.all().keySet().stream()
                .filter(path -> !recorded.contains(path) && !path.matches(".*\\*|/identities/.*"))
                .toList();
        assertEquals(List.of(), missing);
        Identity.ALL.forEach(identity ->
                Site.assertHas(Site.get("/identities/" + identity.id()).text(), "proved for every"));
    }

    private static void assertKept(JsonNode expected, JsonNode found, String name) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertKept(field.getValue(), found.get(field.getKey()), name + "." + field.getKey()));
        } else {
            assertEquals(expected, found, name);
        }
    }
}

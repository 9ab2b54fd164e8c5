package staircase.web.request;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.web.Site;

/** One question has one link and one reply, whatever else was asked before. */
class QuestionTest {
    private static final String FORM =
            "&shape=linear&m=1&d=1&kind=within&rule=&layout=line&reach=2&height=2&neighbours=grid&avoid=&first=1&starts=&ends=";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            word?w=1313&k=5&reach=2                     | s       | 2
            word?w=1313&k=5&reach=2                     | cs      | 4
            word?w=1315/3234&k=5                        | s       | 5
            word?w=1315%0D%0A3234&k=5                   | cs      | 6
            word?w=1315/3234&k=5&neighbours=king        | cs      | 10
            word?w=5,12,5/9,11,4&k=12                   | letters | [[5,12,5],[9,11,4]]
            word?w=10%0A12%0A11                         | letters | [10,12,11]
            word?w=1,2,%0A3,4                           | letters | [1,2,3,4]
            kings?n=8&shape=cyclic                      | ignored | ["shape"]
            distribution?weights=1&k=4&n=3&family=close | ignored | ["weights","family"]
            term?k=4&n=3&m=oops&neighbours=king         | ignored | ["m","neighbours"]
            check?k=5&claim=A001333%0A1,1,3,7           | ignored | ["k"]
            term?k=5&n=6&family=close&m=1.%2E           | value   | "15169"
            """)
    void repliesSayWhatTheyRead(String address, String field, String value) {
        assertEquals(value, Site.api(address).get(field).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/v1/word?w=123/12                                       | 400 | w
            /api/v1/term?k=3&n=4&d=0&family=hertzsprung&height=20       | 422 | height
            /api/v1/term?k=3&n=4&d=0&family=hertzsprung&height=200      | 422 | height
            /api/v1/distribution?k=5&n=30&reach=12                      | 422 | reach
            /api/v1/term?k=5&n=3000&height=2&family=close&m=0..100000   | 422 | m
            /api/v1/array?k=1000&n=3&reach=2&family=staircase           | 422 | k
            /api/v1/term?k=2&n=50&contain=1%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F2 | 422 | contain
            /api/v1/triangle?k=2&n=50&by=copies:1%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F%3F2 | 422 | by
            """)
    void theFieldAtFaultIsNamedWithAValueThatFits(String address, int status, String parameter) {
        Http.Reply reply = Site.HTTP.get(address);
        assertEquals(status, reply.status());
        assertEquals(parameter, reply.json().get("parameter").asText());
        if (status == 422) {
            assertEquals(
                    304,
                    Site.HTTP
                            .get(reply.json().get("nearest").asText(), "If-None-Match", "*")
                            .status());
        }
    }

    @Test
    void aFormsHiddenFieldsPlayNoPartAndNeedNoNotice() {
        Http.Reply sent = Site.get("/?k=4&n=5&family=all&mod=" + FORM);
        Site.assertHas(sent.text(), "data-copy-link=\"/?k=4&amp;n=5&amp;shape=linear&amp;family=all\"");
        assertFalse(sent.text().contains("class=\"notice\""));
        Site.assertHas(Site.get("/kings?n=8&shape=cyclic").text(), "“shape”, which plays no part");
    }

    @Tag("slow")
    @Test
    void anUnlistedEntryIsIdentifiedThroughTheForm() {
        String claim = "&claim=" + Http.encode("%S A999999 1,7,30,130,562,2432,10520\n%O A999999 0,2");
        for (String fields : List.of("k=8&n=&entry=&family=staircase" + FORM, "k=8&family=staircase", "k=")) {
            String page = Site.get("/check?" + fields + claim).text();
            Matcher link = Pattern.compile("data-copy-link=\"([^\"]*)").matcher(page);
            assertTrue(link.find());
            Site.assertHas(page, "This site does not list this entry");
            Site.assertHas(Site.get(link.group(1).replace("&amp;", "&")).text(), "This site does not list this entry");
        }
    }

    @Test
    void anEmptyNumberOfRowsIsAnError() {
        Http.Reply reply = Site.HTTP.get("/?layout=grid&height=");
        assertEquals(400, reply.status());
        Site.assertHas(reply.text(), "Rows must be a whole number from 1 to 60, but it is empty.");
    }

    @Test
    void aReleasedLinkToAWordInLinesIsStillOneWord() {
        Site.assertHas(Site.get("/word?w=1315%0A3234").text(), "The word 13153234");
        Site.assertHas(Site.get("/word?w=1315%0A3234&neighbours=grid").text(), "This grid of 2 rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1..|1.%2E", "12,|12%2C", "'a '|a%20", "2*|2%2A"})
    void noLinkEndsInPunctuation(String text, String written) {
        assertEquals(
                "/identify?q=" + written,
                Question.of("/identify").with(Parameter.Q, text).toString());
    }

    @Test
    void longPastesAreReadOrStopAtAStatedLimit() {
        Function<String, JsonNode> check = text -> Site.HTTP
                .post("/api/v1/check?k=3&family=staircase", "text/plain", text.getBytes(StandardCharsets.UTF_8))
                .json();
        assertEquals(
                "proved",
                check.apply("G.f.: (1+x)/(1-2x-x^2)" + " + x - x".repeat(3750))
                        .get("verdict")
                        .asText());
        Site.assertHas(
                check.apply("a(n)" + " = 2*a(n-1)".repeat(300)).get("error").asText(), "200 equals signs");
        Site.assertHas(
                check.apply("G.f.: u" + ", where u = 1 + x".repeat(300))
                        .get("error")
                        .asText(),
                "200 definitions");
    }
}

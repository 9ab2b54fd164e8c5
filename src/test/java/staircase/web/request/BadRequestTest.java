package staircase.web.request;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.web.Site;

class BadRequestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | reach      | height=2&reach=2
            400 | avoid      | height=2&avoid=11
            400 | avoid      | avoid=14
            400 | avoid      | avoid=1*1
            400 | neighbours | height=2&neighbours=knight
            400 | neighbours | height=2&neighbours=down-left,up-right
            400 | shape      | reach=2&shape=necklace
            400 | height     | height=0
            422 | height     | height=1000
            """)
    void aBadLayoutNamesItsField(int status, String field, String query) {
        Http.Reply reply = Site.HTTP.get("/api/v1/term?k=3&n=5&family=staircase&" + query);
        assertEquals(status, reply.status(), reply.text());
        assertEquals(field, reply.json().path("parameter").asText(), reply.text());
    }

    @Test
    void tooManyStatesAreRefusedWithTheCap() {
        Http.Reply reply = Site.HTTP.get("/api/v1/term?k=9&n=5&family=hertzsprung&height=40");
        assertEquals(422, reply.status());
        Site.assertHas(reply.text(), "states");
    }

    @ParameterizedTest
    @ValueSource(strings = {"multipart/form-data; boundary=\"a", "multipart/form-data"})
    void aBadContentTypeIsTheSendersFault(String type) {
        assertEquals(
                400,
                Site.HTTP
                        .post("/api/v1/check?k=3&family=staircase", type, "1,3,7".getBytes(StandardCharsets.UTF_8))
                        .status());
    }
}

package staircase.web.request;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static staircase.web.Site.HTTP;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.web.Site;

class LimitsTest {
    /** With this header an accepted request stops at 304, before any work. */
    private static int verdict(String address) {
        return HTTP.get(address, "If-None-Match", "*").status();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distribution?k=10&n=1e5",
                "distribution?k=1e9&n=300&d=1e8",
                "triangle?k=10&n=1e4&shape=bracelet",
                "sequence?k=10&n=1e7&format=bfile",
                "sequence?k=10&n=1e18&family=close&m=1e18",
                "term?k=10&n=1e12",
                "term?k=1e5&n=1e18&mod=7&family=staircase",
                "term?k=2&n=1e11&mod=7&shape=necklace",
                "formula?k=5000&family=hertzsprung",
                "formula?k=1000&shape=cyclic&format=pari",
                "formula?k=5&family=close&m=1e9",
                "array?k=1e9&n=5",
                "polynomial?n=1e4",
                "polynomial?n=5&d=1e17&family=staircase",
                "words?k=1e9&n=9&family=staircase",
                "words?k=1e4&n=70&shape=necklace&family=staircase",
                "formula?k=5000&rule=sum:2..5001&family=staircase",
                "sample?k=3&n=3&limit=1e6",
                "words?k=2&n=4294967299&limit=0",
                "check?k=1e4&family=staircase&claim=1",
                "identities?k=1e4",
                "kings?n=1e6",
                "term?k=1e30&n=2",
                "term?k=3&n=2&mod=1e19"
            })
    void theNearestRequestIsJustInsideTheLimit(String address) {
        Http.Reply refusal = HTTP.get("/api/v1/" + address);
        assertEquals(422, refusal.status(), refusal.text());
        Site.assertHas(refusal.json().get("error").asText(), "The nearest request that fits has");
        String nearest = refusal.json().get("nearest").asText();
        assertEquals(304, verdict(nearest), nearest);
        String beyond = Pattern.compile("\\b(" + refusal.json().get("parameter").asText() + "=)(\\d+)")
                .matcher(nearest)
                .replaceFirst(size -> size.group(1) + (Long.parseLong(size.group(2)) + 1));
        assertEquals(422, verdict(beyond), beyond);
    }

    @Test
    void sizesThatAreAllTooLargeShrinkTogether() {
        assertEquals(
                304,
                verdict(HTTP.get("/api/v1/array?k=1e18&n=1e18&d=1e9&family=close&m=1e9")
                        .json()
                        .get("nearest")
                        .asText()));
    }

    @Test
    void thePromisedSizesAreAccepted() {
        List<String> promised = new ArrayList<>(List.of("kings?n=500"));
        for (String shape : List.of("linear", "cyclic")) {
            for (int d : new int[] {0, 1, 2, 10}) {
                String rest = "&shape=" + shape + "&d=" + d;
                Stream.of("k=10&n=3000", "k=1e9&n=300", "k=1500&n=300", "k=100&n=300")
                        .forEach(size -> promised.add("distribution?" + size + rest));
                promised.add("triangle?k=100&n=300" + rest);
                promised.add("formula?k=60" + rest);
                for (String family : List.of("all", "staircase", "hertzsprung")) {
                    Stream.of(
                                    "sequence?k=10&n=1e4",
                                    "sequence?k=1000&n=1000",
                                    "sequence?k=100&n=2000",
                                    "term?k=10&n=1e6",
                                    "term?k=200&n=1e18&mod=1e18")
                            .forEach(size -> promised.add(size + rest + "&family=" + family));
                    promised.add("formula?k=" + (family.equals("all") ? 60 : d == 1 ? 500 : 200) + rest + "&family="
                            + family);
                }
            }
        }
        Random random = new Random(64);
        String matrix = IntStream.range(0, 64)
                .mapToObj(
                        row -> random.ints(64, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()))
                .collect(Collectors.joining(","));
        for (String rest : List.of(
                "&family=staircase",
                "&family=hertzsprung",
                "&family=staircase&shape=cyclic",
                "&family=hertzsprung&shape=cyclic",
                "&family=hertzsprung&starts=2..&ends=3")) {
            for (String rule : List.of(
                    "diff:1,3",
                    "diff:2..",
                    "diff:5..400",
                    "step:1..",
                    "step:-1,2",
                    "ring:0..2",
                    "ring:1,100..300",
                    "sum:2..1001",
                    "sum:7,900..1100")) {
                Stream.of("formula?k=200", "sequence?k=1000&n=1000", "distribution?k=10&n=2000")
                        .forEach(size -> promised.add(size + rest + "&rule=" + rule));
            }
            Stream.of("formula?k=64", "sequence?k=64&n=3000", "distribution?k=64&n=300")
                    .forEach(size -> promised.add(size + rest + "&rule=matrix:" + matrix));
        }
        assertEquals(
                List.of(),
                promised.stream()
                        .filter(address -> verdict("/api/v1/" + address) != 304)
                        .toList());
        assertEquals(304, verdict("/?k=10&n=1e6&family=hertzsprung"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=10&n=100&family=staircase&mod=10%5E9%2B7                  | 557672328
            k=100000&n=100000&d=0&family=hertzsprung&mod=1000000007     | 406242317
            k=5000&n=1000&d=2499&family=hertzsprung&mod=998244353       | 581739449
            k=1e18&n=2&d=999999999999999997&family=hertzsprung          | 6
            k=1e9&n=5&rule=ring:1&family=staircase                      | 16000000000
            k=1e9&n=2&rule=sum:2..4&family=staircase                    | 6
            k=3&n=1e18&family=hertzsprung                               | 2
            k=10&n=1e9&rule=step:1..&family=staircase                   | 0
            k=3&n=1e9&rule=step:0..&family=staircase                    | 500000001500000001
            """)
    void whatIsCheapIsAnswered(String query, String value) {
        assertEquals(value, Site.api("term?" + query).get("value").asText());
    }

    /** Links at the first release's limits are stored in papers, so no estimate may rise past them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "distribution?k=10&n=7912",
                "distribution?k=1e9&n=1479",
                "distribution?k=1e9&n=553&d=10&shape=cyclic",
                "triangle?k=10&n=504",
                "sequence?k=10&n=16336&family=hertzsprung",
                "sequence?k=1000&n=3178&family=hertzsprung",
                "term?k=10&n=2896143&family=hertzsprung",
                "term?k=651&n=1e18&mod=7&family=hertzsprung&shape=cyclic",
                "formula?k=1160&family=hertzsprung",
                "formula?k=316",
                "polynomial?n=207&family=hertzsprung&shape=cyclic",
                "kings?n=3520",
                "identities?k=48"
            })
    void whatWasReleasedStillFits(String address) {
        assertEquals(304, verdict("/api/v1/" + address));
    }

    @Test
    void aPageNamesALimitOnlyWhenItIsPassed() {
        Site.assertHas(
                Site.get("/?k=10&n=9000").text(),
                "The chart and the table are too large",
                "Variance",
                "Generating function");
        Http.Reply refusal = HTTP.get("/?k=10&n=1e9&family=hertzsprung");
        assertEquals(422, refusal.status());
        Site.assertHas(
                refusal.text(), "Go to the nearest request that fits", "id=\"n-error\">This request is past the limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check?k=1000000&avoid=11,123&claim=a(n)%3D0",
                "term?k=1000000&n=1000000&height=60&family=close&m=1000",
                "distribution?alphabet=ABCDEFGHIJKLMNOPQRSTUVWXYZ&n=100000&reach=60&run=1000",
                "sequence?k=9&n=10&avoid=1???????????????????????2",
                "words?k=1000&n=100000&shape=necklace&offset=10%5E100&limit=10000"
            })
    void aRefusalOffersARequestThatFits(String address) {
        JsonNode refusal = Site.HTTP.get("/api/v1/" + address).json();
        assertEquals(
                304,
                Site.HTTP
                        .get(refusal.path("nearest").asText(), "If-None-Match", "*")
                        .status(),
                refusal.toString());
    }
}

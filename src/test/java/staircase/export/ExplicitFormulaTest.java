package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Outside;
import staircase.Sample;
import staircase.claims.proof.ProofProgramTest;
import staircase.web.Site;
import staircase.web.request.Links;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;

/** a(n) written out: it gives the counts, and the checker proves it when it comes back. */
@Tag("sampled")
class ExplicitFormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=3&family=staircase                        | ((1 + sqrt(2))^(n + 1) + (1 - sqrt(2))^(n + 1))/2 | 0
            k=3&d=0&family=hertzsprung                  | 3*2^(n - 1)                                       | 1
            k=3&d=0&family=hertzsprung&shape=cyclic     | 2^n + 2*(-1)^n                                    | 1
            k=3&family=staircase&rule=step:0..          | n^2/2 + 3*n/2 + 1                                 | 0
            k=2&family=hertzsprung                      | 0                                                 | 2
            """)
    void plainCasesReadPlainly(String words, String formula, int validFrom) {
        JsonNode closed = Site.api("formula?" + words).get("closedForm");
        assertEquals(formula + " " + validFrom, closed.get("formula").asText() + " " + closed.get("validFrom"));
    }

    @Test
    void noTermFollowsASumOverRoots() {
        assertEquals(
                "(-2)^n + RootSum(r^3-2*r^2-2*r+2, r^n)",
                Site.api("formula?k=5&shape=cyclic&family=hertzsprung")
                        .get("rootSum")
                        .get("formula")
                        .asText());
    }

    static Stream<String> queries() {
        RandomRules rules = new RandomRules(41);
        Stream<String> seeded = IntStream.range(0, Sample.of(50))
                .mapToObj(i -> rules.next(2 + i % 7, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                        .withFamily(i % 3 == 0 ? Family.CLOSE : Family.JUMPS, i % 5 / 3 + i % 5 / 4))
                .map(words -> Links.of("", words).toString().substring(1));
        return Stream.concat(
                seeded,
                Stream.of(
                        "k=10&family=hertzsprung",
                        "k=30&family=hertzsprung",
                        "k=9&family=hertzsprung&shape=cyclic",
                        "k=15&family=close&m=1"));
    }

    private static String claim(String query) {
        JsonNode formula = Site.api("formula?" + query);
        assertNotEquals(
                formula.get("closedForm").isNull(), formula.get("rootSum").isNull());
        JsonNode found = formula.get(formula.get("closedForm").isNull() ? "rootSum" : "closedForm");
        return "a(n) = " + found.get("formula").asText() + " for n >= " + found.get("validFrom");
    }

    private static String verdict(String query, String claim) {
        JsonNode reply = Site.HTTP
                .post("/api/v1/check?" + query, "text/plain", claim.getBytes(StandardCharsets.UTF_8))
                .json();
        return reply.has("verdict") ? reply.get("verdict").asText() : reply.toString();
    }

    @ParameterizedTest
    @MethodSource("queries")
    void theCheckerProvesItAndRefutesItsNeighbour(String query) {
        assertEquals("proved", verdict(query, claim(query)), claim(query));
        assertEquals("refuted", verdict(query, claim(query).replace(" for n", " + binomial(n, 10) for n")));
        assertEquals(
                "proved",
                verdict(query, Site.get("/api/v1/formula?format=latex&" + query).text()));
    }

    /** In floating point, with GP's own roots: a route that shares nothing with ours. */
    @Test
    @Tag("slow")
    void gpFindsTheCountsFromItAndRerunsItsProof() throws Exception {
        Outside.require("gp", "the explicit formulas");
        for (String query : queries().toList()) {
            String[] parts = claim(query).substring("a(n) = ".length()).split(" for n >= ", -1);
            String script =
                    "default(realprecision, 200);\nRootSum(p, f) = vecsum(apply(f, polroots(p)~));\nprint(vector(10, i, my(n = 29 + i); round(real("
                            + parts[0].replaceAll("(RootSum\\([^,]*),", "$1, r ->") + "))))\n";
            String counts = Site.api("sequence?n=39&" + query)
                    .get("terms")
                    .valueStream()
                    .skip(30)
                    .map(JsonNode::asText)
                    .toList()
                    .toString();
            assertEquals(counts, Outside.run(script, "gp", "-q", "-f").strip(), script);
            ProofProgramTest.assertDecides(true, query, claim(query));
            ProofProgramTest.assertDecides(false, query, claim(query).replace(" for n", " + binomial(n, 40) for n"));
        }
    }
}

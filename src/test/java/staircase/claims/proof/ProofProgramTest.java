package staircase.claims.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.Outside;
import staircase.claims.RandomClaims;
import staircase.web.Site;
import staircase.web.request.Links;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;

/** The programs that go with verdicts, run in PARI/GP as it comes. */
@Tag("slow")
public class ProofProgramTest {
    public static void assertDecides(boolean holds, String query, String claim) throws Exception {
        String program = Site.get("/api/v1/check?format=pari&" + query + "&claim=" + Http.encode(claim))
                .text();
        String printed = Outside.run(program, "gp", "-q", "-f");
        assertTrue(
                printed.matches("(?:[01]\n)*" + (holds ? 1 : 0) + "\n"),
                query + "\n" + claim + "\n" + program + printed);
    }

    @Test
    void theyDecideTrueAndFalseClaimsOfEveryKind() throws Exception {
        Outside.require("gp", "the proof programs");
        RandomClaims claims = new RandomClaims(11);
        for (int i = 0; i < 200; i++) {
            RandomClaims.Sample sample = claims.next();
            assertDecides(
                    sample.isTrue(), Links.of("", sample.words()).toString().substring(1), sample.text());
        }
    }

    @Test
    void theyBuildAnyRuleFromItsDefinition() throws Exception {
        Outside.require("gp", "the proof programs");
        RandomRules rules = new RandomRules(23);
        for (int i = 0; i < 40; i++) {
            Words words = rules.next(2 + i % 5, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withFamily(i % 3 == 0 ? Family.CLOSE : Family.JUMPS, i % 4 / 3);
            String query = Links.of("", i % 7 == 0 ? words.withFamily(Family.ALL, 0) : words)
                    .toString()
                    .substring(1);
            JsonNode formula = Site.api("formula?" + query);
            String claim = (i % 7 == 0 ? "F(x,t) = (" : "G.f.: (")
                    + formula.get("numerator").asText() + ")/("
                    + formula.get("denominator").asText() + ")";
            assertDecides(true, query, claim);
            assertDecides(false, query, claim + " + x^40");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k=3&family=staircase&height=2",
                "k=3&family=staircase&height=2&neighbours=king&shape=cyclic",
                "k=2&height=2",
                "k=3&family=close&m=0..1&reach=2&starts=1",
                "k=3&family=jumps&m=1..&shape=cyclic",
                "k=3&family=staircase&avoid=111,12&ends=2",
                "k=3&family=hertzsprung&rule=step:1&height=2&neighbours=right,up-right",
                "k=3&family=staircase&reach=2&avoid=11&shape=cyclic"
            })
    void theyBuildWindowsGridsAndBlocksFromTheirDefinitions(String query) throws Exception {
        Outside.require("gp", "the proof programs");
        JsonNode formula = Site.api("formula?" + query);
        String claim = (query.contains("family") ? "G.f.: (" : "F(x,t) = (")
                + formula.get("numerator").asText() + ")/("
                + formula.get("denominator").asText() + ")";
        assertDecides(true, query, claim);
        assertDecides(false, query, claim + " + x^12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | k=3           | F(x,t) = (1 + 2x(1-t) - x^2(1-t)^2)/(1 - (1+2t)x + t(1-t)x^2)
            false | k=3           | F(x,t) = 1/(1-3x)
            true  | k=5           | F(x,t) = 1/(1-x*gamma), gamma = k/(1-3u) - 2u/(1-3u)^2*(U_k(phi)-U_{k-1}(phi)-1)/U_k(phi), phi = (1-u)/(2u), u = x(t-1)
            true  | k=2           | a(n) = 2t*a(n-1) for n > 1
            false | k=2           | a(n) = 2t*a(n-1) for n > 0
            true  | entry=A001333 | a(n) = ((1+sqrt(2))^n + (1-sqrt(2))^n)/2
            false | entry=A001333 | G.f.: (1+x)/(1-2*x-x^2)
            true  | entry=A057960 | a(n) = 2*a(n-1) + 2*a(n-2) - 1 for n >= 2, a(0) = 1, a(1) = 2
            true  | entry=A226493 | a(n) = 2*a(n-1) + 3*a(n-2), a(0) = 4, a(1) = 0
            false | entry=A226493 | a(n) = 2*a(n-1) + 3*a(n-2), a(0) = 5, a(1) = 0
            true  | entry=A226493 | Vec(12*x^2/((1+x)*(1-3*x)) + O(x^9))
            true  | k=4&family=staircase | a(n) = 2*Fibonacci(2*n+1)
            false | k=3&family=staircase | a(n) = (1+sqrt(2))^(n+1)/2
            true  | k=2 | a(n) = 2^n + sqrt(6) - sqrt(-2)*sqrt(3)/I + (sqrt(2)+sqrt(3))^(2n) - (5+2*sqrt(6))^n
            false | k=2 | a(n) = 2^n + sqrt(6) - sqrt(-2)*sqrt(-3)
            false | k=3&family=staircase | Sum_{n>=1} a(n)*x^n = (1+x)/(1-2*x-x^2)
            true  | n=4&family=staircase | a(k) = 27*k - 40 for k > 2
            false | n=4&family=staircase | a(k) = 27*k - 40 for k > 1
            true  | n=3&shape=cyclic&family=hertzsprung&rule=ring:0 | a(k) = k*(k-1)*(k-2)
            true  | entry=A003946 | G.f.: (1+x)/(1 - Sum_{j=1..2} j*x)
            true  | k=3&family=staircase | 7, 17, 41, 99
            false | k=3&family=staircase | 1, 3, 7, 18
            """)
    void theyAgreeWithTheSite(boolean holds, String query, String claim) throws Exception {
        Outside.require("gp", "the proof programs");
        assertEquals(
                holds,
                !Site.api("check?" + query + "&claim=" + Http.encode(claim))
                        .get("verdict")
                        .asText()
                        .equals("refuted"));
        assertDecides(holds, query, claim);
    }

    @Test
    void aProgramIsShortAndPrintsNoOneAfterAnError() throws Exception {
        Outside.require("gp", "the proof programs");
        String address = "/api/v1/check?format=pari&k=60&shape=cyclic&family=staircase&claim=";
        String recurrence = Http.encode("a(n) = 3*a(n-1)");
        assertTrue(Site.get(address + recurrence).text().lines().count() <= 12);
        for (String claims : List.of(recurrence, recurrence + "%0A" + recurrence)) {
            String starved = Site.get(address + claims).text().replace("default(parisizemax, 2^31);", "");
            String printed = Outside.run(starved, "gp", "-q", "-f", "-s", "100000");
            assertTrue(printed.contains("overflow") && !printed.endsWith("\n1\n"), printed);
        }
    }
}

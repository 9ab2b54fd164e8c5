package staircase.web.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Http;
import staircase.web.Site;

/** What is being checked is never evidence: a pasted term cannot stand in for a count. */
class FirstTermsTest {
    private static JsonNode check(String query, String paste) {
        return Site.api("check?" + query + "&claim=" + Http.encode(paste.replace("\\n", "\n")));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | Data: 1, 8, 19, 53, 149, 421, 1193, 3387, 9627, 27383\\nOffset: 0 | refuted | 1
            k=7&family=staircase | Data: 2, 7, 19, 53, 149, 421\\nOffset: 0 | refuted | 0
            k=7&family=staircase | Data: 7, 7, 19, 53, 149, 421\\nOffset: 0 | refuted | 0
            k=7&family=staircase | Data: -1, 7, 19, 53, 149, 421\\nOffset: 0 | refuted | 0
            k=3&family=staircase | 1, 3, 7, 41, 99, 239, 577, 1393 | refuted | 3
            k=7&family=staircase | Data: 0, 7, 19, 53, 149, 421\\nOffset: 0 | agrees |
            k=7&family=staircase&shape=cyclic | Data: 7, 7, 19, 43, 111, 287\\nOffset: 0 | agrees |
            | # A399999\\n1 7\\n2 20\\n3 53\\n4 149\\n5 421\\n6 1193\\n7 3387\\n8 9627\\n9 27383 | refuted | 2
            k=3&family=staircase | 1, 3, 7, 17, 99, 239, 577, 1393, 3363, 8119, 19601 | refuted | 4
            k=3&family=staircase | 1, 3, 7, 17, 17, 41, 99, 239, 577, 1393, 3363, 8119 | refuted | 4
            k=3&family=staircase | 3, 7, 17, 41, 239, 577, 1393, 3363, 8119, 19601, 47321 | refuted | 4
            k=3&family=staircase | Data: 1, 3, 7, 17, 99, 239, 577, 1393, 3363, 8119\\nOffset: 0 | refuted | 4
            """)
    void aWrongTermIsNamed(String query, String paste, String verdict, Integer firstWrong) {
        JsonNode reply = check(Objects.requireNonNullElse(query, ""), paste);
        assertEquals(verdict, reply.get("verdict").asText(), reply.toString());
        assertEquals(String.valueOf(firstWrong), reply.path("firstWrong").asText("null"), reply.toString());
    }

    @Tag("slow")
    @Test
    void aWrongFirstTermIsNoConventionInASearch() {
        assertTrue(Site.api("identify?q=1,8,19,53,149,421").get("best").isNull());
        assertTrue(Site.api("identify?q=5,1,0,0,2,14,90,646").get("best").isNull());
        JsonNode longer = Site.api("identify?q=1,8,19,53,149,421,1193,3387,9627");
        assertTrue(longer.get("best").isNull());
        assertEquals(1, longer.at("/nearly/firstWrong").asInt());
        assertEquals(
                1,
                Site.api("identify?q=0,7,19,53,149,421")
                        .at("/best/otherConvention")
                        .asInt());
    }

    @Test
    void aRefutationLeadsThePageBesideAnUncheckedLine() {
        String page = Site.get("/check?k=3&family=staircase&claim=" + Http.encode("a(n) = 3^n\n\na(n) = Zeta(n)"))
                .text();
        assertHas(page.replaceFirst("(?s).*?<h2 class=\"answer(.*?)</h2>.*", "$1"), "Refuted at length 2");
        assertHas(page, "1 line is not checked");
    }

    @Test
    void aClaimForARangeOfKIsShiftedOnlyIfItIsSoForEachK() {
        String words = "k=2..9&d=0&family=hertzsprung";
        assertHas(
                check(words, "a(n) = k*(k-1)^n").get("message").asText(),
                "True after a shift: its term n is the count of length n + 1, from n = 0 on, for each k from 2 to 9 for which it does not hold as it stands.");
        assertHas(check(words, "a(n) = 2*(k-1)^n").get("message").asText(), "Refuted for k = 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\frac{2}{5} \\cot^2\\frac{\\pi}{10} (1+2\\cos\\frac{\\pi}{5})^{n-1} + \\frac{2}{5} \\cot^2(3\\pi/10) (1+2\\cos\\frac{3\\pi}{5})^{n-1}",
                "\\frac{2}{5} \\sum_{j=1}^{2} \\cot^{2}\\left(\\frac{(2j-1)\\pi}{10}\\right) \\left(1+2\\cos\\frac{(2j-1)\\pi}{5}\\right)^{n-1}"
            })
    void aCosineAndASquaredCotangentAreReadAsLatexWritesThem(String formula) {
        assertEquals(
                "agrees",
                check("k=4&family=staircase", "a_n = " + formula + " for n \\ge 1")
                        .get("verdict")
                        .asText());
        assertEquals(
                "refuted",
                check("k=4&family=staircase", "a_n = 2" + formula + " for n \\ge 1")
                        .get("verdict")
                        .asText());
    }
}

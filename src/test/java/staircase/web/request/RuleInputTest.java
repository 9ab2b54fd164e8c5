package staircase.web.request;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.web.Site;

/** Rules, sets and ends as people type them. */
class RuleInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diff:1, 3                            | diff:1,3
            DIFF: {3,1}                          | diff:1,3
            diff:2-4                             | diff:2..4
            diff: 2 .. 4                         | diff:2..4
            diff:>=2                             | diff:2..
            diff:< 2                             | diff:0..1
            step:±1 or 3 to 5                    | step:-1,1,3..5
            step:−2..-1                          | step:-2..-1
            matrix:[[1,1,0],[0,1,1],[1,0,1]]     | matrix:110,011,101
            matrix:1 1 0↵0 1 1↵1 0 1             | matrix:110,011,101
            matrix:[1,1,0;0,1,1;1,0,1]           | matrix:110,011,101
            matrix:110 011 101                   | matrix:110,011,101
            """)
    void everySpellingGivesTheCleanRule(String typed, String clean) {
        assertEquals(
                clean,
                Site.api("term?k=3&n=3&rule=" + Http.encode(typed.replace("↵", "\r\n")))
                        .get("rule")
                        .asText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule=step:-1-2                       | rule   | ambiguous
            rule=diff:1,3,...                    | rule   | ambiguous
            rule=diff:1,000                      | rule   | thousands
            rule=diff:4..2                       | rule   | runs downward
            rule=diff:-1                         | rule   | negative distance
            rule=knight:1                        | rule   | one of these kinds
            rule=matrix:01,10                    | rule   | 2 rows, but k is 4
            rule=matrix:011,10                   | rule   | not square
            rule=diff:1&d=2                      | rule   | place of d
            rule=step:1&shape=bracelet           | shape  | both ways
            starts=1&shape=necklace              | starts | Only a linear word
            starts=0..2                          | starts | set “Lowest letter” to 0
            ends=7                               | ends   | no letter of the alphabet
            """)
    void aBadRuleGetsItsErrorBesideItsField(String query, String parameter, String part) {
        JsonNode error = Site.HTTP.get("/api/v1/term?k=4&n=5&" + query).json();
        assertEquals(parameter, error.get("parameter").asText());
        assertHas(error.get("error").asText(), part);
        assertTrue(Pattern.compile("id=\"" + parameter + "-error\"[^>]*>[^<]*" + part)
                .matcher(Site.HTTP.get("/?k=4&n=5&" + query).text())
                .find());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sequence?k=10&n=4&family=staircase&first=0&starts=1..9                 | terms       | [0,9,26,75,217]
            sequence?k=10&n=6&family=staircase&rule=diff:1&first=0&starts=1..9     | terms       | [0,9,17,32,61,116,222]
            sequence?k=5&n=6&shape=cyclic&family=staircase&rule=ring:0..1          | terms       | [1,5,15,35,95,265,765]
            distribution?k=3&n=4&rule=step:1..                                     | counts      | [15,51,15,0]
            sequence?k=3&n=7&shape=lyndon&family=staircase                         | terms       | [1,3,2,4,7,16,30,68]
            sequence?k=4&n=8&shape=bracelet&family=staircase&rule=diff:1           | terms       | [1,0,3,0,5,0,8,0,14]
            formula?k=3&shape=cyclic&family=staircase&rule=matrix:010,001,100      | numerator   | 1 + 2*x^3
            formula?k=4&family=staircase&rule=step:0..                             | denominator | 1 - 4*x + 6*x^2 - 4*x^3 + x^4
            term?k=1e9&n=2&family=staircase&rule=diff:0..1                         | value       | 2999999998
            term?k=1e9&n=3&family=staircase&rule=step:1&starts=2..                 | value       | 999999997
            term?k=1e9&n=3&family=hertzsprung&rule=diff:2..&shape=cyclic           | value       | 6999999994
            distribution?k=1&n=2&shape=lyndon                                      | mean        | null
            words?k=3&n=2&first=0&starts=2&rule=sum:2..&family=staircase&limit=2   | words       | [[2,0],[2,1]]
            word?w=0120&rule=step:1                                                | s           | 2
            polynomial?n=2&family=staircase&rule=step:1..                          | polynomial  | -k/2 + k^2/2
            """)
    void knownValues(String address, String field, String value) {
        assertEquals(value, Site.api(address).get(field).toString().replace("\"", ""));
    }

    @Test
    void aBandHasThePapersFormulasHoweverItIsWritten() {
        for (String rule : List.of("diff:0,1", "step:-1..1", "matrix:1100,1110,0111,0011")) {
            assertHas(
                    Site.whole("/?k=4&n=5&family=staircase&rule=" + rule),
                    "178 of the 1,024 words of length 5 over 4 letters",
                    "Chebyshev form",
                    "A126358");
        }
    }

    @Test
    void aFormsTwoFieldsMakeOneRule() {
        Http.Reply reply = Site.get("/?k=4&n=5&d=2&kind=diff&rule=3,+1&first=1&starts=&ends=", "HX-Request", "true");
        assertEquals("/?k=4&n=5&shape=linear&family=all&rule=diff:1,3", reply.header("HX-Push-Url"));
        assertHas(reply.text(), "(close if they differ by 1 or 3)");
    }
}

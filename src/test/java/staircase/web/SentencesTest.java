package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A true count under a false sentence is a wrong answer too. */
class SentencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /?k=3&n=4&rule=ring:0..1 | close if they are 0 or 1 apart on a circle | d = 2
            /?k=5&n=4&rule=step:-2..2 | a difference, second minus first, of -2 to 2 | d = 2
            /api/v1/sequence?k=5&n=4&rule=diff:0,1,5&family=staircase&format=note | differ by 0, 1 or 5 | at most 1
            /api/v1/sequence?k=5&n=4&family=jumps&m=1..&format=oeis | at least 1 of the pairs of adjacent letters differ by more than 1 | all but
            /api/v1/sequence?k=5&n=4&family=jumps&m=2&rule=sum:4&format=oeis | exactly 2 of the pairs of adjacent letters do not add up to 4 | all but
            /api/v1/sequence?k=5&n=4&family=staircase&ends=1,7&format=bfile | over 5 letters (ending with 1) | or 7
            /?k=5&n=4&family=staircase&ends=1,7 | over k letters (ending with 1 or 7) | 5 letters (ending with 1 or 7)
            /api/v1/sequence?k=2&n=4&shape=cyclic&avoid=111&format=bfile | without 111 in their endless repetition | linear
            /?k=3&n=4&shape=lyndon | by Möbius inversion | Burnside
            /api/v1/formula?k=3&shape=lyndon | moebius | Burnside
            /?k=3&n=4&family=staircase | The capacity is about 1.271553 bits per letter | growth rate is about
            /word?w=423353&reach=2 | This site calls these two numbers | paper’s notation
            /identities | 25 hold as printed, 1 holds once a misprint in the summand is mended | 26 hold
            /identities/q37 | are about the summand as it is shown here | Holds
            /?k=5&n=4&d=2 | for n &gt;= 1 and k &gt;= 2 | for n &gt;= 1 and k &gt;= 4
            /arrangements?n=x | id="n-error">n must be a whole number | MISSISSIPPI (d
            /arrangements?w=12ab | id="w-error">At | MISSISSIPPI (d
            /arrangements?d=0 | 2,016 of the 34,650 | error">G
            /arrangements?utm_source=x | 2,016 of the 34,650 | ignored
            /?k=5&n=4&family=all&m=3&kind=within&layout=line | name="m" value="3" | have exactly 3
            /?k=5&n=4&family=all&m=3&kind=within&layout=line | The number m was not used | have exactly 3
            /?k=5&n=4&family=all&m=1&kind=within&layout=line&rule=1,3 | 1,3</textarea> | was not used
            """)
    void aReplySaysWhatIsTrue(String address, String present, String absent) {
        String text = Site.whole(address);
        assertHas(text, present);
        assertFalse(text.contains(absent), address);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alphabet=0123456789&n=2&family=staircase&rule=sum:9 | 10
            alphabet=13579&n=2&family=staircase&rule=diff:2 | 8
            alphabet=13579&n=2&family=staircase | 5
            alphabet=321&n=2&family=staircase&rule=step:1..&starts=1 | 2
            alphabet=13579&n=2&family=staircase&rule=ring:1 | 10
            alphabet=HT&n=20&contain=H+H+H+H+H | 262008
            k=12&n=3&contain=11+12+11 | 1
            k=3&n=5&family=staircase&reach=40 | 63
            k=3&n=5&shape=cyclic&run=1000 | 240
            k=3&n=5&run=1000 | 243
            """)
    void theCountIsThatOfTheWordsThatWereMeant(String query, String count) {
        assertEquals(count, Site.api("term?" + query).get("value").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A+C+G", "A,A,A"})
    void singleLettersThatMaySpellABlockAreAskedAbout(String typed) {
        JsonNode refusal =
                Site.HTTP.get("/api/v1/term?alphabet=ACGT&n=5&avoid=" + typed).json();
        assertEquals("avoid", refusal.get("parameter").asText());
        assertHas(refusal.get("error").asText(), "could be one block or single letters");
    }

    @Test
    void aRuleOnTheValuesOfDigitsHasNoResultForOtherAlphabets() {
        assertEquals(
                400,
                Site.HTTP
                        .get("/api/v1/array?alphabet=13579&n=3&family=staircase")
                        .status());
        assertFalse(Site.whole("/?alphabet=13579&n=3&family=staircase").contains("Polynomial in k"));
    }

    @Test
    void noPresetEndsInADot() {
        assertEquals(
                List.of(),
                Pattern.compile("href=\"(/[^\"]*[.,])\"")
                        .matcher(Site.get("/").text())
                        .results()
                        .map(link -> link.group(1))
                        .toList());
    }
}

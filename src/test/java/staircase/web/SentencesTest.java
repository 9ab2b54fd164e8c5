package staircase.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static staircase.web.Site.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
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
            /api/v1/sequence?k=5&n=4&family=jumps&m=1..&format=oeis | the number of pairs of adjacent letters that differ by more than 1 is at least 1 | all but
            /api/v1/sequence?k=5&n=4&family=jumps&m=2&rule=sum:4&format=oeis | the number of pairs of adjacent letters that do not add up to 4 is exactly 2 | all but
            /api/v1/sequence?k=5&n=4&family=staircase&ends=1,7&format=bfile | over 5 letters (ending with 1) | or 7
            /?k=5&n=4&family=staircase&ends=1,7 | over k letters (ending with 1 or 7) | 5 letters (ending with 1 or 7)
            /api/v1/sequence?k=2&n=4&shape=cyclic&avoid=111&format=bfile | without 111 in their endless repetition | linear
            /?k=3&n=4&shape=lyndon | by Möbius inversion | Burnside
            /api/v1/formula?k=3&shape=lyndon | moebius | Burnside
            /?k=3&n=4&family=staircase | The capacity is about 1.271553 bits per letter | growth rate is about
            /word?w=423353&reach=2 | This site calls these two numbers | paper’s notation
            /?k=3&n=2&avoid=11 | count the words of length n over 3 letters (without 11) that have m close pairs | count all words
            /?k=3&n=2&shape=necklace | count the necklaces of length n over 3 letters that have | count all words
            /words?k=2&n=3&shape=cyclic&avoid=12&by=sum&having=3 | without 12 in their endless repetition, with a sum of exactly 3) | 3 in their endless
            /api/v1/distribution?k=2&n=2&shape=cyclic&by=copies:111&format=bfile | with copies counted in their endless repetition | linear
            /api/v1/triangle?k=2&n=2&by=copies:11&format=bfile | by m, the number of copies of 11 | 11 m
            /api/v1/sequence?alphabet=HT&n=3&by=sum&having=2&first=0&format=bfile | written HT, numbered from 0 | from 1
            /?k=12&n=3&contain=12- | contain the letter 12 | contain 12-
            /?k=2&n=4&family=hertzsprung&shape=cyclic&part=method | There is no such word of any length above 0 | small, with
            /api/v1/graph?k=2&family=hertzsprung&shape=cyclic | There is no such word of any length above 0 | 13 states
            /?k=5&n=8 | a(0) = 1, a(1) = 5, a(2) = 13*t + 12, a(3) = 35*t^2 + 60*t + 30 | Growth
            /api/v1/formula?k=3&format=oeis | Data: 1, 3, 2, 7, 2, 8, 17, | Offset: 1
            /api/v1/distribution?alphabet=HT&n=6&contain=HHH&format=note | are a close pair if they differ by at most 1 | Hertzsprung
            /api/v1/distribution?k=3&n=3&rule=matrix:110,011,101&format=note | are the subject of Fried | Kitaev
            /api/v1/sequence?k=4&n=6&family=close&m=2&reach=2&format=note | {a(n)} = 0 | partial fractions
            /api/v1/sequence?k=3&n=4&shape=necklace&family=staircase&format=note | In the polynomial $g_e$ | subscript
            /check?k=2&by=sum&claim=1/(1-x*t-x*t%5E2) | counts those that have a sum of m | Refuted
            /word?w=abc&avoid=bc | it has 1 copy of bc, and must have none | copy of 23
            /word?w=121&k=3&by=sum&having=0..2 | it has a sum of 4, and must have a sum of at most 2 | It has a sum of 4
            /word?w=1231&k=3 | This word is at the mean, or very near it | 0.0 standard
            /words?k=1&n=3&seed=1 | words of length 3 over 1 letter, which has 1. | 1 words
            /?n=4&alphabet=531&starts=1..3 | is neither a list of them nor a range in their order | from 3 to 2
            /arrangements?w=A | The only arrangement of the letters of A | A to A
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
    @Tag("slow")
    void aWordHasItsPlaceWhereverItsListIsWithinTheLimit() {
        String words = "?k=4&rule=step:0..&shape=cyclic&family=close&m=1..&reach=4&avoid=221";
        String place = Site.api("word" + words + "&w=11234").get("place").asText();
        assertEquals(
                "[[1,1,2,3,4]]",
                Site.api("words" + words + "&n=5&limit=1&offset=" + place)
                        .get("words")
                        .toString());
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

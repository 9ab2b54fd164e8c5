package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.web.Site;
import staircase.web.request.Part;

/** The calculator shows its answer and one part, and each part is a request of its own. */
class PartsTest {
    private static String result(String address) {
        return Site.get(address).text().replaceFirst("(?s).*id=\"result\"(.*)<template.*", "$1");
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=5&n=8&family=hertzsprung&shape=cyclic | counts   | Generating function
            k=5&n=8&family=hertzsprung&shape=cyclic | formulas | Recurrence, Formula for a(n), Growth, Generating function, Chebyshev form
            k=5&n=8&family=hertzsprung&shape=cyclic | every-k  | Polynomial in k
            k=5&n=8                                 | every-k  | The table for every k, Mean and variance for every k
            k=5&n=8&family=staircase&by=rises       | formulas | Recurrence, First values, Generating function
            k=5&n=8&shape=necklace                  | formulas | Burnside sum
            k=5000&n=6&family=hertzsprung           | formulas | Chebyshev form, Recurrence, and the generating function in lowest terms
            """)
    void eachPartHasItsOwnFormulasUnderTheSameAnswer(String words, String part, String headings) {
        String page = result("/?" + words + "&part=" + part);
        assertEquals(headings, String.join(", ", all("<h3>([^<]*)", page)));
        assertEquals(all("data-announce>([^<]*)", result("/?" + words)), all("data-announce>([^<]*)", page));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=5&n=8&family=hertzsprung&shape=cyclic | This counts the cyclic words of length 8 over the letters 1..5 in which all pairs of adjacent letters differ by more than 1, where the last letter is followed by the first and rotations are counted separately.
            alphabet=HT&n=20&contain=HHHHH | This counts the words of length 20 over the alphabet {H, T} that contain HHHHH.
            k=4&n=6&family=staircase&by=rises | in which all pairs of adjacent letters differ by at most 1; a rise is a pair of adjacent letters of which the second is the larger.
            alphabet=AB&n=6&by=copies:AA | over the alphabet {A, B}; a copy is a stretch of the word that matches a block; copies may overlap.
            """)
    void oneSentenceDefinesTheWords(String words, String sentence) {
        Site.assertHas(result("/?" + words), sentence);
    }

    @Test
    void aTabWithNothingIsLeftOutAndSaysWhyIfItIsAskedFor() {
        assertEquals(
                List.of("counts", "formulas", "method", "export"),
                all("id=\"tab-([^\"]*)", result("/?k=3&n=4&height=2")));
        Site.assertHas(result("/?k=3&n=4&height=2&part=every-k"), "no polynomial in k for grids", "id=\"tab-every-k\"");
    }

    @Test
    void aPartPastTheLimitIsRefusedAloneAndKeepsItsTabs() {
        Http.Reply formulas = Site.HTTP.get("/?k=5000&n=6&d=2&family=hertzsprung&part=formulas");
        assertEquals(422, formulas.status());
        Site.assertHas(formulas.text(), "id=\"tab-counts\"", "Go to the nearest request that fits");
        Site.assertHas(result("/?k=5000&n=6&d=2&family=hertzsprung"), "are Hertzsprung");
        assertEquals(422, Site.HTTP.get("/?k=10&n=1e9&family=hertzsprung").status());
        Site.assertHas(
                result("/?k=10&n=1e9&family=hertzsprung&part=formulas"),
                "Hertzsprung words of length 1,000,000,000 over 10 letters.",
                "a(n-1)");
    }

    @Test
    void thePartStaysInTheFormAndInTheLinkButNotInTheCitation() {
        Http.Reply fragment = Site.get("/?k=4&n=5&part=Export&page=2", "HX-Request", "true");
        assertEquals("/?k=4&n=5&shape=linear&family=all&part=export", fragment.header("HX-Push-Url"));
        Site.assertHas(fragment.text(), "name=\"part\" value=\"export\"", "shape=linear&amp;family=all}");
        Site.assertHas(Site.HTTP.get("/?k=x&part=method").text(), "name=\"part\" value=\"method\"");
        Site.assertHas(
                Site.HTTP.get("/?part=nothing").text(),
                "name=\"part\" value=\"counts\"",
                "Part must be counts, formulas");
    }

    @Test
    void coinTossesReadNothingAboutClosePairs() {
        for (String words : List.of("alphabet=HT&n=20&contain=HHHHH", "alphabet=HT&n=9&by=copies:HH")) {
            for (Part part : Part.values()) {
                assertEquals(
                        List.of(),
                        all("(?i)(close pair|jump)", result("/?" + words + "&part=" + part.key())),
                        part.key());
            }
        }
    }
}

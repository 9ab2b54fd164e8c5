package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.HTTP;
import static staircase.web.Site.assertHas;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Http;
import staircase.Outside;
import staircase.expression.PlainText;
import staircase.service.Busy;
import staircase.web.Site;
import staircase.web.request.Problem;
import staircase.web.request.Received;
import staircase.words.Sums;

class PagesTest {
    @Test
    void htmxGetsTheResultAloneAndTheCleanAddress() {
        String address = "/?n=4&k=10&family=Hertzsprung&d=1&m=1&mod=";
        String sentence = "3,754 of the 10,000 words of length 4 over 10 letters are Hertzsprung (37.54%)";
        String page = Site.get(address).text();
        assertHas(page, "<html", "<form", "<title>" + sentence, "og:description\" content=\"" + sentence);
        Http.Reply fragment = Site.get(address, "HX-Request", "true");
        assertHas(fragment.text(), "<title>" + sentence, "class=\"answer\"");
        assertFalse(fragment.text().contains("<form"));
        assertEquals("/?k=10&n=4&shape=linear&family=hertzsprung", fragment.header("HX-Push-Url"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=5&n=0                               | The only word of length 0 over 5 letters has 0 close pairs.
            k=5&n=1&shape=cyclic&family=hertzsprung | None of the 5 cyclic words of length 1 over 5 letters is Hertzsprung.
            k=1&n=3&family=hertzsprung            | No word of length 3 over 1 letter is Hertzsprung.
            k=3&n=2&d=0&family=jumps&m=1          | 6 of the 9 words of length 2 over 3 letters (d = 0) have exactly 1 jump (66.67%).
            k=3&n=3&shape=necklace                | The 11 necklaces of length 3 over 3 letters have about 2.45455 close pairs on average
            k=4&n=6&family=close&m=2              | 40.625%<br>exactly 13/32
            k=5&n=2&d=900000000&family=close&m=5  | a(k) = 0 for k &gt;= 1
            k=10&n=40&family=staircase            | of the 10⁴⁰ words of length 40
            k=10&n=4&family=hertzsprung&mod=1000  | is 754 modulo 1,000.
            k=10&n=100000                         | The 10¹⁰⁰⁰⁰⁰ words of length 100,000 over 10 letters have about 27999.7 close pairs on average.
            k=5&n=6&shape=cyclic&family=hertzsprung | >C = 1<
            k=3&n=6&family=staircase              | lambda = 1 + sqrt(2) ≈ 2.41421356237309504880168872421
            k=3&n=6&family=staircase&shape=cyclic&rule=step:-2,1 | a(n) ~ C*lambda^n for n ≡ 0 (mod 3)
            k=10&n=4&family=hertzsprung           | 37.54%<br>exactly 1877/5000
            k=10&n=2&family=hertzsprung           | a(k) = k^2 - 3*k + 2
            k=1e18&n=1                            | The 10¹⁸ words of length 1
            k=1e9&n=2&d=999999990                 | about 1.00000 close pairs
            k=1&n=2&shape=lyndon                  | There is no Lyndon word of length 2 over 1 letter.
            k=5&n=6&shape=bracelet                | no rational generating function
            k=4&n=6&shape=cyclic&family=hertzsprung | a(n) = 0 for large odd n
            k=3&n=6&family=staircase              | a(n) = A001333(n + 1) for n ≥ 0.
            """)
    void theResultSaysIt(String query, String text) {
        assertHas(Site.whole("/?" + query), text);
    }

    @Test
    @Tag("slow")
    void noPageIsLongerThan300Kilobytes() {
        List<String> huge = List.of(
                "/?k=10&n=3000&page=17",
                "/?k=10&n=1190&page=7",
                "/?k=60&n=300&shape=cyclic",
                "/?k=1e18&n=60",
                "/?k=200&n=9&part=formulas",
                "/?k=500&n=9&family=hertzsprung&part=formulas",
                "/?k=9&n=200&family=hertzsprung&part=every-k",
                "/?k=3&n=80&height=60&part=export",
                "/?k=10&n=1e5&family=hertzsprung&page=28",
                "/?k=200&n=500&family=staircase&shape=cyclic&page=10",
                "/array?k=100&n=100&family=close&m=3",
                "/words?k=10&n=2000&family=hertzsprung",
                "/words?k=1e18&n=100&offset=1e1700",
                "/words?k=30&n=100&shape=cyclic",
                "/word?w=" + "az".repeat(1000),
                "/word?w=" + "az".repeat(20),
                "/kings?n=520&page=2",
                "/paper?k=12",
                "/identities",
                "/identities/q29?k=60&x=12345678901234567890/7");
        for (String address : huge) {
            int bytes = Site.get(address).bytes().length;
            assertTrue(bytes < 300_000, bytes + " bytes at " + address.substring(0, Math.min(80, address.length())));
        }
    }

    @Tag("slow")
    @Test
    void everyLinkOnThePagesLeadsSomewhere() {
        Set<String> links = new TreeSet<>();
        for (String page : List.of(
                "/",
                "/?k=3&n=4&family=staircase",
                "/?k=3&n=3&shape=necklace&family=close&m=1",
                "/?k=3&n=4&family=staircase&part=export",
                "/?k=3&n=4&shape=lyndon&part=export",
                "/?k=3&n=4&avoid=11&part=method",
                "/?k=3&n=4&part=every-k",
                "/array?k=3&n=2",
                "/words?k=12&n=1",
                "/words?k=3&n=4&offset=30",
                "/word?w=0120",
                "/check",
                "/kings",
                "/paper",
                "/identities/q7",
                "/api",
                "/nowhere")) {
            Pattern.compile("(?:href|src)=\"(/[^\"#]*)")
                    .matcher(HTTP.get(page).text())
                    .results()
                    .forEach(link -> links.add(link.group(1).replace("&amp;", "&")));
        }
        assertTrue(links.size() > 150);
        links.forEach(Site::get);
    }

    @Test
    @Tag("slow")
    void theTrigonometricSumsGiveTheCounts() throws Exception {
        Outside.require("gp", "the trigonometric sums");
        for (String words : List.of("k=1", "k=2", "k=7", "k=8", "k=1&shape=cyclic", "k=7&shape=cyclic")) {
            String sum = Site.api("formula?family=staircase&" + words)
                    .get("trigonometricSum")
                    .asText();
            String terms = Outside.run("print(concat([1], vector(12, n, round(" + sum + "))))\n", "gp", "-q", "-f");
            assertEquals(
                    Site.api("sequence?n=12&family=staircase&" + words)
                            .get("terms")
                            .toString()
                            .replace("\"", ""),
                    terms.replaceAll("\\s", ""));
        }
    }

    @Test
    @Tag("slow")
    void theDisplayedBurnsideSumsGiveTheRows() throws Exception {
        Outside.require("gp", "the Burnside sums");
        for (int n : new int[] {1, 2, 6, 9}) {
            String rows = Outside.peer("""
                    f(n, s) = subst(walks(transfer(5, 1, t), n, 0), t, s);
                    g(n, s) = subst(walks(transfer(5, 1, t), n, 1), t, s);
                    n = %d; N = %s;
                    print(Vecrev(N), Vecrev(%s))""".formatted(
                            n,
                            PlainText.of(Sums.NECKLACES),
                            PlainText.of(n % 2 == 1 ? Sums.BRACELETS_ODD : Sums.BRACELETS_EVEN)));
            String served = Stream.of("necklace", "bracelet")
                    .map(shape -> Site.api("distribution?k=5&n=" + n + "&shape=" + shape)
                            .get("counts")
                            .toString())
                    .collect(Collectors.joining());
            assertEquals(served.replace("\"", ""), rows.replaceAll("\\s", ""));
        }
    }

    @Test
    void aBusyPageSaysSoAndOffersARetry() {

        byte[] page = new CalculatorPage()
                .explain(new Problem(503, new Busy("its queue is full").getMessage()), Received.of("/?k=7&n=900"))
                .orElseThrow()
                .bytes();
        assertHas(
                new String(page, StandardCharsets.UTF_8),
                "The server is busy: its queue is full.",
                "data-retry>Try again",
                "value=\"900\"");
    }

    @Test
    void anUnknownPathGetsHelp() {
        assertEquals(404, HTTP.get("/nowhere").status());
        assertHas(HTTP.get("/nowhere").text(), "There is nothing at “/nowhere”", "href=\"/check\"");
        assertHas(HTTP.get("/api/v1/count").json().get("error").asText(), "distribution");
        assertEquals(404, HTTP.get("/assets/simplelogger.properties").status());
    }

    @Test
    void anArrayLinksOnlyAlphabetsThatHaveItsFirstLetter() {
        String page = Site.get("/array?k=3&n=2&family=staircase&starts=2..").text();
        Site.assertHas(page, "href=\"/?k=2&amp;n=1");
        assertFalse(page.contains("href=\"/?k=1&amp;"));
    }
}

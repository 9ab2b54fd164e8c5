package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import staircase.web.Site;

/** Every kind of page, light at 1280 pixels and dark at 375: axe, the layout in two fonts, typesetting and the console. */
@Tag("slow")
class AccessibilityTest {
    private static final List<String> PAGES = List.of(
            "/",
            "/?k=60&n=60",
            "/?k=60&n=60&part=formulas",
            "/?k=5&n=8&part=every-k",
            "/?k=3&n=8&by=peaks&part=method",
            "/?k=3&n=8&family=staircase&part=export",
            "/?k=8&n=120&family=staircase&shape=cyclic",
            "/?k=4&n=9&shape=bracelet&family=close&m=2",
            "/?k=4&n=9&shape=cyclic&family=hertzsprung",
            "/?k=abc",
            "/?k=4&n=6&family=staircase&rule=step:-1,2&starts=1",
            "/?k=30&n=6&shape=lyndon&rule=ring:1",
            "/?n=1e9",
            "/?k=3&n=5&family=staircase&height=2",
            "/words?k=3&n=30&family=staircase&height=3",
            "/word?w=1315/3234",
            "/identify?q=7,30,130,562",
            "/array?k=6&n=9&family=staircase",
            "/words?k=5&n=40&family=hertzsprung",
            "/word",
            "/word?w=" + "hertzsprung".repeat(9),
            "/check",
            "/check?k=3&claim=1/(1-2x)",
            "/check?k=3&family=staircase&claim=For+k%3D4,+a(n)%3D2a(n-1)%2Ba(n-2).%0A%0A1,3,7,18,41",
            "/kings?n=30",
            "/arrangements",
            "/arrangements?n=13&each=4&d=0",
            "/?alphabet=HT&n=20&contain=HHHHH",
            "/paper",
            "/identities",
            "/identities/q36",
            "/api",
            "/nowhere");

    private static final String WIDE_AND_OPEN = """
            document.documentElement.style.setProperty("--serif", "DejaVu Serif");
            document.documentElement.style.setProperty("--sans", "DejaVu Sans");
            document.querySelectorAll(".group").forEach((group) => (group.open = true));
            """;

    private static List<?> layoutFaults(Browser browser) throws IOException {
        if ((Boolean) browser.driver()
                .executeScript("return document.documentElement.scrollWidth > document.documentElement.clientWidth")) {
            return List.of("scrolls sideways");
        }
        try (InputStream script = AccessibilityTest.class.getResourceAsStream("/overlaps.js")) {
            return (List<?>) browser.driver().executeScript(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void overlappingTextIsNoticed() throws IOException {
        try (Browser browser = Browser.start("the test for overlapping text")) {
            browser.open("/");
            browser.driver()
                    .executeScript("document.querySelector('.heading .small-actions').style = 'position: absolute'");
            Site.assertHas(layoutFaults(browser).toString(), "is printed over “Generating function”");
        }
    }

    @ParameterizedTest
    @CsvSource({"1280, 800", "375, 667"})
    void aSharedLinkShowsItsAnswerFirst(int width, int height) {
        try (Browser browser = Browser.start("the test of the first screen")) {
            browser.resize(width, height);
            String options = "k=6&n=6&family=close&m=0..2&rule=step:-1,2&first=0&starts=1..&ends=2,3&avoid=111&reach=2";
            for (String page : List.of(
                    "/?" + options + "&mod=97",
                    "/?k=3&n=6&height=3&neighbours=king",
                    "/?k=5&n=6&shape=bracelet&rule=ring:1",
                    "/words?" + options + "&offset=24",
                    "/array?" + options,
                    "/check?k=3&family=staircase&reach=2&claim=a(n)%3D2a(n-1)%2Ba(n-3)",
                    "/word?w=1313&reach=2&d=2",
                    "/identify?q=7,30,130,562",
                    "/kings?n=9",
                    "/arrangements?n=9&shape=necklace")) {
                browser.open(page);
                long bottom = (Long) browser.driver()
                        .executeScript(
                                "return Math.round(document.querySelector('.answer').getBoundingClientRect().bottom)");
                assertTrue(bottom <= height, page + " has its answer down to " + bottom);
                assertEquals(List.of(), browser.driver().findElements(By.cssSelector(".group[open], .problem")), page);
            }
        }
    }

    @Test
    void theAnswerStaysInViewBesideAnOpenOption() {
        try (Browser browser = Browser.start("the test of the form beside the result")) {
            browser.resize(1280, 800);
            browser.open("/");
            browser.driver().executeScript(WIDE_AND_OPEN);
            browser.type("mod", "97");
            browser.waitFor(".answer", "modulo 97");
            assertEquals(
                    true,
                    browser.driver()
                            .executeScript(
                                    "return document.querySelector('.answer').getBoundingClientRect().top >= 0"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {375, 1280})
    void anErrorStandsRightBelowItsField(int width) {
        try (Browser browser = Browser.start("the test of where errors stand")) {
            browser.resize(width, 800);
            for (String field :
                    List.of("k", "n", "d", "alphabet", "starts", "avoid", "run", "having", "height", "mod")) {
                browser.open("/?" + field + "=%21");
                Rectangle input = browser.find("#" + field).getRect();
                int gap = browser.find("#" + field + "-error").getRect().y - input.y - input.height;
                assertTrue(gap >= 0 && gap < 12, field + " is " + gap + " pixels from its error");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"light,1280", "dark,375"})
    void noPageHasAFault(String scheme, int width) throws IOException {
        try (Browser browser = Browser.start("the accessibility test, " + scheme)) {
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setEmulatedMedia",
                            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            browser.resize(width, 800);
            browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            List<String> faults = new ArrayList<>();
            for (String page : PAGES) {
                browser.open(page);
                browser.driver().executeAsyncScript("document.fonts.ready.then(() => setTimeout(arguments[0]))");
                browser.console().stream()
                        .filter(line -> !line.matches(".*status of 4\\d\\d.*"))
                        .forEach(line -> faults.add(page + " " + line));
                layoutFaults(browser).forEach(fault -> faults.add(page + " " + fault));
                browser.driver()
                        .findElements(By.cssSelector(".katex-error"))
                        .forEach(error -> faults.add(page + " " + error.getDomAttribute("title")));
                // KaTeX's own markup is left out: its thousands of elements take axe minutes.
                var results = new AxeBuilder().exclude(".katex").setTimeout(180).analyze(browser.driver());
                assertFalse(results.isErrored() || results.getPasses().isEmpty(), page);
                results.getViolations()
                        .forEach(rule -> faults.add(page + " " + rule.getId() + " "
                                + rule.getNodes().get(0).getHtml()));
                browser.driver()
                        .executeScript(WIDE_AND_OPEN
                                + "document.querySelector('form')?.style.setProperty('max-height', 'none')");
                layoutFaults(browser).forEach(fault -> faults.add(page + " in a wide font " + fault));
            }
            assertEquals("", String.join("\n", faults));
        }
    }
}

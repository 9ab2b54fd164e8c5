package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

/** Every kind of page, light at 1280 pixels and dark at 375: axe, sideways scrolling, typesetting and the console. */
@Tag("slow")
class AccessibilityTest {
    private static final List<String> PAGES = List.of(
            "/",
            "/?k=60&n=60",
            "/?k=8&n=120&family=staircase&shape=cyclic",
            "/?k=4&n=9&shape=bracelet&family=close&m=2",
            "/?k=4&n=9&shape=cyclic&family=hertzsprung",
            "/?k=abc",
            "/?k=4&n=6&family=staircase&rule=step:-1,2&starts=1",
            "/?k=30&n=6&shape=lyndon&rule=ring:1",
            "/?n=1e9",
            "/array?k=6&n=9&family=staircase",
            "/words?k=5&n=40&family=hertzsprung",
            "/word",
            "/word?w=" + "hertzsprung".repeat(9),
            "/check",
            "/check?k=3&claim=1/(1-2x)",
            "/check?k=3&family=staircase&claim=For+k%3D4,+a(n)%3D2a(n-1)%2Ba(n-2).%0A%0A1,3,7,18,41",
            "/kings?n=30",
            "/paper",
            "/identities",
            "/identities/q36",
            "/api",
            "/nowhere");

    @ParameterizedTest
    @CsvSource({"light,1280", "dark,375"})
    void noPageHasAFault(String scheme, int width) {
        try (Browser browser = Browser.start("the accessibility test, " + scheme)) {
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setEmulatedMedia",
                            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
            browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            List<String> faults = new ArrayList<>();
            for (String page : PAGES) {
                browser.open(page);
                browser.driver().executeAsyncScript("document.fonts.ready.then(() => setTimeout(arguments[0]))");
                browser.console().stream()
                        .filter(line -> !line.matches(".*status of 4\\d\\d.*"))
                        .forEach(line -> faults.add(page + " " + line));
                if ((Boolean) browser.driver()
                        .executeScript(
                                "return document.documentElement.scrollWidth > document.documentElement.clientWidth")) {
                    faults.add(page + " scrolls sideways");
                }
                browser.driver()
                        .findElements(By.cssSelector(".katex-error"))
                        .forEach(error -> faults.add(page + " " + error.getDomAttribute("title")));
                // KaTeX's own markup is left out: its thousands of elements take axe minutes.
                var results = new AxeBuilder().exclude(".katex").setTimeout(180).analyze(browser.driver());
                assertFalse(results.isErrored() || results.getPasses().isEmpty(), page);
                results.getViolations()
                        .forEach(rule -> faults.add(page + " " + rule.getId() + " "
                                + rule.getNodes().get(0).getHtml()));
            }
            assertEquals("", String.join("\n", faults));
        }
    }
}

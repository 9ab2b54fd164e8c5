package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.web.Site;

/** A visitor's main path through nginx: as it comes, and rewriting Vary as a CDN does. */
@Tag("slow")
class ProxyTest {
    private static void paste(Browser browser, String field, String text) {
        browser.driver()
                .executeScript(
                        "const field = document.getElementById(arguments[0]); field.value = arguments[1]; field.dispatchEvent(new Event('input', {bubbles: true}))",
                        field,
                        text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "proxy_hide_header Vary; add_header Vary Accept-Encoding always;"})
    void everyFormWorksAtAnyLength(String directives, @TempDir Path folder) throws Exception {
        try (Nginx nginx = Nginx.start(folder, directives);
                Browser browser = Browser.start("the tests behind a proxy")) {
            String origin = nginx.http().origin();
            browser.driver().get(origin + "/?k=5&n=4&family=hertzsprung");
            browser.type("k", "10");
            browser.waitFor(".answer", "3,754 of the");
            browser.type("k", "abc");
            browser.waitFor("#k-error", "is not a number");
            browser.driver().navigate().back();
            browser.waitFor(".answer", "3,754 of the");

            browser.driver().get(origin + "/word");
            paste(browser, "w", "12".repeat(2000));
            browser.waitFor(".answer", "This word of 4,000 letters");
            browser.driver().navigate().refresh();
            browser.waitFor(".answer", "This word of 4,000 letters");
            paste(browser, "w", "1, 3, ".repeat(1500));
            browser.waitFor(".answer", "This word of 3,000 letters");

            browser.driver().get(origin + "/?k=64&n=3&family=staircase&rule=diff:1");
            browser.find("#group-rule summary").click();
            browser.find("#kind [value=matrix]").click();
            paste(
                    browser,
                    "rule",
                    Collections.nCopies(64, Collections.nCopies(64, 1)).toString());
            browser.waitFor(".answer", "262,144 of the 262,144");
            assertTrue(browser.driver().getCurrentUrl().contains("rule=matrix:1111"));

            browser.driver().get(origin + "/check");
            for (int n : new int[] {100, 500}) {
                paste(
                        browser,
                        "claim",
                        Site.get("/api/v1/sequence?k=8&family=staircase&format=bfile&n=" + n)
                                .text());
                browser.waitFor(".answer", "agree up to length " + n);
            }
            String tooLarge = "1, 8, 22\n#" + "x".repeat(1_100_000);
            paste(browser, "claim", tooLarge);
            browser.waitFor(".answer", "refused the text or the file as too large");
            assertEquals(tooLarge, browser.value("claim"));
        }
    }

    @ParameterizedTest
    @CsvSource({"414,address as too long", "431,headers as too large", "502,no usable reply"})
    void aProxysRefusalGetsItsTrueReason(int status, String reason, @TempDir Path folder) throws Exception {
        try (Nginx nginx = Nginx.start(folder, "if ($arg_k = 77) { return " + status + "; }");
                Browser browser = Browser.start("the tests behind a proxy")) {
            browser.driver().get(nginx.http().origin() + "/");
            browser.type("k", "77");
            browser.waitFor(".answer", reason);
            assertEquals("77", browser.value("k"));
        }
    }

    @Test
    void withTheManualsLinesAnExportLinksToTheProxy(@TempDir Path folder) throws Exception {
        String lines = Files.readAllLines(Path.of("docs/hosting.md")).stream()
                .filter(line -> line.matches(" +(?:proxy_set_header|client_max).*"))
                .collect(Collectors.joining("\n", "", "\n"));
        try (Nginx nginx = Nginx.start(folder, lines)) {
            assertHas(
                    nginx.http().get("/api/v1/sequence?k=3&n=4&format=bfile").text(),
                    nginx.http().origin() + "/?k=3");
            byte[] file = Site.get("/api/v1/sequence?k=3&n=3000&format=bfile").bytes();
            assertTrue(file.length > 2_000_000);
            assertEquals(
                    200,
                    nginx.http().post("/api/v1/check?k=3", "text/plain", file).status());
        }
    }
}

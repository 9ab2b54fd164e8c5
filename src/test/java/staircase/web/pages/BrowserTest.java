package staircase.web.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import staircase.Http;
import staircase.web.Server;
import staircase.web.Site;

/** A visitor's paths through the site, in Chromium. */
@Tag("slow")
class BrowserTest {
    private Browser browser;

    @BeforeEach
    void start(TestInfo test) {
        browser = Browser.start("the browser test " + test.getDisplayName());
    }

    @AfterEach
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private void assertShows(String address, String k, String sentence) {
        browser.waitFor(".answer", sentence);
        assertEquals(address, browser.address());
        assertEquals(k, browser.value("k"));
        assertTrue(browser.driver().getTitle().contains(sentence));
        assertTrue(browser.find("header.site").isDisplayed());
    }

    @Test
    void presetTypeToggleHistoryAndShare() {
        String preset = "/?k=5&n=8&shape=cyclic&family=hertzsprung";
        String typed = "/?k=10&n=8&shape=cyclic&family=hertzsprung";
        String toggled = "/?k=10&n=8&shape=linear&family=hertzsprung";
        browser.open("/");
        browser.driver().findElement(By.linkText("Cyclic Hertzsprung")).click();
        assertShows(preset, "5", "1,696 of the 390,625 cyclic words");
        browser.type("k", "10");
        assertShows(typed, "10", "100,000,000 cyclic words");
        browser.find("[value=linear]").click();
        assertShows(toggled, "10", "10,200,440 of the");
        browser.waitFor("#status", "10,200,440 of the");
        assertTrue(browser.find(".chart").isDisplayed()
                && browser.find(".maths .katex").isDisplayed());
        String link = browser.copy("[data-copy-link]");
        assertEquals(Site.HTTP.origin() + toggled, link);

        browser.driver().navigate().back();
        assertShows(typed, "10", "100,000,000 cyclic words");
        assertTrue(browser.find("[value=cyclic]").isSelected());
        browser.driver().navigate().back();
        assertShows(preset, "5", "1,696 of the");
        browser.driver().navigate().forward();
        assertShows(typed, "10", "100,000,000 cyclic words");
        browser.driver().navigate().refresh();
        assertShows(typed, "10", "100,000,000 cyclic words");
        browser.driver().switchTo().newWindow(WindowType.TAB).get(link);
        assertShows(toggled, "10", "10,200,440 of the");
        assertEquals(List.of(), browser.console());
    }

    @Test
    void aPartStaysChosenAndBackKeepsItInStep() {
        String words = "/?k=5&n=8&shape=linear&family=staircase";
        browser.open(words);
        browser.driver().executeScript("window.sameDocument = true");
        browser.find("#tab-formulas").sendKeys(Keys.ENTER);
        browser.waitFor("#forms", "Recurrence");
        assertEquals("tab-formulas", browser.driver().switchTo().activeElement().getDomAttribute("id"));
        assertEquals(true, browser.driver().executeScript("return window.sameDocument"));
        browser.type("k", "3");
        assertShows(words.replace("k=5", "k=3") + "&part=formulas", "3", "over 3 letters");
        browser.waitFor(".tabs [aria-current]", "Formulas");
        browser.driver().navigate().back();
        assertShows(words + "&part=formulas", "5", "over 5 letters");
        browser.driver().navigate().back();
        assertShows(words, "5", "over 5 letters");
        browser.type("n", "4");
        assertShows(words.replace("n=8", "n=4"), "5", "of length 4");
        browser.waitFor(".tabs [aria-current]", "Counts");
        assertEquals(List.of(), browser.console());
    }

    @Test
    void theAnchorsOfReleasedLinksLeadToTheirContent() {
        Map.of(
                        "table",
                        "Share",
                        "method",
                        "transfer matrix",
                        "forms",
                        "Recurrence",
                        "triangle",
                        "Row n",
                        "oeis",
                        "A001333",
                        "export",
                        "Download or copy",
                        "cite",
                        "Sela Fried")
                .forEach((anchor, text) -> {
                    browser.open("/api");
                    browser.open("/?k=3&n=4&family=staircase#" + anchor);
                    browser.waitFor("body:has(#" + anchor + ":not(span))", text);
                    assertTrue(browser.find("#" + anchor).getText().contains(text), anchor);
                });
    }

    @Test
    void anExportPastTheLimitGivesWayToOneThatFits() {
        browser.open("/?k=1000&n=5000&family=hertzsprung&mod=7&part=export");
        browser.waitFor("#export-note", "This is that export instead.");
        assertTrue(
                browser.find("#export-download").getDomAttribute("href").matches(".*k=1000&n=3\\d{3}&.*format=xlsx"));
    }

    @Test
    void anErrorStandsBesideItsFieldAndReplacesTheResult() {
        browser.open("/");
        browser.type("k", "abc");
        browser.waitFor("#k-error", "“abc” is not a number");
        assertEquals("abc true", browser.value("k") + " " + browser.find("#k").getDomAttribute("aria-invalid"));
        assertEquals(List.of(), browser.driver().findElements(By.cssSelector("#result table")));
        browser.driver().navigate().refresh();
        assertEquals("abc", browser.value("k"));
        browser.type("k", "3");
        browser.waitFor(".answer", "over 3 letters");
        assertFalse(browser.find("#k-error").isDisplayed());
        assertNull(browser.find("#k").getDomAttribute("aria-invalid"));
        assertEquals(
                List.of(),
                browser.console().stream().filter(line -> !line.contains("400")).toList());
    }

    @Test
    void aSlowReplyNeverOverwritesANewerOne() {
        browser.open("/?k=11&n=4");
        browser.type("n", "5000" + Keys.ENTER);
        assertEquals("true", browser.find("#result").getDomAttribute("aria-busy"));
        browser.type("n", "3");
        browser.waitFor(".answer", "of length 3 ");
        Site.get("/?k=11&n=5000", "HX-Request", "true", "Accept-Encoding", "gzip"); // the slow one has now finished
        assertShows("/?k=11&n=3&shape=linear&family=all", "11", "of length 3 ");
        assertEquals(List.of(), browser.console());
    }

    @Test
    void aStoppedServerGivesAMessage() {
        try (Server server = Site.start()) {
            browser.driver().get(new Http(server.port()).origin());
        }
        browser.type("k", "6");
        browser.waitFor("#result", "The server did not answer");
        assertTrue(browser.find("[data-retry]").isDisplayed());
    }

    @Test
    void withoutJavaScriptItIsAPlainForm() {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.open("/?k=5&n=4&family=hertzsprung");
        browser.type("k", "10" + Keys.ENTER);
        browser.waitFor(".answer", "3,754 of the");
        browser.find("#tab-export").click();
        browser.type("n", "5" + Keys.ENTER);
        browser.waitFor(".answer", "of length 5");
        assertTrue(browser.find(".exports dd a").isDisplayed());
        browser.open("/?k=10&n=4&family=hertzsprung#forms");
        browser.find(".tabs a:has(:target)").click();
        browser.waitFor("#forms", "U(10, phi)");
    }

    @Test
    void longNumbersOpenAndExportsCopy() {
        browser.open("/?k=10&n=2000&family=hertzsprung");
        String whole =
                Site.api("term?k=10&n=2000&family=hertzsprung").get("value").asText();
        browser.find(".exact summary").click();
        browser.waitFor(".exact .digits", whole);
        assertEquals(whole, browser.copy(".exact button"));
        browser.find("#tab-export").click();
        browser.waitFor(".exports", "Download or copy");
        browser.find("#export-what [value^='/api/v1/formula']").click();
        browser.find("#export-format").sendKeys("PARI");
        browser.waitFor("#export-start", "gfnum(x) = ");
        assertTrue(browser.copy("#export-copy").contains("simplify(polcoef"));
        assertTrue(browser.find("#export-download").getDomAttribute("href").endsWith("format=pari"));
        assertEquals(List.of(), browser.console());
    }

    @Test
    void aLongPasteAndAFileArePostedAndAShortOneKeepsItsLink() throws IOException {
        String table = Site.get("/api/v1/sequence?k=8&n=400&family=staircase&format=bfile")
                .text();
        browser.open("/check");
        paste(table);
        browser.waitFor("#result", "There is no link");
        browser.waitFor(".answer", "agree up to length 400");
        Path file = Files.writeString(
                Files.createTempFile("terms", ".csv"), "n;count\r\n1;8\r\n2;23\r\n", StandardCharsets.UTF_16);
        browser.find("#file").sendKeys(file.toString());
        browser.waitFor(".answer", "the count is 22, but the claim gives 23");
        Files.writeString(file, "n;count\r\n1;8\r\n2;22\r\n", StandardCharsets.UTF_16);
        browser.find("#file").sendKeys(file.toString());
        browser.waitFor(".answer", "agree up to length 2");
        Files.delete(file);
        assertEquals(table, browser.value("claim"));
        browser.type("claim", "signature (5,-6,-1,2)");
        browser.waitFor(".answer", "Proved for all n ≥ 5");
        assertEquals("/check?k=8&shape=linear&family=staircase&claim=signature+%285,-6,-1,2%29", browser.address());
        browser.find(".proof summary").click();
        assertTrue(browser.copy("[data-copy-text]").contains("Cayley-Hamilton"));
    }

    @Test
    void aRuleIsTypedAndThenChangedOnTheGrid() {
        browser.open("/?k=3&n=4&family=staircase");
        browser.find("#group-rule summary").click();
        browser.find("#kind [value=step]").click();
        browser.find("#kind").sendKeys(Keys.TAB);
        browser.type("rule", ">=0");
        browser.waitFor(".answer", "15 of the 81 words");
        assertEquals("/?k=3&n=4&shape=linear&family=staircase&rule=step:0.%2E", browser.address());
        browser.find("#pair-0-2").click();
        browser.waitFor(".answer", "matrix 110,011,001");
        browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_DOWN);
        browser.driver().switchTo().activeElement().sendKeys(Keys.SPACE);
        browser.waitFor(".answer", "matrix 110,010,001");
        assertEquals("/?k=3&n=4&shape=linear&family=staircase&rule=matrix:110,010,001", browser.address());
        assertEquals(List.of(), browser.console());
    }

    @Test
    void aTableThatIsCutSaysSo() {
        browser.open("/?k=5&n=12&shape=cyclic&family=hertzsprung#triangle");
        browser.waitFor("#triangle [data-more~=right]", "65345");
        browser.driver().executeScript("document.querySelector('#triangle .scroll').scrollLeft = 10000");
        browser.waitFor("#triangle [data-more=left]", "65345");
    }

    @Test
    void kingsMoveByMouseAndKeyboard() {
        browser.open("/word");
        browser.find("#c1-1").click();
        browser.waitFor(".answer", "The word 123353 has 3 close pairs. We expect");
        browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT);
        browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_UP);
        browser.waitFor(".answer", "The word 133353 has 2 close pairs");
        assertEquals("c2-3", browser.driver().switchTo().activeElement().getDomAttribute("id"));
        browser.find("#add-column").click();
        browser.waitFor(".answer", "The word 1333533");
        assertEquals("/word?w=1333533&k=5", browser.address());
        browser.type("w", "hello");
        browser.waitFor(".answer", "The word hello");
        browser.driver().executeScript("scrollTo(0, 500)");
        browser.find("#c1-d").click();
        browser.waitFor(".answer", "The word dello");
        assertEquals(500L, browser.driver().executeScript("return scrollY"));
        assertEquals(List.of(), browser.console());
    }

    @Test
    void anIdentityIsEvaluatedAtARemovablePole() {
        browser.open("/identities");
        browser.find("#q7 h3 a").click();
        browser.waitFor(".answer", "Wrong as printed");
        browser.type("x", "1");
        browser.waitFor(".block:last-child .value", "At x = 1: 30"); // 3*2*1 + 2*3*2 + 1*4*3
        assertTrue(browser.copy("[data-copy]").contains("\\sum_{i=1}^{k} U_{k - i}(x)"));
        assertEquals(List.of(), browser.console());
    }

    @Test
    void aFileThatChangedOnDiskIsNamedAsTheCause(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("terms.csv"), "n,count\n1,8\n2,23\n");
        browser.open("/check");
        browser.find("#file").sendKeys(file.toString());
        browser.waitFor(".answer", "the count is 22, but the claim gives 23");
        Files.writeString(file, "n,count\n1,8\n2,22\n3,62\n");
        Files.setLastModifiedTime(file, FileTime.fromMillis(86_400_000));
        browser.find("#k").sendKeys(Keys.ENTER);
        browser.waitFor(".answer", "The file has changed");
    }

    private void paste(String text) {
        browser.driver()
                .executeScript(
                        "claim.value = arguments[0]; claim.dispatchEvent(new Event('input', {bubbles: true}))", text);
    }

    /** The A-number is in no other test, so that no reply is cached. */
    @Test
    void anUnlistedEntryIsIdentifiedThroughTheForm() {
        browser.open("/check");
        paste("%S A999271 1,5,21,89,377,1597\n%F A999271 G.f.: (1+x)/(1-4*x-x^2).\n%O A999271 0,1");
        browser.waitFor(".answer", "1 formula is proved");
        browser.waitFor("#result", "6 terms of its data match");
        browser.driver().findElements(By.linkText("Edit this reading")).get(1).click();
        browser.waitFor("#claim", "G.f.: (1 + x)/(1 - 4*x - x^2)");
        browser.waitFor(".answer", "1 formula is proved");
    }

    @Test
    void aLongFileWithOneWrongTermIsExplainedAndSurvivesBack() {
        String file = Site.get("/api/v1/sequence?entry=A001333&k=3&n=400&family=staircase&format=bfile")
                .text()
                .replaceFirst("(\n137 \\d{25})\\d{3}", "$1000");
        browser.open("/check");
        browser.type("k", "3");
        browser.waitFor("#result", "over 3 letters");
        paste(file.replaceAll("#.*\n", ""));
        browser.waitFor(".answer", "One term is wrong: a(137)");
        browser.waitFor(".wrong-row", "Line 138: 137 ");
        assertTrue(browser.find(".differing mark").isDisplayed());
        String pasted = browser.value("claim");

        paste("1, 3, 7");
        browser.waitFor(".answer", "agree up to length 2");
        browser.driver().navigate().back();
        browser.waitFor(".answer", "One term is wrong: a(137)");
        assertEquals(pasted + "3", browser.value("claim") + browser.value("k"));
    }

    @Test
    void theSwitchPutsAFormulaInK() {
        browser.open("/check");
        browser.find("[name=index][value=k]").click();
        paste("a(k) = 27k - 40");
        browser.waitFor(".answer", "Proved for all k ≥ 3");
        assertFalse(browser.find("#k").isDisplayed());
    }

    @Test
    void typedValuesStayWhenOtherChoicesChange() {
        browser.open("/?k=12&n=3&family=staircase&rule=diff:10,11&part=export");
        browser.find("#export-what [value^='/api/v1/formula']").click();
        browser.find("#export-format").sendKeys("PARI");
        browser.find("#group-rule summary").click();
        for (String kind : List.of("sum", "matrix", "step")) {
            browser.find("#kind")
                    .sendKeys(
                            browser.find("#kind [value=" + kind + "]").getText().substring(0, 12), Keys.TAB);
            browser.waitFor(
                    "#rule-chosen",
                    kind.equals("matrix") ? "matrix" : (kind.equals("sum") ? "add up to" : "first, of") + " 10 or 11");
        }
        assertTrue(browser.find("#export-download").getDomAttribute("href").endsWith("rule=step:10..11&format=pari"));

        browser.open("/?k=x&n=3&layout=grid&height=1&kind=within");
        assertEquals("1", browser.value("height"));
        browser.open("/?k=3&n=3&height=2&mod=7");
        assertTrue(browser.driver()
                .findElement(By.linkText("Draw others"))
                .getDomAttribute("href")
                .contains("mod=7"));
    }

    @Test
    void onlyAnErrorOpensAGroup() {
        browser.open("/?k=3&n=3&avoid=19&reach=2");
        assertEquals(
                List.of("group-letters"),
                browser.driver().findElements(By.cssSelector(".group[open]")).stream()
                        .map(group -> group.getDomAttribute("id"))
                        .toList());
        browser.waitFor("#layout-chosen", "up to 2 places apart");
    }

    @Test
    void aJumpInTheHistoryToALinkInsideThePageShowsItsResult() {
        browser.open("/?k=3&n=4&shape=linear&family=staircase");
        browser.driver().executeScript("location.hash = 'table'; location.hash = 'triangle'");
        browser.type("k", "4");
        browser.waitFor(".answer", "over 4 letters");
        browser.driver().executeScript("history.go(-2)");
        browser.waitFor(".answer", "over 3 letters");
        assertEquals("3", browser.value("k"));
    }

    @Test
    void anAlphabetThatTheBoardFilledInGoesWithTheWordEvenAfterBack() {
        browser.open("/word");
        browser.find("#c1-1").click();
        browser.waitFor(".answer", "The word 123353");
        browser.find("#c1-2").click();
        browser.waitFor(".answer", "The word 223353");
        browser.driver().navigate().back();
        browser.waitFor(".answer", "The word 123353");
        browser.type("w", "987");
        browser.waitFor(".answer", "The word 987");
        assertEquals("", browser.value("k"));
    }

    @Test
    void escapeClosesTheMenu() {
        browser.open("/");
        browser.find("header summary").click();
        browser.find("header summary").sendKeys(Keys.ESCAPE);
        assertNull(browser.find("header details").getDomAttribute("open"));
    }

    @Test
    void theFormChangesNoValueUnasked() {
        browser.open("/?k=3&n=8&family=staircase&part=export");
        browser.find("#export-what [value*='A078057']").click();
        browser.type("n", "9");
        browser.waitFor(".answer", "length 9");
        assertTrue(browser.find("#export-download").getDomAttribute("href").contains("A078057"));

        browser.find("#group-letters summary").click();
        browser.type("alphabet", "HT");
        browser.waitFor(".answer", "written HT");
        browser.type("alphabet", "HTH");
        browser.waitFor("#alphabet-error", "twice");
        assertEquals("3", browser.value("k"));
    }
}

package staircase.web.pages;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;
import staircase.Outside;
import staircase.web.Site;

/** Headless Chromium, with the few moves that the browser tests make. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    /** Selenium warns that it has no bindings for this Chromium's DevTools version, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    static Browser start(String test) {

        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Outside.require("chromium", test).toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root otherwise
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Outside.require("chromedriver", test).toFile())
                        .build(),
                options));
    }

    void open(String address) {
        driver.get(Site.HTTP.origin() + address);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void type(String field, String text) {
        find("#" + field).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    String value(String field) {
        return find("#" + field).getDomProperty("value");
    }

    String address() {
        return driver.getCurrentUrl().replace(Site.HTTP.origin(), "");
    }

    void waitFor(String selector, String text) {
        new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class, NoSuchElementException.class)
                .withMessage(() ->
                        selector + " lacks “" + text + "”: " + find(selector).getText())
                .until(unused -> find(selector).getDomProperty("textContent").contains(text)
                        && driver.findElements(By.cssSelector("[aria-busy], .htmx-request"))
                                .isEmpty());
    }

    /** Presses a Copy button and returns what it put on the clipboard. */
    String copy(String selector) {
        driver.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        find(selector).click();
        waitFor(selector, "Copied");
        return (String) driver.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])");
    }

    /** What the console has said since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(line ->
                        !line.matches(".*\"htmx:(?:afterRequest|sendAbort),.*")) // its note on an aborted request
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }
}

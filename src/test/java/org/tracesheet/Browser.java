package org.tracesheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * A visitor in a real Chromium, who finds things by the words on the page. Any script error, missing asset or breach
 * of the content security policy fails the test. With no browser installed the test is skipped, or fails if CI is set.
 */
public final class Browser {

    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
    private static final String FIELDS = "input:not([type=hidden]), select, textarea";
    private static final String CLICKABLE =
            "a, button, summary, input:is([type=submit], [type=checkbox], [type=radio])";

    private final ChromeDriver driver = Chromium.shared();
    private final URI site;
    private final List<String> expectedErrors = new ArrayList<>();
    private boolean scripts = true;

    private Browser(int port) {
        site = URI.create("http://127.0.0.1:" + port + "/");
    }

    /** A new visitor, with no cookies, a desktop window and the light scheme. It takes over from the one before. */
    public static Browser at(int port) {
        Browser browser = new Browser(port).scripts(true);
        browser.driver.get("about:blank");
        browser.driver.manage().logs().get("browser");
        browser.devTools(
                "Storage.clearDataForOrigin", Map.of("origin", "http://127.0.0.1:" + port, "storageTypes", "all"));
        return browser.forgetCookies().desktop().light();
    }

    public Browser forgetCookies() {
        return devTools("Network.clearBrowserCookies", Map.of());
    }

    public Browser desktop() {
        return viewport(1280, 800);
    }

    public Browser phone() {
        return viewport(360, 740);
    }

    public Browser light() {
        return scheme("light");
    }

    public Browser dark() {
        return scheme("dark");
    }

    /** Switches JavaScript on or off for the pages opened from now on. */
    public Browser scripts(boolean on) {
        scripts = on;
        return devTools("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
    }

    /** Lets console errors that contain these words pass, as when a test cuts the network on purpose. */
    public Browser expectingError(String words) {
        expectedErrors.add(words);
        return this;
    }

    /** Opens a path of the site, or a whole address. */
    public Browser open(String address) {
        driver.get(site.resolve(address).toString());
        return assertNoErrors();
    }

    /** Clicks the link, button, tick box or summary with these words, and waits for the page it leads to. */
    public Browser click(String words) {
        WebElement target = named(CLICKABLE, words);
        driver.executeScript(PageScripts.WATCH_CLICK, target);
        target.click();
        await("the page after " + words, () -> driver.executeScript(PageScripts.HAS_ARRIVED));
        return assertNoErrors();
    }

    /** Replaces what the field with this label holds. For a file field, give the file's absolute path. */
    public Browser type(String label, CharSequence... keys) {
        WebElement field = field(label);
        field.clear();
        field.sendKeys(keys);
        return this;
    }

    public Browser choose(String label, String option) {
        new Select(field(label)).selectByVisibleText(option);
        return this;
    }

    /** Presses keys wherever the focus is. */
    public Browser press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
        return this;
    }

    /** Clicks the link or button with these words, and gives the file that it saves in an empty folder. */
    public Path download(String words, Path folder) {
        devTools("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        named(CLICKABLE, words).click();
        // Chromium holds the name with an empty file, and then moves the whole download over it.
        FileFilter whole = file -> file.length() > 0 && !file.getName().matches("\\..*|.*\\.crdownload");
        return await(
                        "the download",
                        () -> Stream.of(folder.toFile().listFiles(whole))
                                .findFirst()
                                .orElse(null))
                .toPath();
    }

    public WebElement field(String label) {
        return named(FIELDS, label);
    }

    public List<WebElement> all(String cssSelector) {
        return driver.findElements(By.cssSelector(cssSelector));
    }

    public String text() {
        return (String) driver.executeScript("return document.body.innerText");
    }

    /** Waits until the page shows these words. */
    public Browser sees(String words) {
        await("the words " + words, () -> text().contains(words));
        return assertNoErrors();
    }

    /** Waits for a value that is neither null nor false. */
    public <T> T await(String what, Supplier<T> condition) {
        return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(20))
                .ignoring(WebDriverException.class)
                .withMessage(() -> what + " at " + driver.getCurrentUrl() + ", which reads:\n" + text())
                .until(ignored -> condition.get());
    }

    /** Holds the page, as it is now, to WCAG 2.2 AA by axe, and to the width of the window. */
    public Browser assertAccessible() {
        boolean before = scripts;
        scripts(true);
        if (!(Boolean) driver.executeScript("return 'axe' in window")) {
            driver.executeScript(PageScripts.AXE);
        }
        Object violations = driver.executeAsyncScript(PageScripts.AXE_VIOLATIONS, WCAG_22_AA);
        scripts(before);
        assertThat(violations).as("accessibility of %s", driver.getCurrentUrl()).isEqualTo(List.of());
        assertThat(driver.executeScript("return Math.max(0, document.documentElement.scrollWidth - innerWidth)"))
                .as("pixels by which %s scrolls sideways", driver.getCurrentUrl())
                .isEqualTo(0L);
        return assertNoErrors();
    }

    /** A page may itself come with an error status; a script, style or image that it asks for may not. */
    public Browser assertNoErrors() {
        String ownStatus = driver.getCurrentUrl().split("#")[0] + " - Failed to load resource";
        assertThat(driver.manage().logs().get("browser").getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(error -> !error.startsWith(ownStatus) && !error.contains("/favicon.ico "))
                        .filter(error -> expectedErrors.stream().noneMatch(error::contains)))
                .as("errors in the browser’s console")
                .isEmpty();
        return this;
    }

    /** Saves the whole page as {@code target/screenshots/NAME.png}. */
    public Browser screenshot(String name) {
        Object page =
                driver.executeCdpCommand("Page.getLayoutMetrics", Map.of()).get("cssContentSize");
        Map<?, ?> size = (Map<?, ?>) page;
        Map<String, Object> clip =
                Map.of("x", 0, "y", 0, "width", size.get("width"), "height", size.get("height"), "scale", 1);
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot",
                        Map.of("captureBeyondViewport", true, "optimizeForSpeed", true, "clip", clip))
                .get("data");
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            Files.write(folder.resolve(name + ".png"), Base64.getDecoder().decode((String) png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** For whatever the methods here do not cover. */
    public ChromeDriver driver() {
        return driver;
    }

    private WebElement named(String selector, String words) {
        return await("something called " + words, () ->
                (WebElement) driver.executeScript(PageScripts.FIND_BY_NAME, selector, words));
    }

    private Browser viewport(int width, int height) {
        return devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private Browser scheme(String scheme) {
        List<?> features = List.of(Map.of("name", "prefers-color-scheme", "value", scheme));
        return devTools("Emulation.setEmulatedMedia", Map.of("features", features));
    }

    private Browser devTools(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand(command, parameters);
        return this;
    }
}

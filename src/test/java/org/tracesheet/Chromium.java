package org.tracesheet;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless Chromium that all tests share. It can reach nothing but this machine. */
final class Chromium {

    /** Selenium warns when it has no DevTools bindings for this version; the tests need none. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final int BLOCK_THIRD_PARTY_COOKIES = 1;

    private static ChromeDriver driver;

    private Chromium() {}

    static synchronized ChromeDriver shared() {
        if (driver == null) {
            driver = start(onPath("chromium", "chromium-browser", "google-chrome", "chrome"), onPath("chromedriver"));
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeDriver start(File browser, File chromedriver) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless=new",
                        "--lang=en-US",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-sync",
                        "--hide-scrollbars",
                        "--no-first-run",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "credentials_enable_service",
                        false,
                        "profile.password_manager_leak_detection",
                        false,
                        "profile.cookie_controls_mode",
                        BLOCK_THIRD_PARTY_COOKIES));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    private static File onPath(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(name, name + ".exe"))
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String reason = "Browser tests need " + names[0] + " on PATH";
        if (found.isEmpty() && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        return found.map(Path::toFile).orElseGet(() -> abort(reason));
    }
}

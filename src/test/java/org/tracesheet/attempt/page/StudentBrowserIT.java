package org.tracesheet.attempt.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.Browser;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.course.Role;

@Tag("h2-only")
class StudentBrowserIT extends AttemptServerTest {

    /** At least the {@code AUTOSAVE_INTERVAL_MS} of draft.js. */
    private static final int AUTOSAVE_INTERVAL_SECONDS = 5;

    /** Gives every page {@code skipTime(ms)}, which moves its clock on and runs the timeouts that then fall due. */
    private static final String SKIP_TIME = """
            (() => {
              const [now, start, cancel] = [Date.now, setTimeout, clearTimeout];
              const pending = new Map();
              let skipped = 0;
              Date.now = () => now() + skipped;
              window.clearTimeout = (id) => {
                pending.delete(id);
                cancel(id);
              };
              window.setTimeout = (work, delay = 0, ...more) => {
                const run = () => {
                  clearTimeout(id);
                  work(...more);
                };
                const id = start(run, delay);
                pending.set(id, { run, due: Date.now() + delay });
                return id;
              };
              window.skipTime = (ms) => {
                skipped += ms;
                pending.forEach(({ run, due }) => due <= Date.now() && run());
              };
            })();""";

    private static ChromeDriver driver;
    private static Map<String, Object> installedScript;

    @BeforeEach
    void letPagesSkipTime() {
        if (installedScript == null) {
            driver = Browser.at(port).driver();
            installedScript =
                    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", SKIP_TIME));
        }
    }

    @AfterAll
    static void restoreTheSharedBrowser() {
        if (installedScript != null) {
            driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", installedScript);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStudentWorksAHomeworkFromTheHomePageToItsSolution(boolean scripts) {
        publish(
                "description: Work each table **by hand**.",
                "due: 2027-03-08 23:59",
                "late: {for: 2 days, credit: 50%}",
                "show-solutions: when-finished",
                "questions: [{kind: prefix-function, pattern: abacabab, points: 2}, levenshtein, dfa-table]");
        worksheet(course, "midterm", "title: Midterm\nmode: exam\nopens: 2027-04-01 10:00\n" + GENERATED);
        Browser browser =
                browserOf(student, "/").scripts(scripts).click("KMP search").click("1. ");

        fill(browser, "0 0 1 0 1 2 3 0").click("Submit").sees("2 attempts left");
        checkLook(browser, scripts, "question");
        fill(browser, "0 0 1 0 1 2 3 2").click("Submit").sees("Score 100%");
        checkLook(browser, scripts, "marked");
        checkLook(browser.click("Worked solution"), scripts, "solution");
        checkLook(browser.click("KMP search").sees("2 of 4"), scripts, "worksheet");
        checkLook(browser.click("Past submissions").sees("Question 1, attempt 2"), scripts, "history");
        checkLook(browser.open("/").sees("1 of 3 answered"), scripts, "home");
        checkLook(browser.click("Sign out").open("/").sees("Try a problem"), scripts, "welcome");
    }

    @Test
    void aDraftSurvivesADroppedNetworkAndAReloadAndIsThenClearedFromTheBrowser() throws Exception {
        publish(FIXED);
        Browser browser = browserOf(student, path + "/questions/1").expectingError("/draft");
        try (var outage = failSaves(browser)) {
            skipSeconds(fill(browser, "0 0 1 0 1 2 3 41"), 1)
                    .sees("Not saved")
                    .assertAccessible()
                    .screenshot("attempt-not-saved");
            browser.open(path).sees("only in this browser").click("1. ");
            assertThat(lastCell(browser).getDomProperty("value")).isEqualTo("41");
            assertThat(open(1).typed()).isEmpty();
        }

        skipSeconds(browser, AUTOSAVE_INTERVAL_SECONDS).sees("Draft saved");
        assertThat(open(1).typed()).isEqualTo("41");
        assertThat(browser.driver().executeScript("return localStorage.length")).isEqualTo(0L);
    }

    @Test
    void aSubmitThatFailsLeavesThePageAsItWas() throws Exception {
        publish(FIXED);
        Browser browser = browserOf(student, path + "/questions/1").expectingError("/questions/1");
        block(browser, "*/questions/1");
        try {
            fill(browser, "0 0 1 0 1 2 3 2").click("Submit").sees("may not have been submitted");
        } finally {
            block(browser);
        }
        skipSeconds(browser, 1).sees("Draft saved").sees("may not have been submitted");
        browser.click("Submit").sees("Score 100%");
        assertThat(submissions()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void signingInAgainFindsTheAnswerStillThere(boolean scripts) {
        publish(FIXED);
        Browser browser = browserOf(student, "/")
                .scripts(scripts)
                .open(path + "/questions/1")
                .expectingError("401");
        browser.driver().manage().getCookies().stream()
                .filter(cookie -> cookie.getName().endsWith("SESSIONID")
                        || cookie.getName().equals("SESSION"))
                .forEach(browser.driver().manage()::deleteCookie);

        fill(browser, "0 0 1 0 1 2 3 41").click("Submit");
        if (scripts) {
            browser.sees("You have been signed out")
                    .sees("may not have been submitted")
                    .click("Sign in");
        }
        browser.type("Email or student ID", student.email())
                .type("Password", PASSWORD)
                .press(Keys.ENTER);

        browser.sees("Draft saved");
        assertThat(lastCell(browser).getDomProperty("value")).isEqualTo("41");
    }

    @Test
    void anotherStudentAtTheSameBrowserIsNotShownAnUnsavedDraft() throws Exception {
        publish(FIXED);
        Person other = enrol(course, Role.STUDENT);
        Browser browser = browserOf(student, path + "/questions/1").expectingError("/draft");
        try (var outage = failSaves(browser)) {
            skipSeconds(fill(browser, "0 0 1 0 1 2 3 41"), 1).sees("Not saved").open("/");
        }
        browser.click("Sign out").type("Email or student ID", other.email()).type("Password", PASSWORD);
        browser.press(Keys.ENTER).sees("Your courses").open(path + "/questions/1");

        assertThat(browser.driver().executeScript("return localStorage.length")).isEqualTo(1L);
        assertThat(lastCell(browser).getDomProperty("value")).isEmpty();
    }

    @Test
    void anExamRunsOutAndTakesWhatWasTypedLast() throws Exception {
        publish("mode: exam", "time-limit: 60", "access-code: fox", FIXED);
        Browser browser = browserOf(student, path);
        checkLook(browser, true, "exam-start");
        browser.type("Access code", "FOX").click("Start the exam").sees("Time left: 59:");
        checkLook(browser, true, "exam-question");
        fill(browser, "0 0 1 0 1 2 3 9").click("All questions").sees("Draft saved, not submitted");
        checkLook(browser, true, "exam-hand-in");

        clock.advance(Duration.ofMinutes(60).minusSeconds(2));
        lastCell(browser.click("1. ")).sendKeys(Keys.chord(Keys.CONTROL, "a"), "2");
        skipSeconds(browser, 1)
                .await(
                        "the save",
                        () -> browser.all(".save-status").get(0).getText().equals("Draft saved"));
        clock.advance(Duration.ofSeconds(10));

        skipSeconds(browser, 10).sees("Your exam is handed in");
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void anInstructorGrantsAnExtensionAndReleasesResults() throws Exception {
        publish("mode: exam", "due: 2027-03-01 12:00", "time-limit: 60", FIXED);
        Browser browser = browserOf(enrol(course, Role.INSTRUCTOR), "/").click("Sample course");
        checkLook(browser, true, "course");

        browser.click("Release and extensions")
                .choose("Student", student.name() + " (" + student.rosterId() + ")")
                .type("New due time", "3/4/2027")
                .click("Grant the extension");
        assertThat(browser.all("[role=alert]")).hasSize(1);
        browser.type("New due time", "2027-03-04 17:00")
                .click("Grant the extension")
                .sees("has the extension");
        assertThat(worksheetPage().text()).contains("Due Thu 4 Mar 2027, 17:00");
        checkLook(browser.click("Release the results").sees("The results are released"), true, "control");
        browser.click("Take back").sees("Nobody has an extension");
    }

    /** Tab selects what the next cell holds, so typing replaces it. */
    private static Browser fill(Browser browser, String values) {
        List<WebElement> cells = browser.all(".sheet input");
        List<String> texts = List.of(values.split(" "));
        cells.get(0).clear();
        cells.get(0).sendKeys(String.join(Keys.TAB, texts.subList(texts.size() - cells.size(), texts.size())));
        return browser;
    }

    /** Spares the test a real wait for an autosave, a retry, or the exam clock's next call to the server. */
    private static Browser skipSeconds(Browser browser, int seconds) {
        browser.driver().executeScript("skipTime(arguments[0])", seconds * 1000);
        return browser;
    }

    private static WebElement lastCell(Browser browser) {
        List<WebElement> cells = browser.all(".sheet input");
        return cells.get(cells.size() - 1);
    }

    private static void block(Browser browser, String... addresses) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(addresses)));
    }

    private static void checkLook(Browser browser, boolean wanted, String name) {
        if (wanted) {
            browser.screenshot("attempt-" + name);
            browser.phone()
                    .dark()
                    .screenshot("attempt-" + name + "-phone")
                    .assertAccessible()
                    .desktop()
                    .light();
        }
    }

    /** The last save of a page that is closing slips past the browser's block, so the database refuses that one. */
    private AutoCloseable failSaves(Browser browser) throws Exception {
        JdbcClient jdbc = bean(JdbcClient.class);
        jdbc.sql("alter table draft add constraint no_room check (handout_id <> %d)".formatted(open(1).handoutId()))
                .update();
        block(browser, "*/1/draft");
        return () -> {
            jdbc.sql("alter table draft drop constraint no_room").update();
            block(browser);
        };
    }
}

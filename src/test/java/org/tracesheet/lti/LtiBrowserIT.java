package org.tracesheet.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.tracesheet.Browser;
import org.tracesheet.course.Role;
import tools.jackson.databind.JsonNode;

/**
 * The LMS is on {@code localhost} and frames the server on {@code 127.0.0.1}; the browser blocks third-party cookies.
 */
@Tag("h2-only")
class LtiBrowserIT extends LtiServerTest {
    private static final String WITHOUT_STORAGE = """
            Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }});
            const login = {...document.querySelector('main').dataset};
            import('/js/lti-state.js').then(async ({remember, recall}) => arguments[0](
                [await remember(login), await recall(login), await recall({...login, state: 'other'})]));
            """;

    private Browser browser;
    private String home;

    @AfterEach
    void closeOtherWindows() {
        if (browser != null) {
            browser.driver().getWindowHandles().stream()
                    .filter(window -> !window.equals(home))
                    .forEach(window -> {
                        // Chromium may ignore a close that meets a navigation.
                        browser.driver().switchTo().window(window).get("about:blank");
                        browser.driver().close();
                    });
            browser.driver().switchTo().window(home);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStudentComesFromTheFrameAndTheirScoreGoesBack(FakeLms.Brand brand) throws Exception {
        connect(brand);
        FakeLms.User student = learner();
        visit(lms.page(student, "kmp", true));
        frameShows("Open in a new window");
        assertThat(browser.driver().executeScript("""
                        try { document.cookie = 'a=1; SameSite=None; Secure'; return document.cookie; } catch { return ''; }"""))
                .as("a third-party cookie")
                .isEqualTo("");
        assertThat(browser.driver().executeAsyncScript(WITHOUT_STORAGE))
                .as("a state kept, recalled and made up, where only the LMS can store it")
                .isEqualTo(List.of(lms.isCanvas(), lms.isCanvas(), false));

        intoWindow("Open in a new window").sees("KMP search").sees(student.name());
        browser.open(path + "/worksheets/kmp/questions/1");
        var cells = browser.all(".sheet input:not([type=hidden])");
        IntStream.range(0, cells.size()).forEach(i -> cells.get(i).sendKeys("00101232".substring(i, i + 1)));
        browser.all("#answer button.primary").get(0).click();
        browser.await("the score in the LMS", () -> {
            clock.advance(Duration.ofSeconds(1));
            return "4.0/4.0".equals(lms.services.score(student));
        });
    }

    @ParameterizedTest
    @EnumSource
    void anInstructorConnectsTheCourseWhileChoosingALink(FakeLms.Brand brand) throws Exception {
        register(brand);
        visit(lms.page(teacher, "new", true));
        frameShows("is not connected");
        intoWindow("Connect in a new window").sees("Sign in to Tracesheet as an instructor");
        signIn(instructor).sees("Your course in Tracesheet");
        check("connect").click("Connect").sees("Go back to the LMS");

        clickInFrame("Continue");
        frameShows("Choose a worksheet");
        clickInFrame("KMP search");
        frameShows("Links added: 1");
        JsonNode item = lms.items.get(0);
        assertThat(item.at("/custom/worksheet").asString()).isEqualTo("kmp");
        assertThat(item.at("/lineItem/scoreMaximum").asDouble()).isEqualTo(4);
    }

    @Test
    void launchesGoThroughInATabThatHasShownTheServerBefore() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        FakeLms.User student = learner();
        visit(lms.page(student, "kmp", true));
        frameShows("Open in a new window");
        browser.driver().executeScript("localStorage.setItem('lti-abandoned', Date.now() - 2 * 3600e3)");
        // Pages kept for the Back button hold processes, among which Chromium picks one for the frame at random.
        for (int launch = 0; launch < 18; launch++) {
            browser.open(launch % 3 == 0 ? "/practice?" + launch : lms.url + "/favicon.ico?" + launch);
            browser.open(lms.page(student, "kmp", true) + "&launch=" + launch);
            frameShows("Open in a new window");
            assertThat(browser.driver().executeScript("return localStorage.length"))
                    .as("states left behind")
                    .isEqualTo(0L);
        }
    }

    @Test
    void anAdministratorApprovesARegistrationAndThenItsDeployment() throws Exception {
        start(FakeLms.Brand.CANVAS);
        Person admin = admin();
        visit(lms.url + "/settings");
        frameShows("has to approve");
        check(
                "register",
                browser.open(
                        browser.driver().executeScript("return location.href").toString()));
        browser.open(lms.url + "/settings");
        frameShows("has to approve");
        intoWindow("Approve in a new window").sees("Email or student ID");
        signIn(admin).sees("Trust the LMS at localhost");
        assertThat(lms.calls).doesNotContain("/configuration");
        check("approve").click("Approve and register").sees("The LMS is registered");
        assertThat(lms.registered.toString()).contains("privacy_level\":\"public", "assignment_selection");

        intoFrame().click("Finish").driver().switchTo().defaultContent();
        browser.await(
                "the close", () -> browser.driver().executeScript("return heard.includes('org.imsglobal.lti.close')"));
        check("stop", browser.open(lms.page(teacher, "kmp", false)).sees("yet to allow"));
        check("platforms", browser.open("/admin/lti").click("Or register by hand"))
                .click("Allow it");
        check("platform", browser.click("localhost"));
        browser.open(lms.page(teacher, "kmp", false)).sees("Your course in Tracesheet");
    }

    @Test
    void aLaunchThatBeganInAnotherBrowserGoesNoFurther() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        Map<String, String> query = new HashMap<>(login());
        query.putAll(Map.of(
                "login_hint",
                learner().sub() + " kmp",
                "lti_message_hint",
                FakeLms.HINT,
                "redirect_uri",
                lms.tool + "/lti/launch"));

        visit(lms.url + "/auth?" + LmsUrls.encode(query)).sees("did not begin in this browser");
        assertThat(browser.text()).doesNotContain("Open in a new window");
        assertThat(students()).isEmpty();
    }

    @Test
    void aStudentWithAnAccountSignsInOnceAndTheInstructorSeesTheirScoreRefused() throws Exception {
        connect(FakeLms.Brand.CANVAS);
        worksheet(course, "borders", "title: Borders and periods\n" + QUESTION);
        Person person = enrol(course, Role.STUDENT);
        FakeLms.User student = lms.user(person.name(), person.email(), "", "#Learner");
        visit(lms.page(student, "kmp", false)).sees("Is this you?");
        check("confirm", signIn(person).sees("without a password"))
                .click("Yes, both are me")
                .sees("KMP search");

        deliver();
        lms.services.unpublished = true;
        grade(person.enrolmentId(), "3");
        clock.advance(Duration.ofSeconds(5));
        deliver();
        check("choose", browser.open(lms.page(teacher, "new", false)).sees("Choose a worksheet"))
                .click("Cancel")
                .sees("Links added: 0");
        browser.open(lms.page(teacher, "kmp", false))
                .sees("has refused some scores")
                .open(path + "/settings");
        check("course", browser.click("Connection, scores and class list").sees("still unpublished"));
    }

    private Browser visit(String address) {
        browser = Browser.at(port);
        home = browser.driver().getWindowHandle();
        return browser.open(address);
    }

    private Browser intoFrame() {
        browser.driver()
                .switchTo()
                .window(home)
                .switchTo()
                .frame(browser.driver().findElement(By.id("tool")));
        return browser;
    }

    /** The driver falls out of a frame that changes its process, so it goes in anew for each look. */
    private void frameShows(String words) {
        browser.await(
                "the words " + words + " in the frame", () -> intoFrame().text().contains(words));
        browser.assertNoErrors();
    }

    private void clickInFrame(String button) {
        intoFrame();
        clickWithoutWaiting(button);
    }

    private void clickWithoutWaiting(String button) {
        // A frame takes no clicks until it has been painted.
        browser.driver().executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        browser.driver()
                .findElement(By.xpath("//*[self::a or self::button][.='" + button + "']"))
                .click();
    }

    private Browser intoWindow(String button) {
        clickWithoutWaiting(button);
        browser.driver()
                .switchTo()
                .window(browser.await(
                        "a new window",
                        () -> browser.driver().getWindowHandles().stream()
                                .filter(window -> !window.equals(home))
                                .findFirst()
                                .orElse(null)));
        return browser;
    }

    private Browser signIn(Person person) {
        if (browser.all("[type=password]").isEmpty()) {
            browser.click("Sign in");
        }
        return browser.type("Email or student ID", person.email())
                .type("Password", PASSWORD)
                .press(Keys.ENTER);
    }

    private Browser check(String name) {
        return check(name, browser);
    }

    private static Browser check(String name, Browser page) {
        return page.phone()
                .dark()
                .assertAccessible()
                .screenshot("lti-" + name + "-phone")
                .desktop()
                .light()
                .screenshot("lti-" + name);
    }
}

package org.tracesheet.account.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;

@Tag("h2-only")
class AccountPagesBrowserIT extends ServerTest {

    @Test
    void anAdministratorsPagesWorkInABrowser() {
        Course course = course();
        enrol(course, Role.ASSISTANT);
        Browser browser = browserOf(admin(), "/account");

        check(
                browser.type("Name of the token", "Nightly export")
                        .click("Issue a token")
                        .sees("shown only this once"),
                "account");
        browser.click("Invite instructors and reset passwords")
                .type("Name", "Sample Colleague")
                .type("Email", "colleague@example.edu")
                .click("Invite");
        check(browser.sees("The link for Sample Colleague"), "people");
        check(browser.open("/new-course"), "new-course");
        assertThat(browser.field("Time zone").getDomProperty("value")).isNotEmpty();

        browser.open("/courses/" + course.slug() + "/settings")
                .click("Invite to the staff")
                .type("Name", "Sample Marker")
                .type("Email", "marker@example.edu")
                .click("Invite")
                .sees("The link for Sample Marker");
        check(browser, "settings");
        String invitation = browser.field("The link for Sample Marker").getDomProperty("value");

        check(browser.click("Sign out").sees("You have signed out."), "sign-in");
        check(browser.open(URI.create(invitation).getPath()).sees("Welcome, Sample Marker"), "welcome");
        check(browser.open(course.joinPath().orElseThrow()), "join");
        check(browser.expectingError("404").open("/welcome/used").sees("This link no longer works"), "error");
    }

    private static void check(Browser browser, String name) {
        browser.phone().dark().assertAccessible().screenshot(name + "-phone");
        browser.desktop().light().assertAccessible().screenshot(name);
    }
}

package org.tracesheet.sso;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.tracesheet.Browser;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;

/** The pages of single sign-on in a real browser. {@link SsoIT} has the rules. */
@Tag("h2-only")
class SsoBrowserIT extends SsoServerTest {

    @Test
    void aWelcomeLinkLeadsThroughTheProviderToItsCourse() {
        Course course = course();
        Enrolment seat = seat(course, email);
        String link = seat.issueLink(clock.instant());
        bean(EnrolmentRepository.class).save(seat);

        Browser browser = Browser.at(port).phone().open(link).assertAccessible().screenshot("sso-welcome");
        atProvider(browser.desktop().click(BUTTON), claims(email, true)).sees("Welcome, Sample Kim");
        browser.assertAccessible()
                .screenshot("sso-first-time")
                .click("Create my account")
                .sees("Sample course");

        assertThat(browser.driver().getCurrentUrl()).endsWith("/courses/" + course.slug());
    }

    @Test
    void someoneSignedInConnectsTheirIdentityAndDisconnectsIt() {
        Person person = enrol(course(), Role.STUDENT);
        Browser browser = browserOf(person, "/account").click(BUTTON).click("Connect");
        atProvider(browser, claims(email, false)).sees("signed in here as " + person.name());
        browser.phone().dark().assertAccessible().screenshot("sso-connect");
        browser.click("Connect to this account").sees("is connected").assertAccessible();
        browser.click("Disconnect").sees("Connect your school account");
    }

    private Browser atProvider(Browser browser, String claims) {
        browser.await("the provider’s form", () -> !browser.all("[name=claims]").isEmpty());
        assertThat(browser.driver().getCurrentUrl()).contains("code_challenge=", "nonce=", "state=");
        browser.all("[name=claims]").get(0).sendKeys(claims);
        browser.all("[name=username]").get(0).sendKeys(subject, Keys.ENTER);
        return browser.sees("Tracesheet");
    }
}

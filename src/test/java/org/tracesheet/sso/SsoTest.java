package org.tracesheet.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.web.PublicUrl;

/** A real browser goes to an OpenID Connect provider that is not ours, whose form takes a subject and any claims. */
class SsoTest extends ServerTest {

    private static final String BUTTON = "Sign in with Sample University";
    private static final MockOAuth2Server PROVIDER = start(0);

    private final String subject = unique("subject-");
    private final String email = unique("kim") + "@example.edu";

    private static MockOAuth2Server start(int port) {
        MockOAuth2Server provider = new MockOAuth2Server(new OAuth2Config(true, "src/test/resources/sso/login.html"));
        provider.start(InetAddress.getLoopbackAddress(), port);
        return provider;
    }

    private static String issuerAt(int port) {
        return "http://localhost:" + port + "/default";
    }

    @DynamicPropertySource
    static void provider(DynamicPropertyRegistry properties) {
        properties.add(
                "tracesheet.sso.issuer", () -> issuerAt(PROVIDER.baseUrl().port()));
        properties.add("tracesheet.sso.client-id", () -> "tracesheet");
        properties.add("tracesheet.sso.client-secret", () -> "secret of the tests");
        properties.add("tracesheet.sso.name", () -> "Sample University");
    }

    @Test
    void aVerifiedEmailClaimsItsWaitingSeatsAndTheSubjectIsKnownUnderANewEmail() {
        Enrolment first = seat(course(), email.toUpperCase(Locale.ROOT));
        Browser browser = signIn("/login", claims(email, true)).sees("Welcome, Sample Kim");
        browser.assertAccessible()
                .screenshot("sso-first-time")
                .click("Create my account")
                .sees("Sample course");

        Enrolment later = seat(course(), "new." + email);
        signIn("/login", claims("new." + email, true)).sees("Sign out");

        assertThat(holder(first)).isNotNull().isEqualTo(holder(later));
    }

    @Test
    void anUnverifiedEmailClaimsNeitherASeatNorAnAccount() {
        Person owner = enrol(course(), Role.STUDENT);
        Enrolment waiting = seat(course(), owner.email());

        Browser browser = signIn("/login", claims(owner.email(), false)).click("Create my account");

        assertThat(browser.sees("Sign out").text()).contains("Sample Kim").doesNotContain("Sample course");
        assertThat(holder(waiting)).isNull();
    }

    @Test
    void anAccountThatSomeoneElseMadeUnderTheEmailDoesNotCaptureItsOwner() {
        Person squatter = enrol(course(), Role.STUDENT);
        Enrolment waiting = seat(course(), squatter.email());

        signIn("/login", claims(squatter.email(), true))
                .click("Create my account")
                .sees("Sign out");

        assertThat(holder(waiting)).isNotNull().isNotEqualTo(squatter.accountId());
        assertThat(bean(EnrolmentRepository.class).findByAccountId(squatter.accountId()))
                .hasSize(1);
    }

    @Test
    void seatsThatAreSharedDroppedLapsedOrOnlyLookAlikeStayWaiting() {
        Course twins = course();
        Enrolment dropped = seat(course(), email);
        dropped.drop();
        Enrolment lapsed = new Enrolment(course().id(), Role.INSTRUCTOR, null, "Sample", email);
        lapsed.issueLink(clock.instant().minus(Duration.ofDays(31)));
        List<Enrolment> seats = List.of(
                seat(twins, email),
                seat(twins, email),
                seat(course(), email.replace('k', '\u212A')), // the Kelvin sign, whose lower case is k
                bean(EnrolmentRepository.class).save(dropped),
                bean(EnrolmentRepository.class).save(lapsed));

        signIn("/login", claims(email, true)).click("Create my account").sees("Sign out");

        assertThat(seats).allMatch(seat -> holder(seat) == null);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWelcomeLinkLeadsToItsCourse(boolean verified) {
        Course course = course();
        Enrolment seat = seat(course, email);
        String link = seat.issueLink(clock.instant());
        bean(EnrolmentRepository.class).save(seat);

        Browser.at(port).phone().open(link).assertAccessible().screenshot("sso-welcome");
        Browser browser = signIn(link, claims(email, verified)).click("Create my account");
        if (!verified) {
            browser.click("Add this course to my account");
        }

        assertThat(browser.driver().getCurrentUrl()).endsWith("/courses/" + course.slug());
        assertThat(holder(seat)).isNotNull();
    }

    @Test
    void aJoinLinkNeedsNoPassword() throws Exception {
        Course course = course();
        Browser browser =
                signIn(course.joinPath().orElseThrow(), claims(email, false)).click("Create my account");

        assertThat(browser.click("Join the course").driver().getCurrentUrl()).endsWith("/courses/" + course.slug());
    }

    @Test
    void someoneSignedInConnectsTheirIdentityAndCanDisconnectIt() {
        Person person = enrol(course(), Role.STUDENT);
        Browser browser = browserOf(person, "/account").click(BUTTON).click("Connect");
        atProvider(browser, claims(email, false)).sees("signed in here as " + person.name());
        browser.phone().dark().assertAccessible().screenshot("sso-connect");
        browser.click("Connect to this account").sees("is connected").assertAccessible();

        signIn("/account/sso", "{}").sees(person.name()).click("Disconnect").sees("Connect your school account");
        signIn("/login", "{}").sees("the first time");
    }

    @Test
    void aFirstVisitCanKeepTheAccountThatHasAPasswordUntilThatIsRecovered() throws Exception {
        Person person = enrol(course(), Role.STUDENT);
        signIn("/login", "{}")
                .click("Sign in with it once to keep your courses together")
                .type("Email or student ID", person.email())
                .type("Password", PASSWORD, Keys.ENTER)
                .click("Connect to this account");
        signIn("/login", "{}").sees(person.name());

        String link = mvc.perform(
                        post("/api/accounts/" + person.accountId() + "/link").with(bearer(ADMIN_TOKEN)))
                .andReturn()
                .getResponse()
                .getContentAsString()
                .replaceFirst(".*(/password/\\w+).*", "$1");
        mvc.perform(post(link).param("password", "a new password").with(asStranger()));

        signIn("/login", "{}").sees("the first time");
    }

    @Test
    void anIdentityStaysWithItsAccount() {
        signIn("/account/sso", claims(email, true))
                .click("Create my account")
                .click("Disconnect")
                .sees("only way in");

        Browser other = browserOf(enrol(course(), Role.STUDENT), "/account/sso").click("Connect");
        atProvider(other, "{}").sees("already opens another account");
    }

    @Test
    void anIdentityLeftOnASharedComputerRunsOut() {
        Browser browser = signIn("/login", claims(email, true)).sees("the first time");
        clock.advance(Duration.ofMinutes(10));

        browser.click("Create my account").sees("has run out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"aud\": \"another\"", "\"iss\": \"http://localhost/other\"", "\"nonce\": \"old\"", "\"exp\": 9"
            })
    void aTokenThatIsNotForThisSignInIsTurnedAway(String claim) {
        signIn("/login", "{" + claim + "}")
                .sees("did not work")
                .open("/sso/back")
                .sees("Sign in again");
    }

    @Test
    void aCallbackThatNobodyAskedForIsTurnedAway() {
        Browser.at(port).open("/sso/callback?code=a&state=b").sees("did not work");
    }

    @Test
    void aProviderThatWasDownIsFoundOnceItIsBack() {
        MockOAuth2Server first = start(0);
        int itsPort = first.baseUrl().port();
        first.shutdown();
        SsoProperties settings = new SsoProperties(issuerAt(itsPort), "tracesheet", "", "", "email_verified", "");
        ProviderDiscovery discovery = new ProviderDiscovery(settings, bean(PublicUrl.class));
        assertThat(discovery.registration()).isEmpty();

        MockOAuth2Server second = start(itsPort);
        try {
            assertThat(discovery.registration()).isPresent();
        } finally {
            second.shutdown();
        }
    }

    private Browser signIn(String from, String claims) {
        return atProvider(Browser.at(port).open(from).click(BUTTON), claims);
    }

    private Browser atProvider(Browser browser, String claims) {
        browser.await("the provider’s form", () -> !browser.all("[name=claims]").isEmpty());
        assertThat(browser.driver().getCurrentUrl()).contains("code_challenge=", "nonce=", "state=");
        browser.all("[name=claims]").get(0).sendKeys(claims);
        browser.all("[name=username]").get(0).sendKeys(subject, Keys.ENTER);
        return browser.sees("Tracesheet");
    }

    private static String claims(String email, boolean verified) {
        return "{\"name\": \"Sample Kim\", \"email\": \"%s\", \"email_verified\": %s}".formatted(email, verified);
    }

    private Enrolment seat(Course course, String email) {
        return bean(EnrolmentRepository.class)
                .save(new Enrolment(course.id(), Role.STUDENT, unique("0"), "Sample Kim", email));
    }

    private Long holder(Enrolment seat) {
        return bean(EnrolmentRepository.class).findById(seat.id()).orElseThrow().accountId();
    }
}

package org.tracesheet.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.web.PublicUrl;

/** The rules of single sign-on, over real HTTP between the server and the provider. */
class SsoIT extends SsoServerTest {

    @Test
    void aVerifiedEmailClaimsItsWaitingSeatsAndTheSubjectIsKnownUnderANewEmail() {
        Enrolment first = seat(course(), email.toUpperCase(Locale.ROOT));
        HtmlClient client = signIn("/login", claims(email, true)).sees("Welcome, Sample Kim");
        client.click("Create my account").sees("Sample course");

        Enrolment later = seat(course(), "new." + email);
        signIn("/login", claims("new." + email, true)).sees("Sign out");

        assertThat(holder(first)).isNotNull().isEqualTo(holder(later));
    }

    @Test
    void anUnverifiedEmailClaimsNeitherASeatNorAnAccount() {
        Person owner = enrol(course(), Role.STUDENT);
        Enrolment waiting = seat(course(), owner.email());

        HtmlClient client = signIn("/login", claims(owner.email(), false)).click("Create my account");

        assertThat(client.sees("Sign out").text()).contains("Sample Kim").doesNotContain("Sample course");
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

        HtmlClient client = signIn(link, claims(email, verified)).click("Create my account");
        if (!verified) {
            client.click("Add this course to my account");
        }

        assertThat(client.url()).endsWith("/courses/" + course.slug());
        assertThat(holder(seat)).isNotNull();
    }

    @Test
    void aJoinLinkNeedsNoPassword() throws Exception {
        Course course = course();
        HtmlClient client =
                signIn(course.joinPath().orElseThrow(), claims(email, false)).click("Create my account");

        assertThat(client.click("Join the course").url()).endsWith("/courses/" + course.slug());
    }

    @Test
    void aFirstVisitCanKeepTheAccountThatHasAPasswordUntilThatIsRecovered() throws Exception {
        Person person = enrol(course(), Role.STUDENT);
        signIn("/login", "{}")
                .click("Sign in with it once to keep your courses together")
                .type("username", person.email())
                .type("password", PASSWORD)
                .click("Sign in")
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

        HtmlClient other =
                signedIn(enrol(course(), Role.STUDENT), "/account/sso").click("Connect");
        atProvider(other, "{}").sees("already opens another account");
    }

    @Test
    void anIdentityLeftOnASharedComputerRunsOut() {
        HtmlClient client = signIn("/login", claims(email, true)).sees("the first time");
        clock.advance(Duration.ofMinutes(10));

        client.click("Create my account").sees("has run out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"aud\": \"another\"", "\"iss\": \"http://localhost/other\"", "\"nonce\": \"old\"", "\"exp\": 9"
            })
    void aTokenThatIsNotForThisSignInIsRefused(String claim) {
        signIn("/login", "{" + claim + "}")
                .sees("did not work")
                .open("/sso/back")
                .sees("Sign in again");
    }

    @Test
    void aCallbackThatNobodyAskedForIsRefused() {
        new HtmlClient(port).open("/sso/callback?code=a&state=b").sees("did not work");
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

    @Test
    void someoneSignedInConnectsTheirIdentityAndCanDisconnectIt() {
        Person person = enrol(course(), Role.STUDENT);
        HtmlClient client = signedIn(person, "/account").click(BUTTON).click("Connect");
        atProvider(client, claims(email, false))
                .click("Connect to this account")
                .sees("is connected");

        signIn("/account/sso", "{}").sees(person.name()).click("Disconnect").sees("Connect your school account");
        signIn("/login", "{}").sees("the first time");
    }

    private HtmlClient signedIn(Person person, String path) {
        return new HtmlClient(port)
                .open(path)
                .type("username", person.email())
                .type("password", PASSWORD)
                .click("Sign in");
    }

    private HtmlClient signIn(String from, String claims) {
        return atProvider(new HtmlClient(port).open(from).click(BUTTON), claims);
    }

    private HtmlClient atProvider(HtmlClient client, String claims) {
        assertThat(client.url()).contains("code_challenge=", "nonce=", "state=");
        return client.type("claims", claims).type("username", subject).click("Sign in");
    }
}

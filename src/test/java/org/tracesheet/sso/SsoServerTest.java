package org.tracesheet.sso;

import java.net.InetAddress;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;

/** A server with single sign-on, and a mock OpenID Connect provider whose form takes a subject and any claims. */
abstract class SsoServerTest extends ServerTest {

    static final String BUTTON = "Sign in with Sample University";
    static final MockOAuth2Server PROVIDER = start(0);

    final String subject = unique("subject-");
    final String email = unique("kim") + "@example.edu";

    static MockOAuth2Server start(int port) {
        MockOAuth2Server provider = new MockOAuth2Server(new OAuth2Config(true, "src/test/resources/sso/login.html"));
        provider.start(InetAddress.getLoopbackAddress(), port);
        return provider;
    }

    static String issuerAt(int port) {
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

    static String claims(String email, boolean verified) {
        return "{\"name\": \"Sample Kim\", \"email\": \"%s\", \"email_verified\": %s}".formatted(email, verified);
    }

    Enrolment seat(Course course, String email) {
        return bean(EnrolmentRepository.class)
                .save(new Enrolment(course.id(), Role.STUDENT, unique("0"), "Sample Kim", email));
    }

    Long holder(Enrolment seat) {
        return bean(EnrolmentRepository.class).findById(seat.id()).orElseThrow().accountId();
    }
}

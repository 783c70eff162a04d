package org.tracesheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.openqa.selenium.Keys;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcBuilderCustomizer;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.util.SerializationUtils;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.credentials.ApiTokenRepository;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.Role;
import org.tracesheet.course.SeatService;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.settings.CourseService;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.web.SignInRequiredException;
import org.tracesheet.worksheet.CourseSettings;

/**
 * The whole server, started once for all tests that extend this, on a real port and an H2 file, or on PostgreSQL with
 * {@code -Ddatabase=postgresql}. They share the database, so each makes a course and people of its own.
 */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "tracesheet.password-cost=4",
            "tracesheet.metrics-token=" + ServerTest.METRICS_TOKEN,
            "tracesheet.admin-token=" + ServerTest.ADMIN_TOKEN
        })
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
@Import({ServerTest.Doubles.class, FixedSecret.class})
@Tag("server")
public abstract class ServerTest {

    public static final String ADMIN_TOKEN = "admin-token-of-the-tests";
    public static final String METRICS_TOKEN = "metrics-token-of-the-tests";
    public static final String PASSWORD = "borders of a word";

    private static final String CSRF = "csrf-token-of-the-tests";
    private static final AtomicInteger SERIAL = new AtomicInteger(1000);

    /** Someone with an account and a seat. They sign in by {@code email} and {@link #PASSWORD}. */
    public record Person(long accountId, long enrolmentId, String rosterId, String name, String email, String token) {}

    @TestConfiguration(proxyBeanMethods = false)
    static class Doubles {
        @Bean
        @Primary
        TestClock testClock() {
            return new TestClock();
        }

        /** Mock requests keep mock sessions on either database, but what is put in one must be fit for PostgreSQL. */
        @Bean
        MockMvcBuilderCustomizer mockSessions() {
            String passed = SessionRepositoryFilter.class.getName() + ".FILTERED";
            return builder -> builder.defaultRequest(get("/").requestAttr(passed, true))
                    .alwaysDo(result -> {
                        if (result.getRequest().getSession(false) instanceof MockHttpSession session) {
                            SerializationUtils.serialize(Collections.list(session.getAttributeNames()).stream()
                                    .map(session::getAttribute)
                                    .toList());
                        }
                    });
        }
    }

    @Autowired
    protected MockMvc mvc;

    @Autowired
    protected TestClock clock;

    @LocalServerPort
    protected int port;

    @Autowired
    private ApplicationContext context;

    @DynamicPropertySource
    static void dataFolder(DynamicPropertyRegistry properties) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "data");
        properties.add("tracesheet.data", folder::toString);
        // Set in either case, so that no variable of the developer's can point the tests at real data.
        DatabaseLocation data = "postgresql".equals(System.getProperty("database"))
                ? Postgres.emptyDatabase(folder)
                : new DatabaseLocation(folder, "", "", "");
        properties.add("spring.datasource.url", data::url);
        properties.add("spring.datasource.username", data::user);
        properties.add("spring.datasource.password", data::password);
    }

    @BeforeEach
    void resetClock() {
        clock.set(TestClock.START);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public static String unique(String stem) {
        return stem + SERIAL.incrementAndGet();
    }

    /** A new course in UTC. */
    public Course course() {
        return course("UTC");
    }

    public Course course(String zone) {
        CourseSettings settings = new CourseSettings("Sample course", ZoneId.of(zone), Map.of());
        return bean(CourseService.class).create(unique("course-"), settings, adminToken());
    }

    /** Creates the worksheet, or makes a new version of it. */
    public LiveWorksheet worksheet(Course course, String slug, String yaml) {
        Member author =
                bean(MemberService.class).find(adminToken(), course.slug()).orElseThrow();
        return bean(WorksheetPublisher.class).publish(author, slug, yaml.getBytes(UTF_8));
    }

    public Person enrol(Course course, Role role) {
        return enrol(course, role, unique("Sample " + role.text().inEnglish() + " "));
    }

    public Person enrol(Course course, Role role, String name) {
        String rosterId = unique("00");
        String email = "s" + rosterId + "@example.edu";
        Account account = new Account(name, email);
        bean(PasswordService.class).set(account, PASSWORD);
        long id = bean(AccountRepository.class).save(account).id();
        Enrolment seat = bean(SeatService.class).assign(new Enrolment(course.id(), role, rosterId, name, email), id);
        return new Person(
                id,
                seat.id(),
                rosterId,
                name,
                email,
                bean(ApiTokenRepository.class).issue(id, "tests"));
    }

    /** An administrator, who teaches a course of their own and every one that {@link #course} makes. */
    public Person admin() {
        Person person = enrol(course(), Role.INSTRUCTOR);
        Account account = account(person);
        account.makeAdmin();
        bean(AccountRepository.class).save(account);
        return person;
    }

    public Member member(Course course, Person person) {
        return bean(MemberService.class)
                .find(viewer(account(person)), course.slug())
                .orElseThrow();
    }

    /** Sends a request as this person would: with their session and a CSRF token, or to the API with their token. */
    public RequestPostProcessor as(Person person) {
        return request -> {
            if (request.getRequestURI().startsWith("/api/")) {
                return bearer(person.token()).postProcessRequest(request);
            }
            bean(SessionService.class).signIn(account(person), request, new MockHttpServletResponse());
            return asStranger().postProcessRequest(request);
        };
    }

    /** Adds a CSRF token only. Spring's own {@code csrf()} would swap the token store under every other test. */
    public static RequestPostProcessor asStranger() {
        return request -> {
            Cookie[] sent = Objects.requireNonNullElse(request.getCookies(), new Cookie[0]);
            request.setCookies(Stream.concat(Stream.of(sent), Stream.of(new Cookie("XSRF-TOKEN", CSRF)))
                    .toArray(Cookie[]::new));
            // A page carries the token as a mask followed by the masked token; this mask is all zeros.
            byte[] masked = ("\0".repeat(CSRF.length()) + CSRF).getBytes(UTF_8);
            request.addHeader("X-CSRF-TOKEN", Base64.getUrlEncoder().encodeToString(masked));
            return request;
        };
    }

    public static RequestPostProcessor bearer(String token) {
        return request -> {
            request.addHeader("Authorization", "Bearer " + token);
            return request;
        };
    }

    /** The page at a path, which must be there for this person. */
    public Document page(String path, Person person) throws Exception {
        return html(mvc.perform(get(path).with(as(person))).andExpect(status().isOk()));
    }

    public static Document html(ResultActions answer) throws Exception {
        return Jsoup.parse(answer.andReturn().getResponse().getContentAsString(UTF_8));
    }

    /** A real browser in which this person has signed in, showing the page at a path. */
    public Browser browserOf(Person person, String path) {
        return Browser.at(port)
                .open(SignInRequiredException.signInPath(path))
                .type("Email or student ID", person.email())
                .type("Password", PASSWORD)
                .press(Keys.ENTER)
                .sees("Sign out");
    }

    private Account account(Person person) {
        return bean(AccountRepository.class).findById(person.accountId()).orElseThrow();
    }

    private Viewer adminToken() {
        return viewer(
                bean(AccountRepository.class).findById(Account.ADMIN_TOKEN_ID).orElseThrow());
    }

    private static Viewer viewer(Account account) {
        return new Viewer(account.id(), account.name(), account.isTeacher(), account.isAdmin());
    }
}

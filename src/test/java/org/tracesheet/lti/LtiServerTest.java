package org.tracesheet.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.ScoreSender;
import org.tracesheet.security.Tokens;
import tools.jackson.databind.node.ObjectNode;

/** A course with one worksheet, and a fake LMS. Mock requests take the place of the LMS's pages. */
public abstract class LtiServerTest extends ServerTest {
    public static final String QUESTION = "questions: [{kind: prefix-function, pattern: abacabab, points: 4}]";
    /** The scores that are being sent or are due. */
    private static final String UNFINISHED = """
        select count(*) from lti_score where leased > :soon
        or (state = 'WAITING' and (due is null or due <= :now) and (leased is null or leased <= :now))""";

    public Course course;
    public Person instructor;
    public LiveWorksheet live;
    public FakeLms lms;
    public FakeLms.User teacher;
    public String path;

    public void start(FakeLms.Brand brand) throws IOException {
        course = course();
        instructor = enrol(course, Role.INSTRUCTOR);
        publish(QUESTION);
        path = "/courses/" + course.slug();
        lms = new FakeLms(brand, "http://127.0.0.1:" + port, clock);
        teacher = lms.user("Sample Teacher", "teacher@example.edu", "", "#Instructor");
    }

    void register(FakeLms.Brand brand) throws IOException {
        start(brand);
        bean(PlatformRepository.class).save(lms.platform(), List.of("1"));
    }

    public void connect(FakeLms.Brand brand) throws Exception {
        register(brand);
        assertThat(next(agree("/lti/connect", enter(ticket(teacher, "")), instructor)))
                .isEqualTo(path);
    }

    @AfterEach
    public void stopTheLms() {
        bean(PlatformRepository.class)
                .findByIssuer(lms.issuer, lms.clientId)
                .ifPresent(platform -> bean(PlatformRepository.class).delete(platform.id()));
        lms.close();
    }

    public void publish(String... lines) {
        live = worksheet(course, "kmp", "title: KMP search\n" + String.join("\n", lines));
    }

    public FakeLms.User learner() {
        String id = unique("00");
        return lms.user("Sample Learner " + id, id + "@example.edu", id, "#Learner");
    }

    /** What the login asks of the LMS. */
    public Map<String, String> login() throws Exception {
        Document page = html(mvc.perform(post("/lti/login")
                .param("iss", lms.issuer)
                .param("client_id", lms.clientId)
                .param("login_hint", "x")));
        return LoopbackSite.fields(
                URI.create(page.select("main").attr("data-onward")).getRawQuery());
    }

    public ResultActions launch(String state, String token) throws Exception {
        return mvc.perform(post("/lti/launch").param("state", state).param("id_token", token));
    }

    public ResultActions launch(FakeLms.User user, String worksheet, Function<ObjectNode, String> signing)
            throws Exception {
        Map<String, String> login = login();
        return launch(login.get("state"), signing.apply(lms.claims(user, worksheet, login.get("nonce"))));
    }

    public String ticket(FakeLms.User user, String worksheet) throws Exception {
        return html(launch(user, worksheet, lms::sign).andExpect(status().isOk()))
                .select("[name=ticket]")
                .val();
    }

    public static MockHttpServletRequestBuilder presenting(String address, String ticket) {
        return post(address).param("ticket", ticket).header("Sec-Fetch-Site", "same-origin");
    }

    public ResultActions enter(String ticket) throws Exception {
        return mvc.perform(presenting("/lti/enter", ticket));
    }

    /** Launches the worksheet, and gives the member whom the new session makes them. */
    public Member arrive(FakeLms.User user) throws Exception {
        ResultActions entered = enter(ticket(user, "kmp"));
        assertThat(next(entered)).isEqualTo(path + "/worksheets/kmp");
        return (Member) mvc.perform(get(path).session(session(entered)))
                .andExpect(status().isOk())
                .andReturn()
                .getRequest()
                .getAttribute("member");
    }

    /** Signs in where a launch has asked for that, and sends the page's form. */
    public ResultActions agree(String page, ResultActions entered, Person person) throws Exception {
        assertThat(next(entered)).isEqualTo(page);
        String shown = Tokens.hash((String) session(entered).getAttribute("lti-ticket"));
        return mvc.perform(post(page)
                .session(session(entered))
                .param("shown", shown)
                .param("slug", course.slug())
                .with(as(person)));
    }

    public ResultActions press(String action) throws Exception {
        return mvc.perform(post(path + "/lms" + action).with(as(instructor)));
    }

    public List<Enrolment> students() {
        return bean(EnrolmentRepository.class).findByCourseIdAndRoleOrderByName(course.id(), Role.STUDENT);
    }

    public Enrolment listed(String id, String name, String email) {
        return bean(EnrolmentRepository.class).save(new Enrolment(course.id(), Role.STUDENT, id, name, email));
    }

    public void grade(long seat, String points) {
        bean(GradingService.class).adjust(seat, live.id(), old -> new Adjustment(new BigDecimal(points), false));
    }

    /** Waits until the outbox has nothing that is due, whoever delivers it. */
    public void deliver() {
        bean(DeadlineScheduler.class).catchUp(course.id());
        Awaitility.await()
                .atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> {
                    bean(ScoreSender.class).sendDueScores();
                    return bean(JdbcClient.class)
                                    .sql(UNFINISHED)
                                    .param("now", clock.instant().atOffset(ZoneOffset.UTC))
                                    .param(
                                            "soon",
                                            clock.instant().plusSeconds(2).atOffset(ZoneOffset.UTC))
                                    .query(Integer.class)
                                    .single()
                            == 0;
                });
    }

    public void later(Duration wait) {
        clock.advance(wait);
        deliver();
    }

    public static MockHttpSession session(ResultActions answer) {
        return (MockHttpSession) answer.andReturn().getRequest().getSession(false);
    }

    public static String next(ResultActions answer) throws Exception {
        assertThat(answer.andReturn().getResponse().getStatus())
                .as(html(answer).text())
                .isEqualTo(302);
        return answer.andReturn().getResponse().getRedirectedUrl();
    }

    public static void assertRefused(ResultActions answer, String words) throws Exception {
        assertThat(html(answer).text()).contains(words);
        assertThat(html(answer.andExpect(status().is4xxClientError())).select("[name=ticket]"))
                .isEmpty();
    }
}

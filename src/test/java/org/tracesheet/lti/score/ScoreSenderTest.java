package org.tracesheet.lti.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.TestClock;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.lti.FakeLms;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LoopbackSite;
import org.tracesheet.lti.LtiServerTest;
import org.tracesheet.lti.platform.ToolKeyRepository;
import tools.jackson.databind.JsonNode;

class ScoreSenderTest extends LtiServerTest {
    private FakeLms.User student;
    private long seat;

    @ParameterizedTest
    @EnumSource
    void aScoreArrivesAndSoDoesItsRegrade(FakeLms.Brand brand) throws Exception {
        seatAStudent(brand);
        Person person = submit();
        deliver();
        assertThat(lms.services.score(student)).isEqualTo("4.0/4.0");

        grade(person.enrolmentId(), "2.5");
        deliver();
        later(Duration.ofSeconds(1));
        assertThat(lms.services.score(student)).isEqualTo("2.5/4.0");
        assertThat(lms.services.grades.get(student.sub()).submitted()).isEqualTo("2027-03-01T09:00:01.000Z");
        assertThat(lms.services.grades.get(student.sub()).attempts()).isEqualTo(lms.isCanvas() ? 1 : 0);
        assertThat(lms.services.refusals).isEmpty();
        assertThat(lms.calls).containsOnlyOnce("/token");
    }

    @Test
    void anOutageLosesNothing() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        lms.services.away = true;
        grade(seat, "3");
        deliver();
        later(Duration.ofSeconds(29));
        assertThat(lms.services.refusals)
                .as("tries before the first wait is over")
                .hasSize(1);
        assertThat(report()).contains("KMP search 0 1 0 0", student.name(), "The LMS answered: 503");

        lms.services.away = false;
        later(Duration.ofSeconds(1));
        assertThat(lms.services.score(student)).isEqualTo("3.0/4.0");
        assertThat(report()).contains("KMP search 1 0 0 0").doesNotContain("answered: 503");
    }

    @Test
    void aRefusalIsShownAndCanBeTriedAgain() throws Exception {
        seatAStudent(FakeLms.Brand.CANVAS);
        lms.services.unpublished = true;
        grade(seat, "3");
        deliver();
        lms.services.unpublished = false;
        later(Duration.ofHours(2));
        assertThat(report()).contains("KMP search 0 0 0 1", "422 This assignment is still unpublished");
        assertThat(enter(ticket(teacher, "kmp")).andReturn().getFlashMap().keySet())
                .contains("trouble");

        next(press("/retry"));
        deliver();
        assertThat(lms.services.score(student)).isEqualTo("3.0/4.0");
    }

    @ParameterizedTest
    @EnumSource
    void aPostWhoseReplyWasLostIsRepeatedWithoutHarm(FakeLms.Brand brand) throws Exception {
        seatAStudent(brand);
        lms.services.afterScore = () -> LoopbackSite.require(lms.services.posts.size() > 1, 504, "");
        submit();
        deliver();
        later(Duration.ofMinutes(1));

        assertThat(lms.services.posts).hasSize(2);
        assertThat(report()).contains("KMP search 1 0 0 0");
    }

    @Test
    void anUnreleasedScoreStaysUntilItIsReleased() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        publish("mode: exam", "show-marks: on-release", QUESTION);
        grade(seat, "3");
        next(press("/retry?all=true"));
        deliver();
        later(Duration.ofDays(9));
        assertThat(lms.services.posts).isEmpty();
        assertThat(report()).contains("KMP search 0 0 1 0");

        mvc.perform(put("/api" + path + "/worksheets/kmp/control")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"released\": true}")
                        .with(as(instructor)))
                .andExpect(status().isOk());
        later(Duration.ofSeconds(1));
        assertThat(lms.services.score(student)).isEqualTo("3.0/4.0");
    }

    @Test
    void aScoreShownAfterTheDueTimeLeavesThen() throws Exception {
        seatAStudent(FakeLms.Brand.CANVAS);
        publish("due: 2027-03-01 12:00", "show-marks: after-due", QUESTION);
        submit();
        later(Duration.ofHours(2));
        assertThat(lms.services.posts).isEmpty();

        later(Duration.ofHours(2));
        assertThat(lms.services.score(student)).isEqualTo("4.0/4.0");
    }

    @Test
    void anExcusalClearsTheGrade() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        grade(seat, "1");
        deliver();
        bean(GradingService.class).adjust(seat, live.id(), old -> new Adjustment(null, true));
        later(Duration.ofSeconds(1));

        assertThat(lms.services.posts).hasSize(2);
        assertThat(lms.services.score(student)).isNull();
    }

    @Test
    void aChangeThatIsRolledBackIsNotQueued() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            grade(seat, "3");
            assertThat(bean(ScoreOutboxRepository.class).findPlatformsWithDueScores())
                    .hasSize(1);
            transaction.setRollbackOnly();
        });
        assertThat(bean(ScoreOutboxRepository.class).findPlatformsWithDueScores())
                .isEmpty();
    }

    @Test
    void aChangeMadeWhileAScoreIsOnItsWayFollowsIt() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        lms.services.afterScore = () -> grade(seat, "2");
        grade(seat, "1");
        deliver();
        later(Duration.ofSeconds(1));

        assertThat(lms.services.posts)
                .map(post -> post.get("scoreGiven").asDouble())
                .containsExactly(1.0, 2.0);
    }

    @Test
    void nodesThatMeetSendAScoreOnce() throws Exception {
        seatAStudent(FakeLms.Brand.CANVAS);
        grade(seat, "3");
        ExecutorService nodes = Executors.newFixedThreadPool(6);
        for (Future<Object> node :
                nodes.invokeAll(Collections.nCopies(6, Executors.callable(bean(ScoreSender.class)::sendDueScores)))) {
            node.get();
        }
        nodes.shutdown();
        deliver();
        assertThat(lms.services.posts).hasSize(1);
    }

    @Test
    void aScoreThatADeadNodeTookIsSentByAnother() throws Exception {
        seatAStudent(FakeLms.Brand.CANVAS);
        bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            grade(seat, "3");
            ScoreOutboxRepository outbox = bean(ScoreOutboxRepository.class);
            assertThat(outbox.lease(outbox.findDueIds(
                                    outbox.findPlatformsWithDueScores().get(0))
                            .get(0)))
                    .isPresent();
        });
        bean(ScoreSender.class).sendDueScores();
        assertThat(lms.services.posts).isEmpty();

        later(Duration.ofMinutes(5));
        assertThat(lms.services.score(student)).isEqualTo("3.0/4.0");
    }

    @Test
    void scoresGoOnThroughANewKeyAndARevokedToken() throws Exception {
        seatAStudent(FakeLms.Brand.CANVAS);
        grade(seat, "1");
        deliver();
        Person admin = admin();
        ToolKeyRepository keys = bean(ToolKeyRepository.class);
        ToolKeyRepository.ToolKey old = keys.signingKey();
        next(mvc.perform(post("/admin/lti/keys").with(as(admin))));
        assertThat(keys.signingKey()).as("until the LMS can know the new one").isEqualTo(old);
        assertThat(published().get("keys")).hasSize(2).allMatch(key -> key.has("kid") && !key.has("d"));
        clock.advance(ToolKeyRepository.ROTATION_DELAY);
        assertThat(keys.signingKey()).isNotEqualTo(old);

        clock.set(TestClock.START);
        next(mvc.perform(post("/admin/lti/keys/" + old.id() + "/withdraw").with(as(admin))));
        assertThat(published().toString()).doesNotContain(old.pair().getKeyID());
        lms.services.scopes.clear();
        grade(seat, "2");
        later(Duration.ofSeconds(5));
        assertThat(lms.services.score(student)).isEqualTo("2.0/4.0");
    }

    @Test
    void aStudentsExportHasTheirOwnLmsIdentitySeatAndScore() throws Exception {
        seatAStudent(FakeLms.Brand.MOODLE);
        FakeLms.User other = learner();
        long account = arrive(other).viewer().id();

        JsonNode export =
                LmsJson.read(mvc.perform(get("/api/people/account-" + account).with(bearer(ADMIN_TOKEN)))
                        .andReturn()
                        .getResponse()
                        .getContentAsString());

        for (String section : List.of("lms-identities", "lms-seats", "lms-scores")) {
            assertThat(export.get(section).findValuesAsString("subject")).containsExactly(other.sub());
        }
    }

    private JsonNode published() throws Exception {
        return LmsJson.read(
                mvc.perform(get("/lti/jwks")).andReturn().getResponse().getContentAsString());
    }

    private void seatAStudent(FakeLms.Brand brand) throws Exception {
        connect(brand);
        student = learner();
        seat = arrive(student).enrolmentId();
        deliver();
        clock.advance(Duration.ofSeconds(1));
    }

    /** The right answer, through the question's page. */
    private Person submit() throws Exception {
        Person person = new Person(arrive(student).viewer().id(), seat, "", "", "", "");
        String question = path + "/worksheets/kmp/questions/1";
        Document page = page(question, person);
        MockHttpServletRequestBuilder answer = post(question).with(as(person));
        page.select("#answer input[name^=_]:not([name=_csrf])")
                .forEach(input -> answer.param(input.attr("name"), input.val()));
        List<String> cells = page.select(".sheet input:not([type=hidden])").eachAttr("name");
        IntStream.range(0, cells.size()).forEach(i -> answer.param(cells.get(i), "00101232".substring(i, i + 1)));
        next(mvc.perform(answer));
        return person;
    }

    private String report() throws Exception {
        return page(path + "/lms", instructor).text();
    }
}

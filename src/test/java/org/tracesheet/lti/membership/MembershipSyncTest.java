package org.tracesheet.lti.membership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.FakeLms;
import org.tracesheet.lti.LtiServerTest;

class MembershipSyncTest extends LtiServerTest {

    @ParameterizedTest
    @EnumSource
    void everyActiveStudentGetsOneSeat(FakeLms.Brand brand) throws Exception {
        connect(brand);
        List<FakeLms.User> learners = Stream.generate(this::learner).limit(60).toList();
        lms.services.inactive.add(learners.get(59).sub());
        lms.user("Sample Parent", "", "", "#Mentor");
        listed(learners.get(0).id(), "Sample Ann", null);
        arrive(learners.get(1));

        assertThat(sync("")).isEqualTo("Students in the LMS: 59. Added here: 57. Dropped: 0.");
        assertThat(sync("")).contains("Added here: 0.");
        assertThat(students())
                .map(Enrolment::rosterId)
                .containsExactlyInAnyOrderElementsOf(
                        learners.stream().limit(59).map(FakeLms.User::id).toList());
        arrive(learners.get(2));
        assertThat(students()).hasSize(59);
    }

    @Test
    void thoseWhoLeftAreDroppedOnRequestAndMayComeBack() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        learner();
        FakeLms.User leaver = learner();
        listed("guest", "Sample Guest", null);
        sync("");
        lms.services.inactive.add(leaver.sub());

        assertThat(sync("")).contains("Dropped: 0.");
        assertThat(sync("?drop=true")).contains("Dropped: 1.");
        assertThat(students())
                .filteredOn(Enrolment::isDropped)
                .map(Enrolment::name)
                .containsExactly(leaver.name());
        arrive(leaver);
        assertThat(students()).noneMatch(Enrolment::isDropped);
    }

    @Test
    void anEmptyOrBrokenListChangesNothing() throws Exception {
        connect(FakeLms.Brand.CANVAS);
        FakeLms.User only = learner();
        arrive(only);
        lms.users.remove(only.sub());
        assertRefused(press("/students?drop=true"), "lists no students");

        IntStream.range(0, 51).forEach(n -> learner());
        lms.services.failsSecondPage = true;
        assertRefused(press("/students?drop=true"), "500");
        assertThat(students()).singleElement().matches(seat -> !seat.isDropped());
    }

    @ParameterizedTest
    @EnumSource
    void aWithheldPermissionIsNamed(FakeLms.Brand brand) throws Exception {
        connect(brand);
        lms.services.sharesMembers = false;
        assertRefused(press("/students"), "this permission: contextmembership.readonly");
    }

    @Test
    void aSeatWhoseHolderTypedItsIdIsNotMatchedOnThat() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        FakeLms.User user = learner();
        next(mvc.perform(post(course.joinPath().orElseThrow())
                .param("name", user.name())
                .param("rosterId", user.id())
                .param("email", user.email())
                .param("password", PASSWORD)
                .with(asStranger())));
        arrive(teacher);
        grade(students().get(0).id(), "4");

        assertThat(((Text) press("/students").andReturn().getFlashMap().get("trouble")).inEnglish())
                .contains(user.name());
        deliver();
        assertThat(lms.services.posts).isEmpty();
        assertThat(students()).hasSize(1);
    }

    @Test
    void earlierScoresReachALinkThatNobodyHasOpened() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        Person person = enrol(course, Role.STUDENT);
        FakeLms.User user = lms.user(person.name(), person.email(), "", "#Learner");
        grade(person.enrolmentId(), "3");
        Document answer = html(
                mvc.perform(presenting("/lti/choose", ticket(teacher, null)).param("worksheet", "kmp")));
        lms.items = lms.fromTool(answer.select("[name=JWT]").val(), lms.issuer).get(FakeLms.DL + "content_items");
        sync("");
        assertThat(page(path + "/lms", instructor).text()).contains("their scores stay here: KMP search");

        next(press("/columns"));
        deliver();
        assertThat(lms.services.score(user)).isEqualTo("3.0/4.0");
        assertThat(lms.calls).filteredOn(call -> call.endsWith("/scores")).containsExactly("/columns/kmp/scores");
    }

    @Test
    void aDisconnectedCourseSendsNothingAndKeepsItsStudents() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        FakeLms.User user = learner();
        Member member = arrive(user);
        next(press("/ties/"
                + bean(CourseLinkRepository.class).findAll(course.id()).get(0).id() + "/remove"));
        grade(member.enrolmentId(), "3");
        deliver();
        assertThat(lms.services.posts).isEmpty();

        next(agree("/lti/connect", enter(ticket(teacher, "")), instructor));
        assertThat(arrive(user)).isEqualTo(member);
        deliver();
        assertThat(lms.services.score(user)).isEqualTo("3.0/4.0");
    }

    private String sync(String query) throws Exception {
        ResultActions answer = press("/students" + query);
        next(answer);
        return ((Text) answer.andReturn().getFlashMap().get("notice")).inEnglish();
    }
}

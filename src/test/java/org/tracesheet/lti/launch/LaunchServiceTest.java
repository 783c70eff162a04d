package org.tracesheet.lti.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.FakeLms;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiServerTest;

class LaunchServiceTest extends LtiServerTest {

    @BeforeEach
    void connectCanvas() throws Exception {
        connect(FakeLms.Brand.CANVAS);
    }

    @Test
    void onlyAnInstructorOfBothLinksTwoCourses() throws Exception {
        lms.context = "course-2";
        FakeLms.User assistant = lms.user("Sample TA", "", "", "#Instructor", "/Instructor#TeachingAssistant");
        assertRefused(launch(learner(), "kmp", lms::sign), "not connected");
        assertRefused(launch(assistant, "kmp", lms::sign), "not connected");

        for (Person outsider : List.of(enrol(course, Role.ASSISTANT), enrol(course(), Role.INSTRUCTOR))) {
            assertRefused(agree("/lti/connect", enter(ticket(teacher, "kmp")), outsider), "instructor both");
        }
        assertThat(bean(CourseLinkRepository.class).findAll(course.id())).hasSize(1);
        assertThat(next(agree("/lti/connect", enter(ticket(teacher, "kmp")), instructor)))
                .endsWith("/kmp");
    }

    @Test
    void whoeverLinkedTheCoursesComesBackAsThemselves() throws Exception {
        assertThat(arrive(teacher).viewer().id()).isEqualTo(instructor.accountId());
    }

    @Test
    void recoveringAnAccountClosesItToTheLms() throws Exception {
        String link = LmsJson.read(mvc.perform(post("/api/accounts/" + instructor.accountId() + "/link")
                                .with(bearer(ADMIN_TOKEN)))
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .get("sign-in-link")
                .asString();
        next(mvc.perform(post(link).param("password", "a new " + PASSWORD).with(asStranger())));

        assertThat(next(enter(ticket(teacher, "kmp")))).isEqualTo("/lti/confirm");
    }

    @Test
    void aLaunchNeverSignsAnAdministratorIn() throws Exception {
        lms.context = "course-2";
        FakeLms.User head = lms.user("Sample Head", "", "", "#Instructor");
        next(agree("/lti/connect", enter(ticket(head, "")), admin()));

        assertThat(next(enter(ticket(head, "kmp")))).startsWith("/login?next=");
    }

    @Test
    void aStudentKeepsOneSeatAndOneAccountInEverySection() throws Exception {
        FakeLms.User student = lms.user("", "", "", "#Learner");
        Member first = arrive(student);
        lms.context = "section-2";
        next(agree("/lti/connect", enter(ticket(teacher, "")), instructor));

        assertThat(arrive(student)).isEqualTo(first);
        assertThat(first.role()).isEqualTo(Role.STUDENT);
        assertThat(students()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "Sample Ann, ANN@example.edu, 007, true",
        "Annie, ann@example.edu, '', true",
        "Annie, '', 007, true",
        "Sample Ann, ann@example.edu, 7, true",
        "Sample Ann, other@example.edu, 007, false",
        "Sample Bob, ann@example.edu, 009, false",
        "Sample Ann, bob@example.edu, 007, false",
        "Sample Ann, '', '', false"
    })
    void aListedStudentGetsTheirSeatUnlessSomethingContradictsIt(String name, String email, String id, boolean same)
            throws Exception {
        Enrolment ann = listed("007", "Sample Ann", "ann@example.edu");
        listed("008", "Sample Bob", "bob@example.edu");

        assertThat(arrive(lms.user(name, email, id, "#Learner")).enrolmentId() == ann.id())
                .isEqualTo(same);
        assertThat(students()).hasSize(same ? 2 : 3);
        assertThat(page(path + "/lms", instructor).text().contains("twice")).isEqualTo(!same && !id.isEmpty());
    }

    @Test
    void aSeatGoesToOneLmsUserOnly() throws Exception {
        long first = arrive(lms.user("Sample Ann", "ann@example.edu", "007", "#Learner"))
                .enrolmentId();
        assertThat(arrive(lms.user("Sample Ann", "ann@example.edu", "007", "#Learner"))
                        .enrolmentId())
                .isNotEqualTo(first);
    }

    @Test
    void anAccountOpensOnlyAfterItsHolderHasSignedInOnce() throws Exception {
        Person holder = enrol(course, Role.STUDENT);
        FakeLms.User user = lms.user(holder.name(), holder.email(), holder.rosterId(), "#Learner");
        ResultActions entered = enter(ticket(user, "kmp"));
        assertThat(next(mvc.perform(get(path).session(session(entered))))).startsWith("/login");
        assertRefused(agree("/lti/confirm", entered, enrol(course, Role.STUDENT)), "does not hold that place");

        assertThat(next(agree("/lti/confirm", enter(ticket(user, "kmp")), holder)))
                .endsWith("/kmp");
        assertThat(arrive(user).viewer().id()).isEqualTo(holder.accountId());
    }

    @Test
    void aStudentWithAnInstructorsEmailIsOnlyAStudent() throws Exception {
        Member member = arrive(lms.user(instructor.name(), instructor.email(), "", "#Learner"));
        assertThat(member.role()).isEqualTo(Role.STUDENT);
        assertThat(member.viewer().id()).isNotEqualTo(instructor.accountId());
    }

    @Test
    void otherTeachersComeAsAssistantsUntilTheyAreRemoved() throws Exception {
        FakeLms.User colleague = lms.user("Sample Colleague", "", "", "#Instructor");
        Member member = arrive(colleague);
        assertThat(member.role()).isEqualTo(Role.ASSISTANT);
        assertThat(member.viewer().teacher()).isFalse();

        FakeLms.User demoted = new FakeLms.User(colleague.sub(), "", "", "", List.of(FakeLms.ROLE + "#Learner"));
        assertRefused(enter(ticket(demoted, "kmp")), "but not in the LMS");
        next(mvc.perform(post(path + "/settings/staff/" + member.enrolmentId() + "/remove")
                .with(as(instructor))));
        assertRefused(enter(ticket(colleague, "kmp")), "no longer in this course");
    }

    @Test
    void anInvitationToTheStaffIsNotTakenByEmail() throws Exception {
        bean(EnrolmentRepository.class)
                .save(new Enrolment(course.id(), Role.INSTRUCTOR, null, "Sample Guest", "guest@example.edu"));
        assertRefused(
                enter(ticket(lms.user("Sample Guest", "guest@example.edu", "", "#Instructor"), "kmp")),
                "Use your invitation");
    }

    @Test
    void observersAndDroppedStudentsStayOut() throws Exception {
        assertRefused(enter(ticket(lms.user("Sample Parent", "", "", "#Mentor"), "kmp")), "Only the students");

        FakeLms.User student = learner();
        Enrolment seat = listed(student.id(), student.name(), student.email());
        seat.drop();
        bean(EnrolmentRepository.class).save(seat);
        assertRefused(enter(ticket(student, "kmp")), "no longer in this course");
    }

    @Test
    void theSameUserIdInAnotherLmsIsAnotherPerson() throws Exception {
        FakeLms.User student = learner();
        long account = arrive(student).viewer().id();
        stopTheLms();
        connect(FakeLms.Brand.CANVAS);

        assertThat(arrive(student).viewer().id()).isNotEqualTo(account);
    }
}

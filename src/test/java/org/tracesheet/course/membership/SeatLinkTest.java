package org.tracesheet.course.membership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.ServerTest;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;

class SeatLinkTest extends ServerTest {

    private static final String CHOSEN = "a password of my own";

    @Test
    void openingALinkDoesNotUseItUpButChoosingAPasswordDoes() throws Exception {
        Course course = course();
        String id = unique("00");
        String link = link(new Enrolment(course.id(), Role.STUDENT, id, "Sample Student", null));

        mvc.perform(get(link)).andExpect(status().isOk());
        assertThat(html(mvc.perform(get(link))).text()).contains("Sample Student", "sign in as " + id);
        choose(link, "short").andExpect(status().is(422));
        choose(link, CHOSEN).andExpect(redirectedUrl("/courses/" + course.slug()));

        choose(link, "someone else's").andExpect(status().isNotFound());
        assertThat(coursesOf(id, CHOSEN)).containsExactly(course.slug());
    }

    @Test
    void onlySomeoneWhoIsNotSignedInIsOfferedSigningIn() throws Exception {
        Course course = course();
        Person elsewhere = enrol(course(), Role.STUDENT);
        String joinLink = course.joinPath().orElseThrow();

        for (String path : List.of(link(seat(course, unique("00"), "Sample Student", null)), joinLink)) {
            assertThat(html(mvc.perform(get(path))).select("main .help a").attr("href"))
                    .isEqualTo("/login?next=" + path);
            assertThat(page(path, elsewhere).select("main .help a")).isEmpty();
        }
        assertThat(html(mvc.perform(get(joinLink))).select("#password")).hasSize(1);
        assertThat(page(joinLink, elsewhere).select("#password")).isEmpty();
    }

    @Test
    void aLinkStopsWorkingWhenReissuedExpiredOrTheSeatIsDropped() throws Exception {
        Enrolment seat = bean(EnrolmentRepository.class).save(seat(course(), unique("00"), "Sample Student", null));
        String first = link(seat);
        String second = link(seat);
        mvc.perform(get(first)).andExpect(status().isNotFound());

        clock.advance(Duration.ofDays(29));
        mvc.perform(get(second)).andExpect(status().isOk());
        clock.advance(Duration.ofDays(2));
        mvc.perform(get(second)).andExpect(status().isNotFound());

        String third = link(seat);
        seat.drop();
        bean(EnrolmentRepository.class).save(seat);
        mvc.perform(get(third)).andExpect(status().isNotFound());
    }

    @Test
    void listingSomeonesEmailAndUsingTheLinkGivesNothingOfTheirs() throws Exception {
        Course theirs = course();
        Course mine = course();
        Person colleague = enrol(theirs, Role.INSTRUCTOR);

        choose(link(seat(mine, colleague.rosterId(), colleague.name(), colleague.email())), CHOSEN);

        assertThat(coursesOf(colleague.email(), CHOSEN)).containsExactly(mine.slug());
        assertThat(coursesOf(colleague.email(), PASSWORD)).containsExactly(theirs.slug());
    }

    @Test
    void anAccountMadeAheadOfAnotherCourseDoesNotGetItsSeat() throws Exception {
        Course early = course();
        Course late = course();
        String email = unique("s") + "@example.edu";
        choose(link(seat(early, null, "Sample Student", email)), "the instructor's");

        choose(link(seat(late, null, "Sample Student", email)), CHOSEN);

        assertThat(coursesOf(email, "the instructor's")).containsExactly(early.slug());
        assertThat(coursesOf(email, CHOSEN)).containsExactly(late.slug());
    }

    @Test
    void aResetByOneCourseMovesOnlyItsOwnSeat() throws Exception {
        Course one = course();
        Course other = course();
        Person student = enrol(one, Role.STUDENT);
        String second = link(seat(other, null, student.name(), null));
        assertThat(page(second, student).text()).contains("Add this course to my account");
        mvc.perform(post(second + "/claim").with(as(student)));
        assertThat(coursesOf(student.email(), PASSWORD)).containsExactlyInAnyOrder(one.slug(), other.slug());

        choose(link(seatOf(student)), CHOSEN);

        assertThat(coursesOf(student.email(), CHOSEN)).containsExactly(one.slug());
        assertThat(coursesOf(student.email(), PASSWORD)).containsExactly(other.slug());
    }

    @Test
    void aResetKeepsTheSeatAndEndsTheOldPassword() throws Exception {
        Course course = course();
        Person student = enrol(course, Role.STUDENT);

        choose(link(seatOf(student)), CHOSEN);

        assertThat(seatOf(student).accountId()).isNotEqualTo(student.accountId());
        assertThat(coursesOf(student.rosterId(), CHOSEN)).containsExactly(course.slug());
        signIn(student.email(), PASSWORD).andExpect(status().is(422));
    }

    @Test
    void choosingTheSamePasswordInASecondCourseKeepsOneAccount() throws Exception {
        Course one = course();
        Course other = course();
        Person student = enrol(one, Role.STUDENT);

        choose(link(seat(other, null, "Student, S.", student.email().toUpperCase(Locale.ROOT))), PASSWORD);

        assertThat(coursesOf(student.email(), PASSWORD)).containsExactlyInAnyOrder(one.slug(), other.slug());
    }

    @Test
    void twoCoursesMayGiveOneIdToDifferentPeople() throws Exception {
        Course one = course();
        Course other = course();
        Person first = enrol(one, Role.STUDENT);
        String link = link(seat(other, first.rosterId(), "Another Student", null));

        choose(link, PASSWORD).andExpect(status().is(422));
        choose(link, CHOSEN);

        assertThat(coursesOf(first.rosterId(), PASSWORD)).containsExactly(one.slug());
        assertThat(coursesOf(first.rosterId(), CHOSEN)).containsExactly(other.slug());
    }

    @Test
    void staffCannotBeResetByAnInstructorNorTakeAStudentsSeat() throws Exception {
        Course course = course();
        Person assistant = enrol(course, Role.ASSISTANT);
        String link = link(seat(course, unique("00"), "Sample Student", null));

        assertThatThrownBy(() -> link(seatOf(assistant))).hasMessageContaining("administrator");
        mvc.perform(post(link + "/claim").with(as(assistant))).andExpect(status().is(422));
        mvc.perform(get(link)).andExpect(status().isOk());
    }

    private static Enrolment seat(Course course, String id, String name, String email) {
        return new Enrolment(course.id(), Role.STUDENT, id, name, email);
    }

    private Enrolment seatOf(Person person) {
        return bean(EnrolmentRepository.class).findById(person.enrolmentId()).orElseThrow();
    }

    private String link(Enrolment seat) {
        String path = seat.issueLink(clock.instant());
        bean(EnrolmentRepository.class).save(seat);
        return path;
    }

    private ResultActions choose(String link, String password) throws Exception {
        return mvc.perform(post(link).param("password", password).with(asStranger()));
    }

    private ResultActions signIn(String login, String password) throws Exception {
        return mvc.perform(post("/login")
                .param("username", login)
                .param("password", password)
                .with(asStranger()));
    }

    private List<String> coursesOf(String login, String password) throws Exception {
        HttpSession session = signIn(login, password)
                .andExpect(redirectedUrl("/"))
                .andReturn()
                .getRequest()
                .getSession();
        Viewer viewer = (Viewer) mvc.perform(get("/account").session((MockHttpSession) session))
                .andReturn()
                .getRequest()
                .getAttribute(Viewer.ATTRIBUTE);
        return bean(EnrolmentRepository.class).findByAccountId(viewer.id()).stream()
                .map(seat -> bean(CourseRepository.class)
                        .findById(seat.courseId())
                        .orElseThrow()
                        .slug())
                .toList();
    }
}

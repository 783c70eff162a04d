package org.tracesheet.course.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.membership.StaffService;

class CourseSettingsPageTest extends ServerTest {

    private Course course;
    private Person instructor;
    private String settings;

    @BeforeEach
    void makeCourse() {
        course = course();
        instructor = enrol(course, Role.INSTRUCTOR);
        settings = "/courses/" + course.slug() + "/settings";
    }

    @Test
    void aNewCourseGetsAFreeSlugFromItsTitle() throws Exception {
        String title = unique("Théorie des mots ");
        String path = "/courses/theorie-des-mots-" + title.replaceAll("\\D", "");

        send("/new-course", "title", title, "zone", "europe/paris").andExpect(redirectedUrl(path));
        send("/new-course", "title", title, "zone", "UTC").andExpect(redirectedUrl(path + "-2"));

        assertThat(page(path + "/settings", instructor).select("#zone").val()).isEqualTo("Europe/Paris");
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() throws Exception {
        Document page = html(send(settings, "title", "<b>Words</b>", "zone", "Berlin", "convention", "mp-next"));

        assertThat(page.select("[role=alert]").text()).contains("Europe/Berlin");
        assertThat(page.select("#title").val()).isEqualTo("<b>Words</b>");
        assertThat(page.select("#convention [selected]").text()).isEqualTo("mp-next");
    }

    @Test
    void conventionsAreOfferedAndKept() throws Exception {
        Document page = page(settings, instructor);
        assertThat(page.select("#convention option").eachText()).contains("pi", "nextval-1");
        assertThat(page.select("#index-base option").eachText()).containsExactly("Default", "0", "1");

        send(settings, "title", "Words", "zone", "UTC", "index-base", "1", "convention", "");

        assertThat(bean(CourseRepository.class)
                        .findById(course.id())
                        .orElseThrow()
                        .settings()
                        .conventions())
                .isEqualTo(Map.of("index-base", "1"));
    }

    @Test
    void theJoinLinkEnrolsStudentsUntilItIsRenewedOrSwitchedOff() throws Exception {
        String first = joinPath();
        join(first, "007", unique("j") + "@example.edu").andExpect(redirectedUrl("/courses/" + course.slug()));
        assertThat(students()).extracting(Enrolment::rosterId).containsExactly("007");

        send(settings + "/join-link", "on", "true");
        String second = joinPath();
        mvc.perform(get(first)).andExpect(status().isNotFound());
        mvc.perform(get(second)).andExpect(status().isOk());

        send(settings + "/join-link", "on", "false");
        join(second, "008", "late@example.edu").andExpect(status().isNotFound());
    }

    @Test
    void joiningCannotTakeAListedStudentsIdOrEmail() throws Exception {
        bean(EnrolmentRepository.class)
                .save(new Enrolment(course.id(), Role.STUDENT, "A17", "Sample Student", "a17@example.edu"));

        join(joinPath(), "a17", "other@example.edu").andExpect(status().is(422));
        join(joinPath(), "", "A17@example.edu").andExpect(status().is(422));

        assertThat(students()).singleElement().matches(seat -> !seat.isClaimed());
    }

    @Test
    void someoneSignedInJoinsOnceAndCannotRejoinAfterBeingDropped() throws Exception {
        Person student = enrol(course(), Role.STUDENT);
        RequestBuilder join = post(joinPath())
                .param("name", student.name())
                .param("email", student.email())
                .with(as(student));
        mvc.perform(join);
        mvc.perform(join).andExpect(status().is3xxRedirection());
        assertThat(students()).extracting(Enrolment::accountId).containsExactly(student.accountId());

        Enrolment seat = students().get(0);
        seat.drop();
        bean(EnrolmentRepository.class).save(seat);

        assertThat(html(mvc.perform(join)).text()).contains("You have been dropped");
    }

    @Test
    void staffAreInvitedByLinkRemovedAndInvitedAgain() throws Exception {
        Person colleague = enrol(course(), Role.STUDENT);
        long seat = invite(colleague, false).enrolmentId();
        assertThat(member(course, colleague).role()).isEqualTo(Role.ASSISTANT);

        send(settings + "/staff/" + seat + "/remove");
        mvc.perform(get("/api/courses/" + course.slug()).with(as(colleague))).andExpect(status().isForbidden());

        assertThat(invite(colleague, true).role()).isEqualTo(Role.INSTRUCTOR);
    }

    @Test
    void anInstructorRemovesNeitherThemselvesNorAnotherCoursesStaff() throws Exception {
        send(settings + "/staff/" + instructor.enrolmentId() + "/remove").andExpect(status().is(422));
        send(settings + "/staff/" + enrol(course(), Role.ASSISTANT).enrolmentId() + "/remove")
                .andExpect(status().isNotFound());
    }

    private Member invite(Person person, boolean asInstructor) throws Exception {
        StaffService.StaffLink staffLink = (StaffService.StaffLink) send(
                        settings + "/staff",
                        "name",
                        person.name(),
                        "email",
                        person.email(),
                        "instructor",
                        "" + asInstructor)
                .andReturn()
                .getFlashMap()
                .get("issued");
        mvc.perform(post(URI.create(staffLink.link()).getPath() + "/claim").with(as(person)));
        return member(course, person);
    }

    private List<Enrolment> students() {
        return bean(EnrolmentRepository.class).findByCourseIdAndRoleOrderByName(course.id(), Role.STUDENT);
    }

    private String joinPath() throws Exception {
        return URI.create(page(settings, instructor).select("#join-link").val()).getPath();
    }

    private ResultActions join(String path, String id, String email) throws Exception {
        return mvc.perform(post(path)
                .with(asStranger())
                .param("name", "Sample Student")
                .param("rosterId", id)
                .param("email", email)
                .param("password", PASSWORD));
    }

    private ResultActions send(String path, String... fields) throws Exception {
        MockHttpServletRequestBuilder request = post(path).with(as(instructor));
        for (int i = 0; i < fields.length; i += 2) {
            request.param(fields[i], fields[i + 1]);
        }
        return mvc.perform(request);
    }
}

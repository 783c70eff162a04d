package org.tracesheet.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import tools.jackson.databind.JsonNode;

/** Nothing that an instructor can do with a class list or a link opens anyone’s account, or another course. */
class TakeOverTest extends RosterServerTest {

    private static final String CHOSEN = "the instructor chose this";

    @Test
    void listingAnotherCoursesPeopleGivesOnlyNewSeatsHere() throws Exception {
        Course theirs = course();
        for (Person victim : List.of(enrol(theirs, Role.STUDENT), enrol(theirs, Role.INSTRUCTOR), admin())) {
            JsonNode slip = load("", victim.rosterId() + "," + victim.name() + "," + victim.email())
                    .get(0);

            choosePassword(link(slip));

            assertThat(seats())
                    .extracting(Enrolment::accountId)
                    .doesNotContainNull()
                    .doesNotContain(victim.accountId());
            assertThat(bean(EnrolmentRepository.class).findByAccountId(victim.accountId()))
                    .hasSize(1);
            signIn(victim).andExpect(redirectedUrl("/"));
        }
    }

    @Test
    void aResetOfAStudentWhoTeachesElsewhereLeavesThatAccountAlone() throws Exception {
        Course theirs = course();
        Person both = enrol(theirs, Role.INSTRUCTOR);
        mvc.perform(post(link(load("", "1,Sample,").get(0)) + "/claim").with(as(both)));
        long seat = seats().get(0).id();

        choosePassword(link(json(mvc.perform(post(api + "/" + seat + "/link").with(as(teacher))))));

        assertThat(bean(EnrolmentRepository.class)
                        .findByAccountId(seats().get(0).accountId()))
                .extracting(Enrolment::id)
                .containsExactly(seat);
        assertThat(member(theirs, both).role()).isEqualTo(Role.INSTRUCTOR);
        signIn(both).andExpect(redirectedUrl("/"));
    }

    @Test
    void staffAndOtherCoursesSeatsCannotBeListedEditedOrReset() throws Exception {
        Person assistant = enrol(course, Role.ASSISTANT);

        assertThat(load("?links=waiting", "5,Sample," + assistant.email())).isEmpty();
        for (Person other : List.of(assistant, enrol(course(), Role.STUDENT))) {
            String seat = "/" + other.enrolmentId();
            mvc.perform(post(api + seat + "/link").with(as(teacher))).andExpect(status().isNotFound());
            mvc.perform(post(tab + seat + "/link").with(as(teacher))).andExpect(status().isNotFound());
            mvc.perform(patch(api + seat)
                            .contentType(MediaType.APPLICATION_JSON)
                            .content("{\"dropped\":true}")
                            .with(as(teacher)))
                    .andExpect(status().isNotFound());
        }
    }

    @Test
    void anAssistantMayLookAndAStudentMayNot() throws Exception {
        Person assistant = enrol(course, Role.ASSISTANT);
        Person student = enrol(course, Role.STUDENT);

        assertThat(page(tab, assistant).text()).contains(student.name()).doesNotContain("Upload", "Join link");
        mvc.perform(post(api).content("id\n1").with(as(assistant))).andExpect(status().isForbidden());
        mvc.perform(post(tab + "/" + student.enrolmentId() + "/link").with(as(assistant)))
                .andExpect(status().isForbidden());
        mvc.perform(get(tab).with(as(student))).andExpect(status().isForbidden());
    }

    private void choosePassword(String link) throws Exception {
        mvc.perform(post(link).param("password", CHOSEN).with(asStranger())).andExpect(status().is3xxRedirection());
    }

    private ResultActions signIn(Person person) throws Exception {
        return mvc.perform(post("/login")
                .param("username", person.email())
                .param("password", PASSWORD)
                .with(asStranger()));
    }
}

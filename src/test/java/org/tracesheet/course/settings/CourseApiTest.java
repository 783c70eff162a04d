package org.tracesheet.course.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.publishing.WorksheetRepository;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.course.publishing.WorksheetService.VersionSummary;

class CourseApiTest extends ServerTest {

    private static final String SHEET = "title: Borders\ndue: 2027-03-08 23:59\nquestions:\n  - prefix-function\n";

    @Test
    void createsThenUpdatesACourse() throws Exception {
        String path = "/api/courses/" + unique("api-");
        send(path, "{\"title\": \"Strings\", \"time-zone\": \"Asia/Seoul\"}").andExpect(status().isCreated());
        send(path, "{\"title\": \"Words\"}").andExpect(status().isOk());

        mvc.perform(get(path).with(bearer(ADMIN_TOKEN)))
                .andExpect(jsonPath("title").value("Words"))
                .andExpect(jsonPath("time-zone").value("Asia/Seoul"));
    }

    @Test
    void namesAMisspeltKeyOrZoneAndCreatesNothing() throws Exception {
        String path = "/api/courses/" + unique("api-");
        assertThat(detail(send(path, "{\"title\": \"T\", \"timezone\": \"UTC\"}")))
                .contains("time-zone");
        assertThat(detail(send(path, "{\"title\": \"T\", \"time-zone\": \"Seoul\"}")))
                .contains("Asia/Seoul");
        send(path, "{\"title\": ").andExpect(status().isBadRequest());
        mvc.perform(get(path).with(bearer(ADMIN_TOKEN))).andExpect(status().isNotFound());
    }

    @Test
    void onlyItsOwnInstructorsChangeACourse() throws Exception {
        Course course = course();
        Person outsider = enrol(course(), Role.INSTRUCTOR);

        mvc.perform(put("/api/courses/" + course.slug())
                        .with(as(outsider))
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"title\": \"Mine\"}"))
                .andExpect(status().isForbidden());
    }

    @Test
    void anEditIsANewVersionAndLeavesTheOldOneAsItWas() {
        Course course = course();
        LiveWorksheet first = worksheet(course, "borders", SHEET);
        LiveWorksheet same = worksheet(course, "borders", SHEET);
        LiveWorksheet second = worksheet(course, "borders", SHEET.replace("Borders", "Periods"));

        assertThat(List.of(first.version(), same.version(), second.version())).containsExactly(1, 1, 2);
        assertThat(second.id()).isEqualTo(first.id());
        assertThat(bean(WorksheetService.class).getVersion(first.versionId()).title())
                .isEqualTo("Borders");
        assertThat(bean(WorksheetService.class).history(first.id()))
                .extracting(VersionSummary::version, VersionSummary::author, VersionSummary::made)
                .containsExactly(tuple(2, "Admin token", clock.instant()), tuple(1, "Admin token", clock.instant()));
    }

    @Test
    void theRepositoryListsSlugsAndEditedVersionsIncludingWithdrawnWorksheets() {
        Course course = course();
        long once = worksheet(course, "once", SHEET).id();
        worksheet(course, "twice", SHEET);
        long twice =
                worksheet(course, "twice", SHEET.replace("Borders", "Periods")).id();
        bean(WorksheetPublisher.class).withdraw(course.id(), "twice");
        WorksheetRepository repository = bean(WorksheetRepository.class);

        assertThat(repository.findSlugs(List.of(course.id()))).isEqualTo(Map.of(once, "once", twice, "twice"));
        assertThat(repository.findSlugs(List.of())).isEmpty();
        assertThat(repository.findEditedVersions()).containsEntry(twice, 2).doesNotContainKey(once);
    }

    @Test
    void aBrokenWorksheetIsAnsweredWithItsLineAndChangesNothing() throws Exception {
        Course course = course();
        String path = "/api/courses/" + course.slug() + "/worksheets/borders";
        send(path, SHEET).andExpect(status().isCreated());

        send(path, SHEET.replace("due", "dew"))
                .andExpect(status().is(422))
                .andExpect(content().contentTypeCompatibleWith(MediaType.APPLICATION_PROBLEM_JSON))
                .andExpect(jsonPath("errors[0].line").value(2))
                .andExpect(jsonPath("errors[0].column").value(1));
        mvc.perform(get(path).with(bearer(ADMIN_TOKEN))).andExpect(content().string(SHEET));
    }

    @Test
    void deadlinesFollowANewTimeZone() throws Exception {
        Course course = course();
        worksheet(course, "borders", SHEET);

        send("/api/courses/" + course.slug(), "{\"time-zone\": \"Asia/Seoul\"}").andExpect(status().isOk());

        mvc.perform(get("/api/courses/" + course.slug() + "/worksheets").with(bearer(ADMIN_TOKEN)))
                .andExpect(jsonPath("[0].due").value("2027-03-08T14:59:00Z"));
    }

    @Test
    void aZoneThatSkipsADeadlineIsRefused() throws Exception {
        Course course = course();
        worksheet(course, "borders", SHEET.replace("03-08 23:59", "03-28 02:30"));

        send("/api/courses/" + course.slug(), "{\"time-zone\": \"Europe/Berlin\"}")
                .andExpect(status().is(422));

        assertThat(bean(CourseRepository.class)
                        .findById(course.id())
                        .orElseThrow()
                        .zone())
                .isEqualTo(ZoneId.of("UTC"));
    }

    @Test
    void aWithdrawnWorksheetIsKeptAndComesBack() throws Exception {
        Course course = course();
        long id = worksheet(course, "borders", SHEET).id();

        mvc.perform(
                delete("/api/courses/" + course.slug() + "/worksheets/borders").with(bearer(ADMIN_TOKEN)));

        assertThat(bean(WorksheetService.class).get(id).withdrawn()).isTrue();
        assertThat(worksheet(course, "borders", SHEET).withdrawn()).isFalse();
    }

    private ResultActions send(String path, String body) throws Exception {
        return mvc.perform(put(path)
                .with(bearer(ADMIN_TOKEN))
                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                .content(body));
    }

    private static String detail(ResultActions answer) throws Exception {
        return answer.andExpect(status().is(422)).andReturn().getResponse().getContentAsString();
    }
}

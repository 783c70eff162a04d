package org.tracesheet.course.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;

class ExercisesFolderTest extends ServerTest {

    private static final String SHEET = "title: Borders\ndue: 2027-03-08 12:00\nquestions:\n  - prefix-function\n";

    @TempDir
    Path exercises;

    private final String slug = unique("folder-");
    private ExercisesFolderWatcher watcher;

    @BeforeEach
    void startWatching() throws IOException {
        watcher = new ExercisesFolderWatcher(exercises.toString(), bean(CourseFolderLoader.class));
        Files.createDirectory(exercises.resolve(slug));
        write("course.yaml", "title: From a folder\ntime-zone: Asia/Seoul\n");
        write("Week 1.yaml", SHEET);
    }

    @Test
    void aFolderIsACourseThatAdministratorsTeach() throws Exception {
        assertThat(stored().title()).isEqualTo("From a folder");
        assertThat(live().worksheet().rules().due()).contains(Instant.parse("2027-03-08T03:00:00Z"));
        assertThat(member(stored(), admin()).role()).isEqualTo(Role.INSTRUCTOR);
        mvc.perform(get("/courses/" + slug + "/settings").with(as(enrol(course(), Role.INSTRUCTOR))))
                .andExpect(status().isForbidden());
    }

    @Test
    void anAdministratorsListHasItButNotACourseThatAnInstructorMade() throws Exception {
        Person instructor = enrol(course(), Role.INSTRUCTOR);
        String own = unique("own-");
        mvc.perform(post("/new-course")
                        .with(as(instructor))
                        .param("slug", own)
                        .param("title", "T")
                        .param("zone", "UTC"))
                .andExpect(status().isFound());
        Person admin = admin();

        mvc.perform(get("/courses/" + own).with(as(admin))).andExpect(status().isForbidden());
        mvc.perform(get("/api/courses").with(as(admin)))
                .andExpect(jsonPath("[?(@.course == '%s')].role", slug).value("instructor"))
                .andExpect(jsonPath("[?(@.course == '%s')]", own).isEmpty());
    }

    @Test
    void itsWorksheetsAndSettingsCannotBeChangedFromOutside() throws Exception {
        mvc.perform(put("/api/courses/" + slug + "/worksheets/Week-1")
                        .with(bearer(ADMIN_TOKEN))
                        .content(SHEET))
                .andExpect(status().isConflict());
        mvc.perform(post("/courses/" + slug + "/settings")
                        .with(as(admin()))
                        .param("title", "T")
                        .param("zone", "UTC"))
                .andExpect(status().isConflict());
    }

    @Test
    void aChangedFileIsANewVersionAndAnUntouchedOneIsNot() throws IOException {
        write("week-2.yaml", SHEET);
        assertThat(live().version()).isEqualTo(1);

        write("Week 1.yaml", SHEET.replace("Borders", "More borders"));
        assertThat(live().worksheet().title()).isEqualTo("More borders");

        write("course.yaml", "title: From a folder\ntime-zone: UTC\n");
        assertThat(live().worksheet().rules().due()).contains(Instant.parse("2027-03-08T12:00:00Z"));
        assertThat(live().version()).isEqualTo(3);
    }

    @Test
    void aBrokenFileLeavesTheLastGoodVersionLiveAndTellsTheStaff() throws IOException {
        write("Week 1.yaml", SHEET.replace("due", "dew"));
        write("course.yaml", "title: Renamed\ntime-zone: Nowhere\n");

        assertThat(live().version()).isEqualTo(1);
        assertThat(live().withdrawn()).isFalse();
        assertThat(stored().title()).isEqualTo("From a folder");
        assertThat(faultsFor(admin())).hasSize(2).anyMatch(fault -> fault.startsWith("Week 1.yaml:2:1:"));
        assertThat(faultsFor(enrol(stored(), Role.STUDENT))).isEmpty();

        write("Week 1.yaml", SHEET);
        assertThat(faultsFor(admin())).hasSize(1);
    }

    @Test
    void aRemovedFileWithdrawsItsWorksheetUntilItIsBack() throws IOException {
        long id = live().id();
        Files.delete(exercises.resolve(slug).resolve("Week 1.yaml"));
        watcher.poll();
        assertThat(live().withdrawn()).as("an editor may be saving it").isFalse();
        watcher.poll();
        assertThat(live().withdrawn()).isTrue();

        write("Week 1.yaml", SHEET);
        assertThat(live().withdrawn()).isFalse();
        assertThat(live().id()).isEqualTo(id);
    }

    @Test
    void aRemovedFolderLeavesItsCourse() throws IOException {
        FileSystemUtils.deleteRecursively(exercises.resolve(slug));
        watcher.poll();
        watcher.poll();

        assertThat(live().withdrawn()).isTrue();
        assertThat(stored().isInFolder()).isFalse();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(exercises.resolve(slug).resolve(name), text);
        watcher.poll();
        watcher.poll();
    }

    private Course stored() {
        return bean(CourseRepository.class).findBySlug(slug).orElseThrow();
    }

    private LiveWorksheet live() {
        return bean(WorksheetService.class).find(stored().id(), "Week-1").orElseThrow();
    }

    private List<String> faultsFor(Person person) {
        return bean(FolderFaultRepository.class).findMessages(member(stored(), person), Locale.ENGLISH);
    }
}

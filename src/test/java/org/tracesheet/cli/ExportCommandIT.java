package org.tracesheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.config.ScheduledTaskHolder;
import org.tracesheet.ChildJvm;
import org.tracesheet.TracesheetApplication;
import org.tracesheet.account.Account;
import org.tracesheet.account.SignedIn;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.ViewerRepository;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.settings.CourseService;
import org.tracesheet.worksheet.CourseSettings;

class ExportCommandIT {

    @TempDir
    static Path folder;

    private final StringWriter errors = new StringWriter();

    @BeforeAll
    static void storeACourse() {
        try (ConfigurableApplicationContext beans = database()) {
            Viewer teacher = beans.getBean(ViewerRepository.class)
                    .find(new SignedIn(Account.ADMIN_TOKEN_ID, 0))
                    .orElseThrow();
            Course course =
                    beans.getBean(CourseService.class).create("sample", CourseSettings.titled("Sample"), teacher);
            Member author =
                    beans.getBean(MemberService.class).find(teacher, "sample").orElseThrow();
            LiveWorksheet quiz = beans.getBean(WorksheetPublisher.class)
                    .publish(author, "quiz", "title: Quiz\nquestions: [prefix-function]".getBytes(UTF_8));
            Enrolment seat = beans.getBean(EnrolmentRepository.class)
                    .save(new Enrolment(course.id(), Role.STUDENT, "007", "Zoë Sample", null));
            beans.getBean(GradingService.class)
                    .adjust(seat.id(), quiz.id(), old -> new Adjustment(new BigDecimal("0.75"), false));

            assertThat(beans.getBeansOfType(ScheduledTaskHolder.class))
                    .as("schedulers with no web server")
                    .isEmpty();
        }
    }

    @Test
    void writesOnlyTheFileToStandardOutputAndWarningsToStandardError() throws Exception {
        Process export = export("--decimal=comma", "--missing=zero").start();

        assertThat(export.getInputStream().readAllBytes())
                .asString(UTF_8)
                .isEqualTo("\uFEFFid;name;email;Quiz;total\r\n007;Zoë Sample;;0,75;0,75\r\n");
        assertThat(export.getErrorStream().readAllBytes())
                .asString(UTF_8)
                .hasLineCount(1)
                .contains("students can still hand in: Quiz.");
        assertThat(export.waitFor()).isZero();
    }

    @Test
    void besideAServerItWritesAnOutputFileAndPrintsNothing() throws Exception {
        Path file = folder.resolve("grades.csv");
        try (ConfigurableApplicationContext server = database()) {
            assertThat(server.getBean(CourseRepository.class).count()).isOne();
            Process export =
                    export("--output=" + file).redirectErrorStream(true).start();

            assertThat(export.getInputStream().readAllBytes()).asString(UTF_8).isEmpty();
            assertThat(export.waitFor()).isZero();
        }
        assertThat(file).content(UTF_8).endsWith("007,Zoë Sample,,0.75,0.75\r\n");
    }

    @Test
    void anUnknownCourseLeavesTheOutputFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("earlier.csv"), "earlier grades");

        assertThat(run("export", "smaple", "--data=" + data(), "--output=" + file))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(errors.toString()).contains("There is no course called “smaple”. This database has: sample.");
        assertThat(file).hasContent("earlier grades");
    }

    @Test
    void makesNoDatabaseInAMistypedFolder() {
        assertThat(run("export", "sample", "--data=" + folder.resolve("dtaa"))).isEqualTo(Main.BAD_INPUT);
        assertThat(errors.toString()).contains("dtaa");
        assertThat(folder.resolve("dtaa")).doesNotExist();
    }

    /** In a process of its own, since the command and Spring's log both write to the real standard output. */
    private static ProcessBuilder export(String... options) {
        ProcessBuilder command = ChildJvm.of(ChildJvm.QUICK_START, "export", "sample", "--data=" + data());
        command.command().addAll(List.of(options));
        return command;
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(errors), arguments);
    }

    private static Path data() {
        return folder.resolve("data");
    }

    private static ConfigurableApplicationContext database() {
        return new SpringApplicationBuilder(TracesheetApplication.class)
                .web(WebApplicationType.NONE)
                .lazyInitialization(true)
                .run("--tracesheet.data=" + data());
    }
}

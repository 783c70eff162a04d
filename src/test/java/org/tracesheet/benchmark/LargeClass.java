package org.tracesheet.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.TracesheetApplication;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.settings.CourseService;
import org.tracesheet.worksheet.CourseSettings;

/** A course in which everyone has a known score for every question. They are written by SQL, with no submissions. */
record LargeClass(int students, int worksheets, int questions) {

    static final String COURSE = "large";
    static final String TEACHER = "teacher@example.edu";
    static final String PASSWORD = "borders of a word";

    /** {@link #hundredths} in SQL. */
    private static final String POINTS = "mod(cast(e.roster_id as integer) * 7 + q.x * 13, 101) * 0.01";

    static String id(int student) {
        return "%05d".formatted(student);
    }

    static String name(int student) {
        return "Sample " + id(student);
    }

    List<String> byQuestion(int student) {
        return IntStream.range(0, questions)
                .mapToObj(question -> sum(student, question, 1))
                .toList();
    }

    List<String> byWorksheet(int student) {
        return IntStream.range(0, worksheets)
                .mapToObj(sheet -> sum(student, sheet * size(), size()))
                .toList();
    }

    String total(int student) {
        return sum(student, 0, questions);
    }

    void storeIn(Path data) {
        try (ConfigurableApplicationContext beans = new SpringApplicationBuilder(TracesheetApplication.class)
                .web(WebApplicationType.NONE)
                .lazyInitialization(true)
                .run("--tracesheet.data=" + data)) {
            Member teacher = openCourse(beans);
            beans.getBean(EnrolmentRepository.class)
                    .saveAll(IntStream.range(0, students)
                            .mapToObj(student ->
                                    new Enrolment(teacher.courseId(), Role.STUDENT, id(student), name(student), null))
                            .toList());
            for (int sheet = 0; sheet < worksheets; sheet++) {
                int first = sheet * size();
                String yaml = IntStream.range(first, first + size())
                        .mapToObj("  - {id: q%d, kind: prefix-function}\n"::formatted)
                        .collect(Collectors.joining("", "title: Week " + sheet + "\nquestions:\n", ""));
                long id = beans.getBean(WorksheetPublisher.class)
                        .publish(teacher, "week-%03d".formatted(sheet), yaml.getBytes(UTF_8))
                        .id();
                storeScores(beans.getBean(JdbcClient.class), id, first);
            }
        }
    }

    private static Member openCourse(ConfigurableApplicationContext beans) {
        Account account = new Account("Sample Teacher", TEACHER);
        account.makeAdmin();
        beans.getBean(PasswordService.class).set(account, PASSWORD);
        long id = beans.getBean(AccountRepository.class).save(account).id();
        Viewer teacher = new Viewer(id, account.name(), true, true);
        beans.getBean(CourseService.class).create(COURSE, CourseSettings.titled("A large course"), teacher);
        return beans.getBean(MemberService.class).find(teacher, COURSE).orElseThrow();
    }

    private void storeScores(JdbcClient jdbc, long worksheet, int first) {
        String range = "system_range(%d, %d) q".formatted(first, first + size() - 1);
        jdbc.sql("""
                        insert into sitting (enrolment_id, worksheet_id, counts, timed_out, extra_minutes, excused,
                        version, state, points, out_of, shown, answered, running)
                        select e.id, %d, true, false, 0, false, 1, 'SCORED', sum(%s), count(*), true, count(*), false
                        from enrolment e, %s where e.role = 'STUDENT' group by e.id""".formatted(worksheet, POINTS, range)).update();
        jdbc.sql("""
                        insert into question_result (sitting_id, question_id, place, worth, attempts, key_seen, excused,
                        score, perfect, state, points)
                        select t.id, 'q' || q.x, q.x - %1$d + 1, 1, 1, false, false, %2$s, false, 'SCORED', %2$s
                        from sitting t join enrolment e on e.id = t.enrolment_id, %3$s where t.worksheet_id = %4$d
                        order by t.id, q.x""".formatted(first, POINTS, range, worksheet)).update();
    }

    private int size() {
        return questions / worksheets;
    }

    private static String sum(int student, int first, int count) {
        int sum = IntStream.range(first, first + count)
                .map(question -> hundredths(student, question))
                .sum();
        return BigDecimal.valueOf(sum, 2).stripTrailingZeros().toPlainString();
    }

    private static int hundredths(int student, int question) {
        return (student * 7 + question * 13) % 101;
    }
}

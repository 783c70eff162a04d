package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.DatabaseLocation;

/** Two servers that start together on one empty PostgreSQL database. */
class TwoNodesIT {

    private static final int STUDENTS = 12;

    @TempDir
    Path folder;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void endThreads() {
        threads.shutdownNow();
    }

    @Test
    void anExamGoesOnAcrossNodesAndNothingHappensTwice() throws Exception {
        DatabaseLocation data = DatabaseEngine.POSTGRESQL.empty(folder);
        JdbcClient jdbc = JdbcClient.create(data.postgres(ServerProcess.TIMEOUT));
        try (ServerProcess one = new ServerProcess(data);
                ServerProcess other = new ServerProcess(data)) {
            List<HttpStudent> students =
                    SampleExam.create(one, STUDENTS, "time-limit: 60 minutes").students();
            for (HttpStudent student : students) {
                assertThat(student.open(one).autosave(one, 1)).isEqualTo(204);
                assertThat(student.open(other).shown()).isEqualTo(1);
                assertThat(together(
                                List.of(one, other, one, other),
                                node -> student.submit(node, 2).statusCode()))
                        .containsOnly(302);
                assertThat(student.open(one).autosave(other, 3)).isEqualTo(204);
            }

            // Both nodes' deadline schedulers and the students' own requests meet at the same exams.
            List<HttpStudent> early = students.subList(0, STUDENTS / 2);
            runOutOfTime(jdbc, early);
            for (HttpStudent student : early) {
                assertThat(together(
                                List.of(one, other),
                                node -> student.page(node, SampleExam.PATH).text()))
                        .allMatch(text -> text.contains("Time is up"));
            }

            // A node dies with a submission on its way, which is then sent again.
            HttpStudent mover = students.get(STUDENTS - 1).open(one);
            threads.submit(() -> mover.submit(one, 3));
            one.kill();
            assertThat(mover.submit(other, 3).statusCode()).isEqualTo(302);

            runOutOfTime(jdbc, students.subList(STUDENTS / 2, STUDENTS));
            await().atMost(ServerProcess.TIMEOUT).until(() -> count(jdbc, "sitting where timed_out") == STUDENTS);

            for (HttpStudent student : students) {
                assertThat(SampleExam.submitted(jdbc, student)).containsExactly(2L, 3L);
            }
            assertThat(count(jdbc, "submission where collected")).isEqualTo(STUDENTS - 1);
            assertThat(count(jdbc, "question_result where attempts = 2")).isEqualTo(STUDENTS);
            // A cookie from the days on H2, which as Base64 stands for NUL characters.
            HttpRequest returning = SampleExam.request(other, SampleExam.PATH)
                    .header("Cookie", "JSESSIONID=AAAA07C1D2E3F4A5B6C7D8E9F0A1B2C3")
                    .build();
            assertThat(SampleExam.HTTP
                            .send(returning, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .firstValue("Location"))
                    .hasValueSatisfying(location -> assertThat(location).contains("/login"));

            // A second try that only a constraint had stopped would show here.
            assertThat(one.output() + other.output()).doesNotContain("WARN", "ERROR");
        }
    }

    private interface Request<T> {
        T sendTo(ServerProcess node) throws Exception;
    }

    private <T> List<T> together(List<ServerProcess> nodes, Request<T> request) throws Exception {
        List<T> answers = new ArrayList<>();
        for (Future<T> answer : nodes.stream()
                .map(node -> threads.submit(() -> request.sendTo(node)))
                .toList()) {
            answers.add(answer.get());
        }
        return answers;
    }

    /** The nodes run on the real clock, so the exams are moved into the past instead. */
    private static void runOutOfTime(JdbcClient jdbc, List<HttpStudent> students) {
        jdbc.sql("""
                update sitting set started = started - interval '2 hours', wakes = wakes - interval '2 hours'
                where enrolment_id in (select id from enrolment where roster_id in (:ids))""")
                .param("ids", students.stream().map(HttpStudent::id).toList())
                .update();
    }

    private static int count(JdbcClient jdbc, String rows) {
        return jdbc.sql("select count(*) from " + rows).query(Integer.class).single();
    }
}

package org.tracesheet.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.ServerTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A course with one exam, set through a node's API, and its students, who have all started it. */
public record SampleExam(List<HttpStudent> students) {

    public static final String PATH = "/courses/sample/worksheets/exam";
    static final String QUESTION = PATH + "/questions/1";

    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The first question has a cell for each digit of a number, so that no two answers need be alike. */
    public static SampleExam create(ServerProcess node, int size, String rules)
            throws IOException, InterruptedException {
        api(
                node,
                "PUT",
                "/api/courses/sample",
                "application/json",
                "{\"title\":\"Sample course\",\"time-zone\":\"UTC\"}");
        publish(node, rules);
        String roster = IntStream.range(0, size)
                .mapToObj(n -> "%s,Sample Student %d,s%d@example.edu\n".formatted(HttpStudent.id(n), n, n))
                .collect(Collectors.joining("", "id,name,email\n", ""));
        List<HttpStudent> students = new ArrayList<>();
        for (JsonNode seat :
                new JsonMapper().readTree(api(node, "POST", "/api/courses/sample/roster", "text/csv", roster))) {
            HttpStudent student = new HttpStudent(seat.path("id").asString());
            student.claim(node, URI.create(seat.path("sign-in-link").asString()).getPath());
            student.start(node);
            students.add(student);
        }
        return new SampleExam(students);
    }

    static void publish(ServerProcess node, String rules) throws IOException, InterruptedException {
        api(node, "PUT", "/api" + PATH, "application/yaml", """
                title: Sample exam
                mode: exam
                %s
                questions:
                  - kind: prefix-function
                    pattern: abacabaab
                    ask: [table]
                  - kind: levenshtein
                    source: alphabet
                    target: algebras
                """.formatted(rules));
    }

    public static String grades(ServerProcess node) throws IOException, InterruptedException {
        return api(node, "GET", "/api/courses/sample/grades.csv", "text/plain", "");
    }

    static int health(ServerProcess node) throws IOException, InterruptedException {
        return HTTP.send(request(node, "/actuator/health").build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    /** The numbers in a student's stored submissions, in the order of their attempts. */
    public static List<Long> submitted(JdbcClient jdbc, HttpStudent student) {
        return jdbc.sql("""
                select b.typed from submission b join question_result r on r.id = b.result_id
                join sitting s on s.id = r.sitting_id join enrolment e on e.id = s.enrolment_id
                where e.roster_id = ? order by b.number""")
                .param(student.id())
                .query((row, n) -> {
                    Map<String, String> cells = new TreeMap<>();
                    new JsonMapper()
                            .readTree(row.getString(1))
                            .forEachEntry((name, text) -> cells.put(name, text.asString()));
                    return Long.valueOf(String.join("", cells.values()));
                })
                .list();
    }

    static HttpRequest.Builder request(ServerProcess node, String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + node.port() + path))
                .timeout(ServerProcess.TIMEOUT);
    }

    public static String api(ServerProcess node, String method, String path, String type, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> answer = HTTP.send(
                request(node, path)
                        .header("Authorization", "Bearer " + ServerTest.ADMIN_TOKEN)
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 201);
        return answer.body();
    }
}

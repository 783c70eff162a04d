package org.tracesheet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.jar.HttpStudent;
import org.tracesheet.jar.SampleExam;
import org.tracesheet.jar.ServerProcess;
import org.tracesheet.kind.Kinds;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Fills a server with a term's work: an exam under way, every bundled worksheet answered, and a quiz with a mark by
 * hand, a regrade, an override, an excusal and an extension.
 */
record SampleTerm(ServerProcess node) {

    static final long EXAM_SUBMISSION = 1012320;
    static final long EXAM_DRAFT = 1012323;

    private static final String COURSE = "/courses/sample";
    private static final String QUIZ = """
            title: Quiz
            due: 2099-01-01
            questions:
              - {id: pick, kind: choice, prompt: Which is a border of abab?, options: [a, ab, aba], correct: %s}
              - {id: why, kind: free-text, prompt: Why?, rubric: [Names the prefix, Names the suffix], points: 2}
            """;

    /** Returns what the API then answers, by path. */
    ObjectNode write() throws IOException, InterruptedException {
        List<HttpStudent> students = SampleExam.create(node, 3, "").students();
        HttpStudent first = students.get(0).open(node);
        assertThat(first.submit(node, EXAM_SUBMISSION).statusCode()).isEqualTo(302);
        assertThat(first.autosave(node, EXAM_DRAFT)).isEqualTo(204);

        try (Stream<Path> files = Files.list(Path.of("exercises/string-algorithms"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".yaml", "");
                if (!name.equals("course")) {
                    api("PUT", COURSE + "/worksheets/" + name, Files.readString(file));
                    answerAll(students.get(1), name);
                }
            }
        }
        api("PUT", COURSE + "/worksheets/quiz", QUIZ.formatted("a"));
        answerAll(students.get(1), "quiz");
        answerAll(students.get(2), "quiz");
        changeQuizGrades(seat(students.get(1)), seat(students.get(2)));
        return responses(students);
    }

    /** Submits the key to each problem; to every third, with one field left blank. */
    private void answerAll(HttpStudent student, String worksheet) throws IOException, InterruptedException {
        List<String> questions =
                student.page(node, COURSE + "/worksheets/" + worksheet).select("a[href*=/questions/]").stream()
                        .map((Element link) -> link.attr("href"))
                        .distinct()
                        .toList();
        assertThat(questions).isNotEmpty();
        for (String question : questions) {
            long handout = student.open(node, question).handoutId();
            TreeMap<String, String> answer = new TreeMap<>(key(student, handout));
            if (handout % 3 == 0 && answer.size() > 1) {
                answer.pollLastEntry();
            }
            assertThat(student.submit(node, answer).statusCode()).as(question).isEqualTo(302);
        }
    }

    private Map<String, String> key(HttpStudent student, long handoutId) throws IOException, InterruptedException {
        JsonNode handout = api("GET", personPath(student), "")
                .get("handouts")
                .valueStream()
                .filter(row -> row.get("id").asLong() == handoutId)
                .findFirst()
                .orElseThrow();
        String kind = handout.get("kind").asString();
        Problem problem = Given.read(Kinds.named(kind), handout.get("given")).pose();
        return kind.equals("free-text")
                ? Map.of(problem.parts().get(0).fields().get(0), "It starts and ends with “ab”.\nSo ε ⊐ ab.")
                : problem.readJson(problem.key()).fields();
    }

    private void changeQuizGrades(long seat, long otherSeat) throws IOException, InterruptedException {
        long unmarked = api("POST", COURSE + "/marking/next?worksheet=quiz&question=why", "")
                .at("/submission/id")
                .asLong();
        api("PUT", COURSE + "/marking/" + unmarked, "{\"met\": [1], \"comment\": \"Half of it.\"}");
        api("PUT", COURSE + "/worksheets/quiz", QUIZ.formatted("ab"));
        api("POST", COURSE + "/worksheets/quiz/regrades", "{\"version\": 2, \"reason\": \"Wrong key\"}");
        api(
                "POST",
                COURSE + "/gradebook/students/" + otherSeat + "/quiz",
                "{\"action\": \"override\", \"question\": \"why\", \"points\": 1.25, \"reason\": \"Said aloud\"}");
        api(
                "POST",
                COURSE + "/gradebook/students/" + otherSeat + "/kmp",
                "{\"action\": \"excuse\", \"reason\": \"Ill\"}");
        api("PUT", COURSE + "/worksheets/quiz/extensions/" + seat, "{\"due\": \"2099-02-01T12:00:00Z\"}");
    }

    private ObjectNode responses(List<HttpStudent> students) throws IOException, InterruptedException {
        List<String> paths = new ArrayList<>(Stream.of(
                        "/roster",
                        "/worksheets",
                        "/gradebook",
                        "/gradebook?worksheet=quiz",
                        "/gradebook/log",
                        "/marking",
                        "/worksheets/quiz/extensions",
                        "/worksheets/quiz/regrades",
                        "/worksheets/quiz/insight")
                .map(path -> COURSE + path)
                .toList());
        for (HttpStudent student : students) {
            paths.add(personPath(student));
            paths.add(COURSE + "/gradebook/students/" + seat(student) + "/quiz");
        }
        ObjectNode responses = JsonMapper.shared().createObjectNode();
        for (String path : paths) {
            responses.set(path, api("GET", path, ""));
        }
        return responses;
    }

    private long seat(HttpStudent student) throws IOException, InterruptedException {
        return person(student).at("/seats/0/id").asLong();
    }

    private String personPath(HttpStudent student) throws IOException, InterruptedException {
        return "/people/" + person(student).get("id").asString();
    }

    private JsonNode person(HttpStudent student) throws IOException, InterruptedException {
        return api("GET", "/people?called=" + student.id(), "").get(0);
    }

    private JsonNode api(String method, String path, String body) throws IOException, InterruptedException {
        String type = body.startsWith("{") ? "application/json" : "application/yaml";
        return JsonMapper.shared().readTree(SampleExam.api(node, method, "/api" + path, type, body));
    }
}

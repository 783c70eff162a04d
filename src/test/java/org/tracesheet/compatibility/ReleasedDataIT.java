package org.tracesheet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.compatibility.SampleTerm.EXAM_DRAFT;
import static org.tracesheet.compatibility.SampleTerm.EXAM_SUBMISSION;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.jar.HttpStudent;
import org.tracesheet.jar.SampleExam;
import org.tracesheet.jar.ServerProcess;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.DatabaseLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Every data folder and backup that a release wrote must open whole. CONTRIBUTING.md says how to add one. */
class ReleasedDataIT {

    private static final Path RELEASES = Path.of("src/test/resources/old-data");
    private static final String H2_FILE = "tracesheet.mv.db.gz";
    private static final String BACKUP = "tracesheet.backup";
    private static final String GRADES = "grades.csv";
    private static final String RESPONSES = "responses.json";

    @TempDir
    Path folder;

    @BeforeAll
    static void writeIfAsked(@TempDir Path folder) throws Exception {
        String name = System.getProperty("write-data");
        if (name == null) {
            return;
        }
        Path release = Files.createDirectories(RELEASES.resolve(name));
        DatabaseLocation data = DatabaseLocation.h2(folder);
        try (ServerProcess node = new ServerProcess(data)) {
            Files.writeString(
                    release.resolve(RESPONSES), new SampleTerm(node).write().toPrettyString());
            Files.writeString(release.resolve(GRADES), SampleExam.grades(node));
            node.stop();
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(release.resolve(H2_FILE)))) {
            Files.copy(data.h2File(), out);
        }
        assertThat(ServerProcess.run(data, "backup", release.resolve(BACKUP)).status())
                .isZero();
    }

    static Stream<Path> releases() {
        return Stream.of(RELEASES.toFile().listFiles()).map(File::toPath).sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsFolderOpensWhole(Path release) throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(release.resolve(H2_FILE)))) {
            Files.copy(in, data.h2File());
        }
        try (ServerProcess node = new ServerProcess(data)) {
            assertThat(SampleExam.grades(node)).isEqualTo(Files.readString(release.resolve(GRADES)));
            // The two oldest folders hold only the exam.
            if (Files.exists(release.resolve(RESPONSES))) {
                assertTheApiAnswersAsItDid(node, JsonMapper.shared().readTree(release.resolve(RESPONSES)));
            }
            assertTheExamGoesOn(node);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestores(Path release) throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        Backups.restore(release.resolve(BACKUP), data);
        assertThat(DatabaseEngine.<List<Long>>ask(
                        data, jdbc -> SampleExam.submitted(jdbc, new HttpStudent(HttpStudent.id(0)))))
                .containsExactly(EXAM_SUBMISSION);
    }

    /** An object may have gained fields since. Every stored submission must also still be posed and marked. */
    private static void assertTheApiAnswersAsItDid(ServerProcess node, JsonNode responses) throws Exception {
        for (Map.Entry<String, JsonNode> response : responses.properties()) {
            String path = response.getKey();
            JSONAssert.assertEquals(
                    path, response.getValue().toString(), get(node, path), JSONCompareMode.STRICT_ORDER);
            for (JsonNode submission : response.getValue().path("submissions")) {
                JsonNode shown = JsonMapper.shared()
                        .readTree(get(node, "/courses/sample/gradebook/submissions/" + submission.get("id")));
                assertThat(shown.get("typed")).isEqualTo(submission.get("typed"));
            }
        }
    }

    private static void assertTheExamGoesOn(ServerProcess node) throws Exception {
        HttpStudent student = new HttpStudent(HttpStudent.id(0)).signIn(node).open(node);
        assertThat(student.shown()).isEqualTo(EXAM_DRAFT);
        Document history = student.page(node, SampleExam.PATH + "/submissions");
        String past = history.expectFirst("a[href*=/submissions/]").attr("href");
        List<String> cells = student.page(node, past).select("td .value").eachText();
        assertThat(Long.parseLong(String.join("", cells))).isEqualTo(EXAM_SUBMISSION);
        assertThat(student.submit(node, EXAM_DRAFT).statusCode()).isEqualTo(302);
    }

    private static String get(ServerProcess node, String path) throws Exception {
        return SampleExam.api(node, "GET", "/api" + path, "text/plain", "");
    }
}

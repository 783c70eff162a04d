package org.tracesheet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.jar.HttpStudent;
import org.tracesheet.jar.SampleExam;
import org.tracesheet.jar.ServerProcess;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.DatabaseLocation;

/**
 * Every data folder that a released version wrote must open whole. To add the present version's, run
 * {@code ./mvnw -Dquick verify -Dit.test=ReleasedDataIT -Dwrite-data=VERSION}.
 */
class ReleasedDataIT {

    private static final Path KEPT = Path.of("src/test/resources/old-data");
    private static final String GRADES = "grades.csv";
    private static final long FIRST_ANSWER = 1012320;
    private static final long DRAFT = 1012323;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeIfAsked(@TempDir Path folder) throws Exception {
        String version = System.getProperty("write-data");
        if (version == null) {
            return;
        }
        Path kept = Files.createDirectories(KEPT.resolve(version));
        DatabaseLocation data = DatabaseLocation.h2(folder);
        try (ServerProcess node = ServerProcess.packed(data)) {
            HttpStudent student = SampleExam.set(node, 2, "").students().get(0).open(node);
            assertThat(student.submit(node, FIRST_ANSWER).statusCode()).isEqualTo(302);
            assertThat(student.autosave(node, DRAFT)).isEqualTo(204);
            Files.writeString(kept.resolve(GRADES), SampleExam.grades(node));
            node.stop();
        }
        Backups.save(data, kept.resolve("tracesheet.backup"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(kept.resolve("tracesheet.mv.db.gz")))) {
            Files.copy(data.h2File(), out);
        }
    }

    static Stream<Path> versions() {
        return Stream.of(KEPT.toFile().listFiles()).map(File::toPath).sorted();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void itsFolderOpensWhole(Path kept) throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(kept.resolve("tracesheet.mv.db.gz")))) {
            Files.copy(in, data.h2File());
        }
        try (ServerProcess node = ServerProcess.packed(data)) {
            assertThat(SampleExam.grades(node)).isEqualTo(Files.readString(kept.resolve(GRADES)));
            HttpStudent student =
                    new HttpStudent(HttpStudent.id(0)).signIn(node).open(node);
            assertThat(student.shown()).isEqualTo(DRAFT);
            Document history = student.page(node, SampleExam.PATH + "/submissions");
            String past = history.expectFirst("a[href*=/submissions/]").attr("href");
            List<String> cells = student.page(node, past).select("td .value").eachText();
            assertThat(Long.parseLong(String.join("", cells))).isEqualTo(FIRST_ANSWER);
            assertThat(student.submit(node, DRAFT).statusCode()).isEqualTo(302);
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void itsBackupRestores(Path kept) throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        Backups.restore(kept.resolve("tracesheet.backup"), data);
        assertThat(DatabaseEngine.<List<Long>>ask(
                        data, jdbc -> SampleExam.submitted(jdbc, new HttpStudent(HttpStudent.id(0)))))
                .containsExactly(FIRST_ANSWER);
    }
}

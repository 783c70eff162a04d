package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.SampleRows;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.DatabaseLocation;

/** The packaged jar's commands and refusals, beside a server that is running. */
class CommandsIT {

    @TempDir
    Path folder;

    @Test
    void aCourseMovesFromH2ToPostgresAndBackWhileBothAreServing() throws Exception {
        DatabaseLocation h2 = DatabaseEngine.H2.empty(folder);
        DatabaseLocation postgres = DatabaseEngine.POSTGRESQL.empty(folder);
        DatabaseLocation back = DatabaseEngine.H2.empty(folder);
        Path file = folder.resolve("nightly.backup");
        HttpStudent student;
        String grades;
        try (ServerProcess node = ServerProcess.packed(h2)) {
            student = SampleExam.create(node, 2, "").students().get(0).open(node);
            student.submit(node, 1012323);
            student.autosave(node, 42);
            grades = SampleExam.grades(node);

            assertThat(done(h2, "backup", file)).startsWith("Saved ");
            assertThat(done(h2, "export", "sample")).endsWith(grades);
            assertRefused(ServerProcess.run(h2, "serve", "--port=0"), "Another Tracesheet is using the data folder");
            assertRefused(ServerProcess.run(h2, "restore", file), "Another Tracesheet is using the data folder");
            assertThat(student.autosave(node, 43)).isEqualTo(204);
        }

        assertThat(done(postgres, "restore", file)).startsWith("Restored ");
        try (ServerProcess node = new ServerProcess(postgres)) {
            assertThat(SampleExam.grades(node)).isEqualTo(grades);
            assertThat(student.signIn(node).open(node).shown()).isEqualTo(42);
            assertThat(student.submit(node, 44).statusCode()).isEqualTo(302);
            done(postgres, "backup", file);
        }

        Backups.restore(file, back);
        assertThat(DatabaseEngine.<List<Long>>ask(back, jdbc -> SampleExam.submitted(jdbc, student)))
                .containsExactly(1012323L, 44L);
    }

    @Test
    void aPortInUseAndANewerSchemaAreEachRefusedInOneLine() throws Exception {
        DatabaseLocation data = DatabaseEngine.H2.empty(folder);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertRefused(
                    ServerProcess.run(data, "serve", "--port=" + taken.getLocalPort()),
                    "Port " + taken.getLocalPort() + " is in use");
        }
        SampleRows.pretendALaterVersionRan(data);
        assertRefused(ServerProcess.run(data, "serve", "--port=0"), "A newer Tracesheet has upgraded this database");
    }

    private static String done(DatabaseLocation data, Object... arguments) throws Exception {
        ServerProcess.CommandResult result = ServerProcess.run(data, arguments);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    private static void assertRefused(ServerProcess.CommandResult result, String start) {
        assertThat(result.output()).startsWith(start).hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
    }
}

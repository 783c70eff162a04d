package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's commands and refusals, beside a server that is running. */
class CommandsIT {

    @TempDir
    Path folder;

    @Test
    void aCourseMovesFromH2ToPostgresAndBackWhileBothAreServing() throws Exception {
        Location h2 = Engine.H2.empty(folder);
        Location postgres = Engine.POSTGRESQL.empty(folder);
        Location back = Engine.H2.empty(folder);
        Path file = folder.resolve("nightly.backup");
        Student student;
        String grades;
        try (Node node = new Node(h2)) {
            student = Exam.set(node, 2, "").students().get(0).open(node);
            student.submit(node, 1012323);
            student.autosave(node, 42);
            grades = Exam.grades(node);

            assertThat(done(h2, "backup", file)).startsWith("Saved ");
            assertThat(done(h2, "export", "sample")).endsWith(grades);
            assertRefused(Node.run(h2, "serve", "--port=0"), "Another Tracesheet is using the data folder");
            assertRefused(Node.run(h2, "restore", file), "Another Tracesheet is using the data folder");
            assertThat(student.autosave(node, 43)).isEqualTo(204);
        }

        assertThat(done(postgres, "restore", file)).startsWith("Restored ");
        try (Node node = new Node(postgres)) {
            assertThat(Exam.grades(node)).isEqualTo(grades);
            assertThat(student.signIn(node).open(node).shown()).isEqualTo(42);
            assertThat(student.submit(node, 44).statusCode()).isEqualTo(302);
            done(postgres, "backup", file);
        }

        Backups.restore(file, back);
        assertThat(Engine.<List<Long>>ask(back, jdbc -> Exam.submitted(jdbc, student)))
                .containsExactly(1012323L, 44L);
    }

    @Test
    void aPortInUseAndANewerSchemaAreEachRefusedInOneLine() throws Exception {
        Location data = Engine.H2.empty(folder);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertRefused(
                    Node.run(data, "serve", "--port=" + taken.getLocalPort()),
                    "Port " + taken.getLocalPort() + " is in use");
        }
        SchemaTest.pretendALaterVersionRan(data);
        assertRefused(Node.run(data, "serve", "--port=0"), "A newer Tracesheet has upgraded this database");
    }

    private static String done(Location data, Object... arguments) throws Exception {
        Node.Result result = Node.run(data, arguments);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    private static void assertRefused(Node.Result result, String start) {
        assertThat(result.output()).startsWith(start).hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
    }
}

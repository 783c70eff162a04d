package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

/** Kills the server under load, again and again, on data that lives on. {@code -Dkills=100} makes the long run. */
class KillIT {

    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int STUDENTS = 8;

    private interface Step {
        void take() throws IOException;
    }

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong numbers = new AtomicLong();
    private final AtomicLong drafts = new AtomicLong();
    private final AtomicLong submissions = new AtomicLong();
    private volatile boolean killing;

    @AfterEach
    void endThreads() {
        threads.shutdownNow();
    }

    @Test
    void nothingAcknowledgedIsLostOnH2() throws Exception {
        killRepeatedly(DatabaseLocation.h2(folder), () -> {}, () -> {});
    }

    @Test
    void nothingAcknowledgedIsLostWhenPostgresIsKilledToo() throws Exception {
        try (KillablePostgres postgres = new KillablePostgres(folder)) {
            killRepeatedly(postgres.location(), postgres::kill, postgres::start);
        }
    }

    private void killRepeatedly(DatabaseLocation data, Step killDatabase, Step startDatabase) throws Exception {
        Random random = new Random(1);
        List<Client> clients = new ArrayList<>();
        for (int kills = 0; kills <= KILLS; kills++) {
            try (ServerProcess node = new ServerProcess(data)) {
                if (kills == 0) {
                    SampleExam.create(node, STUDENTS, "")
                            .students()
                            .forEach(student -> clients.add(new Client(student)));
                }
                for (Client client : clients) {
                    client.checkDraft(node, data.isH2());
                }
                if (kills == KILLS) {
                    return;
                }
                killing = false;
                long enough = drafts.get() + 20 + random.nextInt(200);
                List<Future<Void>> working = clients.stream()
                        .map(client -> threads.submit(() -> client.work(node)))
                        .toList();
                await().atMost(ServerProcess.TIMEOUT)
                        .pollInterval(Duration.ofMillis(5))
                        .until(() -> drafts.get() >= enough || working.stream().anyMatch(Future::isDone));
                killing = true;
                for (Step kill :
                        kills % 2 == 0 ? List.of(killDatabase, node::kill) : List.of(node::kill, killDatabase)) {
                    kill.take();
                }
                for (Future<Void> one : working) {
                    one.get();
                }
            }
            startDatabase.take();
            checkSubmissions(data, clients);
            System.out.printf(
                    "%d kills, %d drafts and %d submissions acknowledged%n",
                    kills + 1, drafts.get(), submissions.get());
        }
    }

    /** H2 is read in a copy, so that the server itself has to recover the file as the kill left it. */
    private void checkSubmissions(DatabaseLocation data, List<Client> clients) throws IOException {
        DatabaseLocation read =
                data.isH2() ? DatabaseLocation.h2(Files.createDirectories(folder.resolve("copy"))) : data;
        if (data.isH2()) {
            Files.copy(data.h2File(), read.h2File(), StandardCopyOption.REPLACE_EXISTING);
        }
        try (Database database = new Database(read)) {
            JdbcClient jdbc = JdbcClient.create(database.connections());
            assertThat(jdbc.sql("""
                                    select id from question_result r
                                    where attempts <> (select count(*) from submission where result_id = r.id)""").query().listOfRows())
                    .as("questions with half of a submission")
                    .isEmpty();
            for (Client client : clients) {
                List<Long> stored = SampleExam.submitted(jdbc, client.student);
                assertThat(stored).doesNotHaveDuplicates().isSorted().containsAll(client.submitted);
            }
        }
    }

    /** Types a new number at each request, and remembers what the server has answered for. */
    private final class Client {

        private final HttpStudent student;
        private final List<Long> submitted = new ArrayList<>();
        private long acknowledged;
        private long sent;

        Client(HttpStudent student) {
            this.student = student;
        }

        void checkDraft(ServerProcess node, boolean signedOut) throws IOException, InterruptedException {
            long shown = (signedOut ? student.signIn(node) : student).open(node).shown();
            assertThat(shown).as("the draft of " + student.id()).isIn(acknowledged, sent);
            acknowledged = shown;
        }

        Void work(ServerProcess node) throws InterruptedException, IOException {
            try {
                while (send(node)) {
                    acknowledged = sent;
                }
            } catch (IOException cutOff) {
                if (!killing) {
                    throw cutOff;
                }
            }
            return null;
        }

        private boolean send(ServerProcess node) throws IOException, InterruptedException {
            sent = numbers.incrementAndGet();
            boolean submits = sent % 4 == 0;
            int status = submits ? student.submit(node, sent).statusCode() : student.autosave(node, sent);
            if (killing && status == 503) {
                return false;
            }
            assertThat(status).as(node::output).isEqualTo(submits ? 302 : 204);
            if (submits) {
                submitted.add(sent);
            }
            (submits ? submissions : drafts).incrementAndGet();
            return true;
        }
    }
}

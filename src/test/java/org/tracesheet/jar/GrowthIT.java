package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.storage.database.DatabaseLocation;

/**
 * H2 writes a new chunk at each commit, and must reuse the old ones' space. {@code -Dautosaves=100000} makes the long
 * run.
 */
class GrowthIT {

    private static final int AUTOSAVES = Integer.getInteger("autosaves", 3000);
    private static final int STUDENTS = 50;
    private static final int AT_ONCE = 10;
    private static final long MAX_BYTES = 8 << 20;

    @Test
    void autosavesDoNotGrowTheFile(@TempDir Path folder) throws Exception {
        DatabaseLocation data = DatabaseLocation.h2(folder);
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        AtomicLong peak = new AtomicLong();
        try (ServerProcess node = new ServerProcess(data)) {
            List<HttpStudent> students = SampleExam.create(node, STUDENTS, "").students();
            for (HttpStudent student : students) {
                student.open(node, SampleExam.PATH + "/questions/2");
            }
            for (int saved = STUDENTS; saved <= AUTOSAVES; saved += STUDENTS) {
                long number = saved;
                List<Callable<Integer>> round = students.stream()
                        .<Callable<Integer>>map(student -> () -> student.autosave(node, number))
                        .toList();
                for (Future<Integer> status : threads.invokeAll(round)) {
                    assertThat(status.get()).isEqualTo(204);
                }
                peak.accumulateAndGet(Files.size(data.h2File()), Math::max);
                if (saved % 1000 == 0) {
                    System.out.printf(
                            "%d autosaves: %d bytes, at most %d%n", saved, Files.size(data.h2File()), peak.get());
                }
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(peak).hasValueLessThan(MAX_BYTES);
    }
}

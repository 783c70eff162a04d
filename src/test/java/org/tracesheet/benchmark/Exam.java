package org.tracesheet.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.benchmark.Timetable.Action;
import tools.jackson.databind.json.JsonMapper;

/**
 * Everyone starts within 20 seconds and autosaves every 5. From the 30th second all finish within 10: half press
 * Submit, and half hand in, which submits their last draft.
 */
final class Exam {

    static final String YAML = """
            mode: exam
            time-limit: 60
            questions: [levenshtein, prefix-function, borders, kmp-trace, z-values]
            """;

    private static final double STARTING = 20;
    private static final double FINISHING = 10;
    private static final double FIRST_FINISH = 30;
    private static final double AUTOSAVE = 5;

    private final Timetable waits;
    private final long history;
    private final Duration processor;

    Exam(Cohort cohort, String slug) throws IOException {
        history = cohort.count("submissions");
        cohort.publish(slug, YAML);
        List<Student> students = cohort.students();
        students.parallelStream().forEach(student -> student.openExam(slug));
        Duration before = cohort.server().processorTime();
        waits = new Timetable(IntStream.range(0, students.size())
                .mapToObj(n -> plan(students.get(n), (double) n / students.size(), n % 2 == 0))
                .toList());
        processor = cohort.server().processorTime().minus(before);
        assertNothingLost(cohort, slug);
    }

    /** How many times this exam's waits and work are those of another. */
    String against(Exam other) {
        return "median %.2f times, p99 %.2f times, processor time %.2f times"
                .formatted(
                        waits.ofAll().percentile(50) / other.waits.ofAll().percentile(50),
                        waits.ofAll().percentile(99) / other.waits.ofAll().percentile(99),
                        (double) processor.toMillis() / other.processor.toMillis());
    }

    @Override
    public String toString() {
        return Stream.of("start", "autosave", "submit", "hand in")
                .map(name -> "\n  " + name + ": " + waits.of(name))
                .collect(Collectors.joining(
                        "",
                        "%d earlier submissions, nothing lost, %.1f s of processor time\n  all: %s"
                                .formatted(history, processor.toMillis() / 1e3, waits.ofAll()),
                        ""));
    }

    private static List<Action> plan(Student student, double turn, boolean pressesSubmit) {
        double start = turn * STARTING;
        double finish = FIRST_FINISH + turn * FINISHING;
        List<Action> plan = new ArrayList<>(List.of(new Action("start", start, student::start)));
        for (double second = start + AUTOSAVE; second < finish; second += AUTOSAVE) {
            plan.add(new Action("autosave", second, student::autosave));
        }
        plan.add(
                pressesSubmit
                        ? new Action("submit", finish, student::submit)
                        : new Action("hand in", finish, student::handIn));
        return plan;
    }

    /** Everyone has exactly one submission, and it is the last answer that they sent. */
    private static void assertNothingLost(Cohort cohort, String slug) throws IOException {
        JsonMapper json = new JsonMapper();
        Map<String, Integer> stored = json.readTree(cohort.ask("answers/" + slug, ""))
                .valueStream()
                .collect(Collectors.toMap(
                        row -> row.path("student").asString(),
                        row -> json.readTree(row.path("typed").asString())
                                .path(Matrix.LAST_CELL)
                                .asInt()));
        assertThat(stored).isEqualTo(cohort.students().stream().collect(Collectors.toMap(Student::id, Student::slip)));
    }
}

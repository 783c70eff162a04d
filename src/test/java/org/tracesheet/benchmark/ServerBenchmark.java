package org.tracesheet.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.benchmark.Timetable.Action;
import org.tracesheet.jar.PackagedJar;

/** Measures the packaged jar, and fails on a wrong reply, never on a slow one. See {@code docs/performance.md}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServerBenchmark {

    private static final int STUDENTS = Integer.getInteger("students", 2000);
    private static final String DRILL = "mode: practice\nfresh-problems: false\nquestions: [levenshtein]\n";
    private static final Pattern IMPORT = Pattern.compile("from \"\\./([\\w-]+\\.js)\"");

    @TempDir
    static Path home;

    private final List<String> figures = new ArrayList<>();
    private Server server;
    private Cohort cohort;

    @Test
    @Order(1)
    void start(@TempDir Path folder) throws IOException, InterruptedException {
        for (String data : List.of("a new data folder", "that folder again", "that folder again")) {
            timeStart(data, folder, "-jar", Server.JAR);
        }
        String jar = PackagedJar.unpackInto(folder.resolve("app"));
        timeStart(
                "unpacked, and archiving its classes", folder, "-XX:ArchiveClassesAtExit=app/classes.jsa", "-jar", jar);
        timeStart("with that archive", folder, "-XX:SharedArchiveFile=app/classes.jsa", "-jar", jar);
    }

    @Test
    @Order(2)
    void practice() throws IOException {
        Server server = server();
        AtomicLong seeds = new AtomicLong();
        Rate pages = new Rate(server, n -> {
            Client visitor = server.client();
            return () -> {
                String path = "/practice/levenshtein?seed=" + seeds.incrementAndGet();
                String page = visitor.get(path).showing(path).body();
                assertThat(Matrix.count("data-spot=\"matrix.", page)).isGreaterThanOrEqualTo(64);
            };
        });
        Rate health = new Rate(server, n -> {
            Client visitor = server.client();
            return () -> visitor.get("/actuator/health").showing("\"UP\"");
        });
        report("practice page against health: " + Rate.compare(pages, health, 25));
    }

    @Test
    @Order(3)
    void exam() throws IOException {
        report("first exam since the start: " + new Exam(cohort(), "first"));
        Exam usual = new Exam(cohort, "second");
        report("exam: " + usual);
        for (int copy = 0; cohort.count("submissions") < 10L * STUDENTS; copy++) {
            cohort.publish("past-" + copy, Exam.YAML);
            cohort.ask("copies", "from=first&to=past-" + copy);
        }
        Exam later = new Exam(cohort, "third");
        report("exam with ten times the history: " + later + "\n  " + later.against(usual));
        report("the H2 file then: %.0f MB".formatted(Files.size(home.resolve("data/tracesheet.mv.db")) / 1e6));
    }

    @Test
    @Order(4)
    void graded() throws IOException {
        cohort().publish("graded", DRILL);
        long before = cohort.count("submissions");
        Rate graded = new Rate(server, n -> {
            Student student = new Student(cohort.students().get(n).id(), server.client());
            student.signIn();
            student.openQuestion("graded");
            return student::submitAndSeeMarks;
        });
        Rate bare = new Rate(server, n -> {
            Client visitor = server.client();
            String form = "text=" + "x".repeat(200) + "&_csrf="
                    + Matrix.hidden(visitor.get("/login").body(), "_csrf");
            return () -> visitor.post("/benchmark/rows", form).showing("stored 1");
        });
        String rates = Rate.compare(graded, bare, 20);
        assertThat(cohort.count("submissions") - before).isEqualTo(graded.total());
        assertThat(cohort.count("rows")).isEqualTo(bare.total());
        report("graded, stored and served against a bare durable POST: " + rates);
    }

    @Test
    @Order(5)
    void signIn() throws IOException {
        cohort().publish("busy", DRILL);
        cohort.ask("passwords", "password=" + Student.PASSWORD);
        List<List<Action>> people = new ArrayList<>();
        for (Student student : cohort.students().subList(0, 100)) {
            student.openQuestion("busy");
            double turn = people.size() / 100.0;
            people.add(IntStream.range(0, 20)
                    .mapToObj(n -> new Action(n < 5 ? "before" : "during", n + turn, student::submitAndSeeMarks))
                    .toList());
        }
        cohort.students().stream()
                .skip(100)
                .limit(300)
                .map(student -> new Student(student.id(), server.client(Cohort.GZIP)))
                .forEach(student -> people.add(List.of(new Action("sign in", 5, student::signIn))));
        Timetable waits = new Timetable(people);
        report("a class signing in at once: %s\n  submitting before: %s\n  submitting meanwhile: %s"
                .formatted(waits.of("sign in"), waits.of("before"), waits.of("during")));
    }

    @Test
    @Order(6)
    void weight() throws IOException {
        cohort().publish("weighed", Exam.YAML);
        Client browser = server.client(Cohort.GZIP);
        Student student = new Student(cohort.students().get(0).id(), browser);
        student.signIn();
        student.openExam("weighed");
        student.start();
        Client.Reply page =
                browser.get(Cohort.PATH + "/worksheets/weighed/questions/1").expect(200);
        List<String> assets = new ArrayList<>();
        Jsoup.parse(page.body())
                .select("link[href], [src]")
                .forEach(asset -> assets.add(asset.attr("href") + asset.attr("src")));
        int bytes = page.bytes();
        for (int i = 0; i < assets.size(); i++) {
            Client.Reply asset = browser.get(assets.get(i)).expect(200);
            bytes += asset.bytes();
            IMPORT.matcher(asset.body())
                    .results()
                    .map(module -> "/js/" + module.group(1))
                    .filter(path -> !assets.contains(path))
                    .forEach(assets::add);
        }
        report("an exam question and its %d assets, compressed: %.1f kB".formatted(assets.size(), bytes / 1e3));
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    private void timeStart(String how, Path folder, String... launch) throws IOException {
        long began = System.nanoTime();
        try (Server started = new Server(folder, launch)) {
            started.client().get("/practice").showing("/practice/levenshtein");
            report("start to first page, %s: %.1f s".formatted(how, (System.nanoTime() - began) / 1e9));
        }
    }

    private Server server() throws IOException {
        if (server == null) {
            server = Server.withExtraRoutes(home);
        }
        return server;
    }

    private Cohort cohort() throws IOException {
        if (cohort == null) {
            cohort = Cohort.enrol(server(), STUDENTS);
        }
        return cohort;
    }

    private void report(String figure) throws IOException {
        figures.add(figure);
        Files.write(Path.of("target", "server-benchmark.txt"), figures);
    }
}

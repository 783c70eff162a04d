package org.tracesheet.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.ChildJvm;

/**
 * Times the gradebook and its exports for 2,000 students and 200 questions, on a server in a process of its own with a
 * 256 MB heap, and checks every score in every reply. Run it with {@code ./mvnw test -Dtest=GradebookBenchmark}; add
 * {@code -Dworksheets=1} to put all the questions in one worksheet. The figures go to {@code
 * target/gradebook-benchmark.txt}.
 */
class GradebookBenchmark {

    private static final int ROUNDS = 6;

    private final LargeClass large = new LargeClass(2000, Integer.getInteger("worksheets", 20), 200);
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    private final List<String> report = new ArrayList<>();
    private String site;

    @Test
    void measure(@TempDir Path data) throws Exception {
        large.storeIn(data);
        Process server = start(data);
        try {
            signIn(server);
            report.add(large + "; milliseconds for the first request, then the median and the slowest of the next "
                    + (ROUNDS - 1));
            time("/gradebook", reply -> checkPage(reply, false));
            time("/gradebook?sort=-name", reply -> checkPage(reply, true));
            time("/grades.csv", reply -> checkFile(reply, large::byWorksheet));
            time("/grades.csv?per=question", reply -> checkFile(reply, large::byQuestion));
            Files.write(Path.of("target", "gradebook-benchmark.txt"), report);
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private Process start(Path data) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        site = "http://127.0.0.1:" + port;
        return ChildJvm.of(
                        List.of("-Xmx256m"),
                        "serve",
                        "--server.address=127.0.0.1",
                        "--port=" + port,
                        "--data=" + data,
                        "--exercises=" + Files.createDirectory(data.resolve("empty")))
                .redirectErrorStream(true)
                .start();
    }

    private void signIn(Process server) throws Exception {
        assertThat(server.inputReader().lines().anyMatch(line -> line.matches(".*http://.*")))
                .as("the server started")
                .isTrue();
        Document login = Jsoup.parse(fetch("/login"));
        login.select("main input[autocomplete=username]").val(LargeClass.TEACHER);
        login.select("main input[type=password]").val(LargeClass.PASSWORD);
        String form = login.select("main form input[name]").stream()
                .map(field -> field.attr("name") + "=" + URLEncoder.encode(field.val(), UTF_8))
                .collect(Collectors.joining("&"));
        HttpRequest request = HttpRequest.newBuilder(URI.create(site + "/login"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        assertThat(client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(302);
        fetch("/"); // where a teacher lands
    }

    private void time(String path, Consumer<String> check) throws Exception {
        long[] millis = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            String reply = fetch("/courses/" + LargeClass.COURSE + path);
            millis[round] = (System.nanoTime() - start) / 1_000_000;
            check.accept(reply);
        }
        Arrays.sort(millis, 1, ROUNDS);
        report.add("%-28s %6d %6d %6d".formatted(path, millis[0], millis[ROUNDS / 2], millis[ROUNDS - 1]));
    }

    private String fetch(String path) throws Exception {
        HttpResponse<String> reply = client.send(
                HttpRequest.newBuilder(URI.create(site + path)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(path).isEqualTo(200);
        return reply.body();
    }

    private void checkPage(String page, boolean reversed) {
        List<Element> rows = Jsoup.parse(page).select("tbody tr");
        assertThat(rows).hasSize(50);
        for (int row = 0; row < rows.size(); row++) {
            int student = reversed ? large.students() - 1 - row : row;
            assertThat(rows.get(row).select("td.number a").eachText()).isEqualTo(large.byWorksheet(student));
        }
    }

    private void checkFile(String file, Function<Integer, List<String>> scores) {
        List<String> lines = file.lines().skip(1).toList();
        assertThat(lines).hasSize(large.students());
        for (int student = 0; student < lines.size(); student++) {
            assertThat(lines.get(student))
                    .isEqualTo(String.join(
                            ",",
                            LargeClass.id(student),
                            LargeClass.name(student),
                            "",
                            String.join(",", scores.apply(student)),
                            large.total(student)));
        }
    }
}

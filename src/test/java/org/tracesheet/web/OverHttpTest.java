package org.tracesheet.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;

/** What only the real web server shows: headers, cookies, limits, error pages and the queue for passwords. */
class OverHttpTest extends ServerTest {

    private static final String FORM = "application/x-www-form-urlencoded";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void pagesCarryAStrictPolicyAndStartNoSession() throws Exception {
        HttpResponse<String> page = send(to("/login"));

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(page.headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("XSRF-TOKEN");
    }

    @Test
    void cookiesAreSecureBehindATlsProxy() throws Exception {
        HttpResponse<String> answer = send(signIn(enrol(course(), Role.STUDENT)).header("X-Forwarded-Proto", "https"));

        assertThat(answer.headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .contains("JSESSIONID", "Secure", "HttpOnly", "SameSite=Lax");
    }

    @Test
    void aFormFromANeighbouringSiteIsRefusedEvenWithAToken() throws Exception {
        HttpResponse<String> answer = send(signIn(enrol(course(), Role.STUDENT)).header("Sec-Fetch-Site", "same-site"));

        assertThat(answer.statusCode()).isEqualTo(403);
        assertThat(answer.body()).contains("came from another site");
    }

    @Test
    void aClassSigningInAtOnceAllGetIn() throws Exception {
        Course course = course();
        List<HttpRequest> requests = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            requests.add(signIn(enrol(course, Role.STUDENT)).build());
        }

        List<CompletableFuture<HttpResponse<String>>> answers = requests.stream()
                .map(request -> client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                .toList();

        for (CompletableFuture<HttpResponse<String>> answer : answers) {
            String cookie = answer.get()
                    .headers()
                    .firstValue("Set-Cookie")
                    .orElseThrow()
                    .replaceFirst(";.*", "");
            assertThat(send(to("/account").header("Cookie", cookie)).statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void onlyHealthIsOpenAndMetricsNeedAToken() throws Exception {
        assertThat(send(to("/actuator/health")).body()).contains("UP");
        for (String closed : List.of("/actuator", "/actuator/env", "/actuator/prometheus", "/h2-console")) {
            assertThat(send(to(closed)).statusCode()).as(closed).isIn(401, 404);
        }
        String instructors = "Bearer " + enrol(course(), Role.INSTRUCTOR).token();
        assertThat(send(to("/actuator/prometheus").header("Authorization", instructors))
                        .statusCode())
                .isEqualTo(403);
        assertThat(send(api("/actuator/prometheus")).body()).contains("jvm_memory_used_bytes");
    }

    @Test
    void theMetricsTokenOpensMetricsAndNothingElse() throws Exception {
        String token = "Bearer " + METRICS_TOKEN;
        assertThat(send(to("/actuator/prometheus").header("Authorization", token))
                        .body())
                .contains("jvm_memory_used_bytes");
        assertThat(send(to("/actuator/prometheus").header("Authorization", token + "x"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(send(to("/api/courses").header("Authorization", token)).statusCode())
                .isEqualTo(401);
    }

    @Test
    void notEvenTheAdminTokenOpensAnotherActuatorOrAConsole() throws Exception {
        for (String name : List.of("", "/env", "/heapdump", "/beans", "/loggers", "/metrics", "/health/db")) {
            assertThat(send(api("/actuator" + name)).statusCode()).as(name).isEqualTo(403);
        }
        assertThat(send(api("/h2-console/")).statusCode()).isEqualTo(404);
    }

    @Test
    void errorsArePagesForPeopleAndProblemDetailsForPrograms() throws Exception {
        assertThat(send(to("/nowhere")).body()).contains("<html", "There is nothing at this address.");
        for (HttpRequest.Builder request : List.of(
                to("/api/courses"), api("/api/nowhere"), api("/api/courses").DELETE())) {
            HttpResponse<String> answer = send(request.header("Accept", "text/csv"));
            assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
            assertThat(answer.body()).contains("\"status\":" + answer.statusCode(), "\"detail\"");
        }
    }

    @Test
    void aWorksheetSentAsCurlSendsItArrivesWhole() throws Exception {
        String path = "/api/courses/" + course().slug() + "/worksheets/one";
        String yaml = "title: 100% of a+b=c & é\nquestions:\n  - prefix-function\n";

        send(api(path).header("Content-Type", FORM).PUT(HttpRequest.BodyPublishers.ofString(yaml)));

        assertThat(send(api(path)).body()).isEqualTo(yaml);
    }

    @Test
    void bodiesPastTheLimitsAreRefused() throws Exception {
        byte[] json = ("{\"title\": \"T\"" + " ".repeat(12 << 20) + "}").getBytes(UTF_8);
        HttpRequest.BodyPublisher announced = HttpRequest.BodyPublishers.ofByteArray(json);
        for (HttpRequest.BodyPublisher body : List.of(announced, HttpRequest.BodyPublishers.fromPublisher(announced))) {
            HttpResponse<String> answer =
                    send(api("/api/courses/large").header("Content-Type", FORM).PUT(body));
            assertThat(answer.statusCode()).isEqualTo(413);
        }

        HttpResponse<String> form = send(to("/login")
                .header("Content-Type", FORM)
                .POST(HttpRequest.BodyPublishers.ofString("username=" + "a".repeat(5 << 20))));
        assertThat(form.statusCode()).isEqualTo(413);
        assertThat(form.body()).contains("too much to send");
    }

    @Test
    void jsonThatWouldFillTheHeapAsATreeIsRefused() throws Exception {
        String wide = "{\"title\": [" + "{},".repeat(100_000) + "1]}";
        HttpResponse<String> answer = send(
                api("/api/courses/wide").header("Content-Type", FORM).PUT(HttpRequest.BodyPublishers.ofString(wide)));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("up to 256 kB");
    }

    @Test
    void anUploadPastTheLimitIsExplained() throws Exception {
        String body = "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n"
                + "a".repeat((10 << 20) + 1) + "\r\n--x--\r\n";

        HttpResponse<String> answer = send(to("/account")
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(HttpRequest.BodyPublishers.ofString(body)));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("too much to send");
    }

    @Test
    void assetsAreCompressedAndSentOnlyOnce() throws Exception {
        HttpResponse<String> first = send(to("/css/site.css").header("Accept-Encoding", "gzip"));
        String tag = first.headers().firstValue("ETag").orElseThrow();

        assertThat(first.headers().firstValue("Content-Encoding")).contains("gzip");
        assertThat(first.headers().firstValue("Cache-Control")).contains("no-cache");
        assertThat(send(to("/css/site.css").header("If-None-Match", tag)).statusCode())
                .isEqualTo(304);
    }

    private HttpRequest.Builder signIn(Person person) throws Exception {
        HttpResponse<String> page = send(to("/login"));
        String token = Jsoup.parse(page.body()).select("[name=_csrf]").val();
        return to("/login")
                .header(
                        "Cookie",
                        page.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", ""))
                .header("Content-Type", FORM)
                .POST(HttpRequest.BodyPublishers.ofString("_csrf=" + token + "&username=" + person.rosterId()
                        + "&password=" + URLEncoder.encode(PASSWORD, UTF_8)));
    }

    private HttpRequest.Builder api(String path) {
        return to(path).header("Authorization", "Bearer " + ADMIN_TOKEN);
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}

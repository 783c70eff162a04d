package org.tracesheet.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.JdbcTemplate;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;

/** Sends answers, passwords, tokens and links to the real web server, well and badly, and reads what it prints. */
@ExtendWith(OutputCaptureExtension.class)
class LogsTest extends ServerTest {

    private static final String SECRET = "NotForTheLog";
    private static final String FORM = "application/x-www-form-urlencoded";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    @Test
    void requestsThatAreMalformedOrRefusedAreNotQuoted(CapturedOutput log) throws Exception {
        Course course = course();
        String csrf = hiddenFields("/login", "main form");
        for (String path : List.of("/welcome/", "/password/", "/join/", "/setup/", "/sso/callback?code=", "/x/")) {
            send("GET", path + SECRET, FORM, "");
            send("PUT", path + SECRET, FORM, csrf);
            send("POST", path + SECRET, FORM, csrf + "&password=" + SECRET + "%zz");
            send("POST", path + SECRET, "multipart/form-data; boundary=x", "--x\r\n" + SECRET);
            sendRaw("GET " + path + SECRET + "|{ HTTP/1.1\r\nHost: localhost");
            sendRaw("GET " + path + SECRET + ";%2e//.. HTTP/1.1\r\nHost: localhost");
        }
        for (String header :
                List.of("Cookie: JSESSIONID=\"", "Cookie: a=b, ", "Authorization: Bearer \1", "Accept: ")) {
            sendRaw("GET /account HTTP/1.1\r\nHost: localhost\r\n" + header + SECRET);
        }
        send("POST", "/login", FORM, csrf + "&username=" + SECRET + "&password=" + SECRET);
        send("POST", "/practice/prefix-function?seed=" + SECRET, FORM, "table.1=" + SECRET);
        assertThat(send("POST", "/practice/prefix-function?seed=1", FORM, "table.1=" + SECRET + "%zz")
                        .statusCode())
                .isEqualTo(400);
        send("GET", "/api/people?called=" + SECRET + "%ff", FORM, "");
        String api = "/api/courses/" + course.slug();
        send("PUT", api, "application/json", "{\"title\": " + SECRET);
        send("PUT", api + "/worksheets/one", "text/yaml", "questions: [{kind: " + SECRET);
        send("POST", api + "/roster", "text/csv", "\"" + SECRET);
        String slips = send("POST", api + "/roster", "text/csv", "id,name\n7,Sample Kim\n")
                .body();

        assertThat(slips).contains("/welcome/");
        assertThat(log.getAll()).doesNotContain(SECRET, ADMIN_TOKEN, "/welcome/", "/join/");
    }

    @Test
    void anAnswerThatTheDatabaseRefusesIsNotQuoted(CapturedOutput log) throws Exception {
        Course course = course();
        worksheet(course, "one", "title: One\nquestions: [{kind: free-text, prompt: Why?}]");
        Person student = enrol(course, Role.STUDENT);
        String login = "&username=" + student.rosterId() + "&password=" + PASSWORD;
        send("POST", "/login", FORM, hiddenFields("/login", "main form") + login);
        String question = "/courses/" + course.slug() + "/worksheets/one/questions/1";
        String field = Jsoup.parse(send("GET", question, FORM, "").body())
                .select("#answer textarea")
                .attr("name");
        String answer = hiddenFields(question, "#answer") + "&" + field + "=" + SECRET;

        JdbcTemplate jdbc = bean(JdbcTemplate.class);
        jdbc.execute("alter table submission add constraint refused check (position('Log' in typed) = 0)");
        try {
            assertThat(send("POST", question, FORM, answer).statusCode()).isGreaterThanOrEqualTo(500);
        } finally {
            jdbc.execute("alter table submission drop constraint refused");
        }
        assertThat(send("POST", question, FORM, answer).statusCode()).isEqualTo(302);

        assertThat(log.getAll()).as("the failure itself is logged").containsAnyOf("ERROR", "WARN");
        assertThat(log.getAll()).doesNotContain(SECRET, PASSWORD);
    }

    private String hiddenFields(String path, String form) throws Exception {
        return Jsoup.parse(send("GET", path, FORM, "").body()).select(form + " input[type=hidden]").stream()
                .map(field -> field.attr("name") + "=" + URLEncoder.encode(field.val(), UTF_8))
                .collect(joining("&"));
    }

    private HttpResponse<String> send(String method, String path, String type, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Content-Type", type)
                .header("Authorization", "Bearer " + ADMIN_TOKEN)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** For what no well-behaved client will send. */
    private void sendRaw(String head) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1");
        }
    }
}

package org.tracesheet.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A student's browser over plain HTTP. Its cookies go to whichever node it is sent to, as behind a load balancer. */
public final class HttpStudent {

    static final String PASSWORD = "borders of a word";

    private final String id;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final AtomicLong stamp = new AtomicLong();
    private String question = SampleExam.QUESTION;
    private Element form;

    public HttpStudent(String id) {
        this.id = id;
    }

    public static String id(int number) {
        return "%05d".formatted(number);
    }

    public String id() {
        return id;
    }

    void claim(ServerProcess node, String link) throws IOException, InterruptedException {
        fillIn(node, link, link, Map.of("password", PASSWORD));
    }

    public HttpStudent signIn(ServerProcess node) throws IOException, InterruptedException {
        fillIn(node, "/login", "/login", Map.of("username", id, "password", PASSWORD));
        return this;
    }

    void start(ServerProcess node) throws IOException, InterruptedException {
        fillIn(node, SampleExam.PATH, SampleExam.PATH + "/start", Map.of());
    }

    public HttpStudent open(ServerProcess node) throws IOException, InterruptedException {
        return open(node, SampleExam.QUESTION);
    }

    public HttpStudent open(ServerProcess node, String path) throws IOException, InterruptedException {
        question = path;
        form = page(node, path).expectFirst("#answer");
        stamp.set(Long.parseLong(form.expectFirst("[name=_stamp]").val()));
        return this;
    }

    /** The number that the cells showed when the question was opened; 0 if they were blank. */
    public long shown() {
        return Long.parseLong("0" + cells().stream().map(Element::val).collect(Collectors.joining()));
    }

    /** Answers the status, which is 204 when the draft is saved. */
    public int autosave(ServerProcess node, long number) throws IOException, InterruptedException {
        return post(node, question + "/draft", typing(number)).statusCode();
    }

    /** Sends the form as a browser without scripts does. The status is 302 when it is submitted. */
    public HttpResponse<String> submit(ServerProcess node, long number) throws IOException, InterruptedException {
        return post(node, question, typing(number));
    }

    /** Submits any answer to the question that is open. */
    public HttpResponse<String> submit(ServerProcess node, Map<String, String> answer)
            throws IOException, InterruptedException {
        Map<String, String> fields = hiddenFields();
        fields.putAll(answer);
        return post(node, question, fields);
    }

    public long handoutId() {
        return Long.parseLong(form.expectFirst("[name=_handout]").val());
    }

    public Document page(ServerProcess node, String path) throws IOException, InterruptedException {
        HttpResponse<String> answer = send(SampleExam.request(node, path));
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(answer.body());
    }

    private List<Element> cells() {
        return form.select("table input[name]").stream()
                .sorted(Comparator.comparing(cell -> cell.attr("name")))
                .toList();
    }

    private Map<String, String> hiddenFields() {
        Map<String, String> fields = new TreeMap<>();
        form.select("input[type=hidden]").forEach(input -> fields.put(input.attr("name"), input.val()));
        fields.put(
                "_stamp", String.valueOf(stamp.updateAndGet(last -> Math.max(last + 2, System.currentTimeMillis()))));
        return fields;
    }

    private Map<String, String> typing(long number) {
        Map<String, String> fields = hiddenFields();
        List<Element> cells = cells();
        String digits = ("%0" + cells.size() + "d").formatted(number);
        for (int i = 0; i < cells.size(); i++) {
            fields.put(cells.get(i).attr("name"), digits.substring(i, i + 1));
        }
        return fields;
    }

    private void fillIn(ServerProcess node, String page, String action, Map<String, String> typed)
            throws IOException, InterruptedException {
        Map<String, String> fields = new TreeMap<>(typed);
        fields.put("_csrf", page(node, page).expectFirst("[name=_csrf]").val());
        assertThat(post(node, action, fields).statusCode()).as(action).isEqualTo(302);
    }

    private HttpResponse<String> post(ServerProcess node, String path, Map<String, String> fields)
            throws IOException, InterruptedException {
        String body = fields.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return send(SampleExam.request(node, path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        if (!cookies.isEmpty()) {
            request.header("Cookie", String.join("; ", cookies.values()));
        }
        HttpResponse<String> answer = SampleExam.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        answer.headers()
                .allValues("Set-Cookie")
                .forEach(cookie -> cookies.put(cookie.split("=")[0], cookie.split(";")[0]));
        return answer;
    }
}

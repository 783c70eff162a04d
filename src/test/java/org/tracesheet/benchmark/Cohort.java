package org.tracesheet.benchmark;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A course on the server, and its students, each signed in from a browser that takes compressed pages. */
record Cohort(Server server, List<Student> students) {

    static final String PATH = "/courses/sample";
    static final String GZIP = "Accept-Encoding: gzip";

    static Cohort enrol(Server server, int size) throws IOException {
        server.api("PUT", PATH, "application/json", "{\"title\":\"Sample course\",\"time-zone\":\"UTC\"}");
        String roster = IntStream.range(0, size)
                .mapToObj("%1$05d,Sample %1$05d,s%1$d@example.edu\n"::formatted)
                .collect(Collectors.joining("", "id,name,email\n", ""));
        Map<Student, String> links = new LinkedHashMap<>();
        for (JsonNode seat : new JsonMapper().readTree(server.api("POST", PATH + "/roster", "text/csv", roster))) {
            links.put(
                    new Student(seat.path("id").asString(), server.client(GZIP)),
                    URI.create(seat.path("sign-in-link").asString()).getPath());
        }
        links.entrySet().parallelStream().forEach(link -> link.getKey().claim(link.getValue()));
        return new Cohort(server, List.copyOf(links.keySet()));
    }

    void publish(String slug, String yaml) throws IOException {
        server.api("PUT", PATH + "/worksheets/" + slug, "application/yaml", "title: Sample\n" + yaml);
    }

    /** Calls one of the {@link ExtraRoutes}: a GET if there is no form. */
    String ask(String route, String form) throws IOException {
        try (Client visitor = server.client()) {
            String csrf = "_csrf=" + Matrix.hidden(visitor.get("/login").body(), "_csrf");
            String path = "/benchmark/" + route;
            return (form.isEmpty() ? visitor.get(path) : visitor.post(path, csrf + "&" + form))
                    .expect(200)
                    .body();
        }
    }

    long count(String route) throws IOException {
        return Long.parseLong(ask(route, ""));
    }
}

package org.tracesheet.api;

import static org.tracesheet.web.Audience.TEACHER;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.account.Viewer;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.JsonMarking;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The commands {@code generate}, {@code solve} and {@code grade}, for those who may know any problem's key. */
@RestController
@Allow(TEACHER)
@RequestMapping("/api")
class ProblemApiController {

    private static final List<String> GENERATE_FIELDS = List.of("kind", "given", "seed", "difficulty");

    private final JdbcClient jdbc;

    ProblemApiController(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @PostMapping("/generate")
    ObjectNode generate(Viewer viewer, InputStream body) throws IOException {
        JsonNode request = admit(viewer, body);
        for (String field : request.propertyNames()) {
            if (!GENERATE_FIELDS.contains(field)) {
                throw new BadInputException("given.not-one-of", Json.excerpt(field), GENERATE_FIELDS);
            }
        }
        JsonNode givens = request.hasNonNull("given") ? request.get("given") : Json.NODES.objectNode();
        if (!givens.isObject()) {
            throw new BadInputException("given.not-an-object");
        }
        Difficulty difficulty = request.hasNonNull("difficulty")
                ? Difficulty.named(Json.scalar(request.get("difficulty")))
                : Difficulty.NORMAL;
        return JsonMarking.generate(Recipe.read(JsonMarking.kindOf(request), givens, difficulty), seed(request));
    }

    @PostMapping("/solve")
    ObjectNode solve(Viewer viewer, InputStream body) throws IOException {
        return JsonMarking.solve(admit(viewer, body));
    }

    @PostMapping("/grade")
    ObjectNode grade(Viewer viewer, InputStream body) throws IOException {
        return JsonMarking.grade(admit(viewer, body));
    }

    private JsonNode admit(Viewer viewer, InputStream body) throws IOException {
        if (isUnderAnothersExam(viewer)) {
            throw new HttpStatusException(HttpStatus.FORBIDDEN, Text.of("api.exam-running"));
        }
        byte[] bytes = body.readNBytes(JsonMarking.LONGEST_REQUEST + 1);
        if (bytes.length > JsonMarking.LONGEST_REQUEST) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, Text.of("api.too-large"));
        }
        return JsonMarking.parse(TextFile.decode(bytes).text());
    }

    /** Someone who teaches one course may be a student or an assistant in another. */
    private boolean isUnderAnothersExam(Viewer viewer) {
        return jdbc.sql("""
                        select count(*) > 0 from enrolment e
                        where e.account_id = ? and e.role <> 'INSTRUCTOR' and not e.dropped and exists
                        (select 1 from worksheet w join sitting s on s.worksheet_id = w.id
                        where w.course_id = e.course_id and s.running = true and s.counts)""").param(viewer.id()).query(Boolean.class).single();
    }

    private static long seed(JsonNode request) {
        JsonNode seed = request.path("seed");
        if (seed.isMissingNode() || seed.isNull()) {
            return 1;
        }
        if (!seed.isIntegralNumber() || !seed.canConvertToLong()) {
            throw new BadInputException("api.bad-seed");
        }
        return seed.longValue();
    }
}

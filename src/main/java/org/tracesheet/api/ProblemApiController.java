package org.tracesheet.api;

import static org.tracesheet.web.Audience.TEACHER;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.account.Viewer;
import org.tracesheet.attempt.report.ScoreReportRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetRepository;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.JsonMarking;
import org.tracesheet.language.BadInputException;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.web.Allow;
import org.tracesheet.web.HttpStatusException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The commands {@code generate}, {@code solve} and {@code grade} over HTTP. They reveal keys, so only teachers may. */
@RestController
@Allow(TEACHER)
@RequestMapping("/api")
class ProblemApiController {

    private static final List<String> GENERATE_FIELDS = List.of("kind", "given", "seed", "difficulty");

    private final EnrolmentRepository enrolments;
    private final WorksheetRepository worksheets;
    private final ScoreReportRepository scores;

    ProblemApiController(EnrolmentRepository enrolments, WorksheetRepository worksheets, ScoreReportRepository scores) {
        this.enrolments = enrolments;
        this.worksheets = worksheets;
        this.scores = scores;
    }

    @PostMapping("/generate")
    ObjectNode generate(Viewer viewer, InputStream body) throws IOException {
        JsonNode request = readRequest(viewer, body);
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
        return JsonMarking.solve(readRequest(viewer, body));
    }

    @PostMapping("/grade")
    ObjectNode grade(Viewer viewer, InputStream body) throws IOException {
        return JsonMarking.grade(readRequest(viewer, body));
    }

    private JsonNode readRequest(Viewer viewer, InputStream body) throws IOException {
        // Someone who teaches one course may be a student or an assistant in another.
        List<Long> otherCourses = enrolments.findByAccountId(viewer.id()).stream()
                .filter(seat -> seat.role() != Role.INSTRUCTOR && !seat.isDropped())
                .map(Enrolment::courseId)
                .toList();
        if (scores.anyExamRunning(worksheets.findSlugs(otherCourses).keySet())) {
            throw new HttpStatusException(HttpStatus.FORBIDDEN, "api.exam-running");
        }
        byte[] bytes = body.readNBytes(JsonMarking.MAX_REQUEST_LENGTH + 1);
        if (bytes.length > JsonMarking.MAX_REQUEST_LENGTH) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, "api.too-large");
        }
        return JsonMarking.parse(TextFile.decode(bytes).text());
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

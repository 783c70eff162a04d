package org.tracesheet.roster;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartRequest;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.classlist.BadLinesException;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.importing.ImportPlan;
import org.tracesheet.roster.importing.ImportService;
import org.tracesheet.roster.importing.PackedUpload;
import org.tracesheet.roster.importing.StudentDetails;
import org.tracesheet.roster.link.IssuedLink;
import org.tracesheet.roster.link.Recipients;
import org.tracesheet.roster.link.SignInLinkService;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The class list, for programs. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/roster")
class RosterApiController {

    /** What an import would do; {@code absent} are those whom {@code drop=true} drops. */
    record ImportPreview(
            List<PreviewedStudent> added,
            List<PreviewedStudent> changed,
            List<PreviewedStudent> absent,
            int unchanged,
            List<String> notes) {}

    record PreviewedStudent(String id, String name, String email, List<String> changes) {

        static PreviewedStudent of(StudentDetails details, List<String> changes) {
            return new PreviewedStudent(details.id(), details.name(), details.email(), changes);
        }
    }

    record OptionJson(String value, String reads) {}

    private final ImportService imports;
    private final RosterService students;
    private final SignInLinkService links;
    private final Clock clock;

    RosterApiController(ImportService imports, RosterService students, SignInLinkService links, Clock clock) {
        this.imports = imports;
        this.students = students;
        this.links = links;
        this.clock = clock;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    List<StudentView> list(Member member) {
        return students.of(member.courseId()).stream()
                .map(seat -> StudentView.of(seat, clock.instant()))
                .toList();
    }

    /** Answers a list of {@link IssuedLink}s, or a {@link ImportPreview} for a dry run. */
    @PostMapping
    Object upload(
            Member member,
            @RequestParam(name = "dry-run", defaultValue = "false") boolean dryRun,
            @RequestParam(defaultValue = "false") boolean drop,
            @RequestParam(name = "links", defaultValue = "new") String recipients,
            @RequestParam Map<String, String> parameters,
            HttpServletRequest request,
            Locale locale)
            throws IOException {
        requireKnown(parameters.keySet());
        ClassList list = ClassList.read(PackedUpload.read(body(request)), new ReadOptions(parameters));
        return dryRun
                ? preview(imports.preview(member.courseId(), list), locale)
                : imports.importWithLinks(member.courseId(), list, drop, Recipients.named(recipients));
    }

    @PatchMapping("/{seat}")
    StudentView change(Member member, @PathVariable long seat, @RequestBody ObjectNode body) {
        RosterService.StudentEdit studentEdit;
        try {
            // A misspelt extra-time must not look as if it were granted.
            studentEdit = JsonMapper.shared()
                    .readerFor(RosterService.StudentEdit.class)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(body);
        } catch (JacksonException e) {
            throw new BadInputException("roster.api.bad-edit");
        }
        return StudentView.of(students.change(member.courseId(), seat, studentEdit), clock.instant());
    }

    @PostMapping("/{seat}/link")
    IssuedLink reissue(Member member, @PathVariable long seat) {
        return links.reissue(member.courseId(), seat);
    }

    @ExceptionHandler
    ProblemDetail ambiguous(AmbiguousFileException ambiguity, Locale locale) {
        List<Text> ways = ambiguity.options().stream()
                .map(interpretation -> Text.of(
                        "roster.api.option", ambiguity.parameter(), interpretation.value(), interpretation.label()))
                .toList();
        ProblemDetail problem =
                problem(Text.of("roster.api.question", ambiguity.text(), ways).in(locale));
        problem.setProperty("parameter", ambiguity.parameter());
        problem.setProperty(
                "options",
                ambiguity.options().stream()
                        .map(interpretation -> new OptionJson(
                                interpretation.value(), interpretation.label().in(locale)))
                        .toList());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail badLines(BadLinesException bad, Locale locale) {
        ProblemDetail problem = problem(bad.text().in(locale));
        problem.setProperty("errors", in(locale, bad.errors()));
        return problem;
    }

    /** A misspelt {@code dry-run} must not import for real. */
    private static void requireKnown(Set<String> given) {
        List<String> known = Stream.concat(
                        Stream.of("dry-run", "drop", "links", "lang"), ReadOptions.PARAMETERS.stream())
                .toList();
        for (String parameter : given) {
            if (!known.contains(parameter)) {
                throw new BadInputException("roster.api.unknown-parameter", parameter, known);
            }
        }
    }

    private static InputStream body(HttpServletRequest request) throws IOException {
        if (request instanceof MultipartRequest form && form.getFileMap().size() == 1) {
            return form.getFileMap().values().iterator().next().getInputStream();
        }
        return request.getInputStream();
    }

    private static ImportPreview preview(ImportPlan plan, Locale locale) {
        return new ImportPreview(
                plan.added().stream()
                        .map(details -> PreviewedStudent.of(details, List.of()))
                        .toList(),
                plan.changed().stream()
                        .map(change -> PreviewedStudent.of(change.after(), in(locale, change.differences())))
                        .toList(),
                plan.absent().stream()
                        .map(seat -> PreviewedStudent.of(StudentDetails.of(seat, LmsKeys.NONE), List.of()))
                        .toList(),
                plan.unchanged(),
                in(locale, plan.notes()));
    }

    private static List<String> in(Locale locale, List<Text> texts) {
        return texts.stream().map(text -> text.in(locale)).toList();
    }

    private static ProblemDetail problem(String detail) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, detail);
    }
}

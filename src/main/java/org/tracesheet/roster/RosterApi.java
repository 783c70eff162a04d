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
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.Answers;
import org.tracesheet.roster.file.BadLines;
import org.tracesheet.roster.file.ClassList;
import org.tracesheet.roster.file.LmsKeys;
import org.tracesheet.roster.file.Question;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The class list, for programs. */
@RestController
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/api/courses/{course}/roster")
class RosterApi {

    /** What an import would do; {@code absent} are those whom {@code drop=true} drops. */
    record Preview(List<Person> added, List<Person> changed, List<Person> absent, int unchanged, List<String> notes) {}

    record Person(String id, String name, String email, List<String> changes) {

        static Person of(Details details, List<String> changes) {
            return new Person(details.id(), details.name(), details.email(), changes);
        }
    }

    record Choice(String value, String reads) {}

    private final Imports imports;
    private final Students students;
    private final SignInLinks links;
    private final Clock clock;

    RosterApi(Imports imports, Students students, SignInLinks links, Clock clock) {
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

    /** Answers a list of {@link Slip}s, or a {@link Preview} for a dry run. */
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
        ClassList list = ClassList.read(Upload.read(body(request)), new Answers(parameters));
        return dryRun
                ? preview(imports.preview(member.courseId(), list), locale)
                : imports.importWithLinks(member.courseId(), list, drop, Recipients.named(recipients));
    }

    @PatchMapping("/{seat}")
    StudentView change(Member member, @PathVariable long seat, @RequestBody ObjectNode body) {
        Students.Edit edit;
        try {
            // A misspelt extra-time must not look as if it were granted.
            edit = JsonMapper.shared()
                    .readerFor(Students.Edit.class)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(body);
        } catch (JacksonException e) {
            throw new BadInput("roster.api.bad-edit");
        }
        return StudentView.of(students.change(member.courseId(), seat, edit), clock.instant());
    }

    @PostMapping("/{seat}/link")
    Slip reissue(Member member, @PathVariable long seat) {
        return links.reissue(member.courseId(), seat);
    }

    @ExceptionHandler
    ProblemDetail ambiguous(Question question, Locale locale) {
        List<Text> ways = question.options().stream()
                .map(option -> Text.of("roster.api.option", question.parameter(), option.value(), option.label()))
                .toList();
        ProblemDetail problem =
                problem(Text.of("roster.api.question", question.text(), ways).in(locale));
        problem.setProperty("parameter", question.parameter());
        problem.setProperty(
                "options",
                question.options().stream()
                        .map(option -> new Choice(option.value(), option.label().in(locale)))
                        .toList());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail badLines(BadLines bad, Locale locale) {
        ProblemDetail problem = problem(bad.text().in(locale));
        problem.setProperty("errors", in(locale, bad.errors()));
        return problem;
    }

    /** A misspelt {@code dry-run} must not import for real. */
    private static void requireKnown(Set<String> given) {
        List<String> known = Stream.concat(Stream.of("dry-run", "drop", "links", "lang"), Answers.PARAMETERS.stream())
                .toList();
        for (String parameter : given) {
            if (!known.contains(parameter)) {
                throw new BadInput("roster.api.unknown-parameter", parameter, known);
            }
        }
    }

    private static InputStream body(HttpServletRequest request) throws IOException {
        if (request instanceof MultipartRequest form && form.getFileMap().size() == 1) {
            return form.getFileMap().values().iterator().next().getInputStream();
        }
        return request.getInputStream();
    }

    private static Preview preview(Plan plan, Locale locale) {
        return new Preview(
                plan.added().stream()
                        .map(details -> Person.of(details, List.of()))
                        .toList(),
                plan.changed().stream()
                        .map(change -> Person.of(change.after(), in(locale, change.differences())))
                        .toList(),
                plan.absent().stream()
                        .map(seat -> Person.of(Details.of(seat, LmsKeys.NONE), List.of()))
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

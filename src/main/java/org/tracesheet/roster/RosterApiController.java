package org.tracesheet.roster;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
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
import org.tracesheet.roster.RosterService.StudentEdit;
import org.tracesheet.roster.classlist.BadLinesException;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.AmbiguousFileException.Interpretation;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.importing.ImportPlan;
import org.tracesheet.roster.importing.ImportPlan.StudentChange;
import org.tracesheet.roster.importing.ImportService;
import org.tracesheet.roster.importing.PackedUpload;
import org.tracesheet.roster.importing.StudentDetails;
import org.tracesheet.roster.link.IssuedLink;
import org.tracesheet.roster.link.SignInLinkService;
import org.tracesheet.roster.link.SignInLinkService.Recipients;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A course’s students as JSON: listing, importing a class list, editing one, and making a sign-in link. */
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

    record PreviewedStudent(String id, String name, String email, List<String> changes) {}

    record OptionJson(String value, String reads) {}

    private static final List<String> IMPORT_PARAMETERS = Stream.concat(
                    Stream.of("dry-run", "drop", "links", "lang"), ReadOptions.PARAMETERS.stream())
            .toList();

    private final RosterService roster;
    private final ImportService imports;
    private final SignInLinkService links;

    RosterApiController(RosterService roster, ImportService imports, SignInLinkService links) {
        this.roster = roster;
        this.imports = imports;
        this.links = links;
    }

    @Allow(Audience.ASSISTANT)
    @GetMapping
    List<StudentView> list(Member member) {
        return roster.findAll(member.courseId());
    }

    /** Answers a list of {@link IssuedLink}s, or an {@link ImportPreview} for a dry run. */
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
        // A misspelt dry-run must not import for real.
        for (String parameter : parameters.keySet()) {
            if (!IMPORT_PARAMETERS.contains(parameter)) {
                throw new BadInputException("roster.api.unknown-parameter", parameter, IMPORT_PARAMETERS);
            }
        }
        ClassList list = ClassList.read(PackedUpload.read(body(request)), new ReadOptions(parameters));
        return dryRun
                ? preview(imports.preview(member.courseId(), list), locale)
                : imports.importWithLinks(member.courseId(), list, drop, Recipients.named(recipients));
    }

    @PatchMapping("/{seat}")
    StudentView edit(Member member, @PathVariable long seat, @RequestBody ObjectNode body) {
        // A misspelt extra-time must not look as if it were granted.
        var strict = JsonMapper.shared().reader(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        try {
            StudentEdit edit = strict.forType(StudentEdit.class).readValue(body);
            return roster.edit(member.courseId(), seat, edit);
        } catch (JacksonException e) {
            throw new BadInputException("roster.api.bad-edit");
        }
    }

    @PostMapping("/{seat}/link")
    IssuedLink reissue(Member member, @PathVariable long seat) {
        return links.reissue(member.courseId(), seat);
    }

    @ExceptionHandler
    ProblemDetail ambiguous(AmbiguousFileException ambiguity, Locale locale) {
        List<Text> ways = new ArrayList<>();
        List<OptionJson> options = new ArrayList<>();
        for (Interpretation option : ambiguity.options()) {
            ways.add(Text.of("roster.api.option", ambiguity.parameter(), option.value(), option.label()));
            options.add(new OptionJson(option.value(), option.label().in(locale)));
        }
        ProblemDetail problem = problem(Text.of("roster.api.question", ambiguity.text(), ways), locale);
        problem.setProperty("parameter", ambiguity.parameter());
        problem.setProperty("options", options);
        return problem;
    }

    @ExceptionHandler
    ProblemDetail badLines(BadLinesException bad, Locale locale) {
        ProblemDetail problem = problem(bad.text(), locale);
        problem.setProperty("errors", translate(bad.errors(), locale));
        return problem;
    }

    private static InputStream body(HttpServletRequest request) throws IOException {
        if (request instanceof MultipartRequest form && form.getFileMap().size() == 1) {
            return form.getFileMap().values().iterator().next().getInputStream();
        }
        return request.getInputStream();
    }

    private static ImportPreview preview(ImportPlan plan, Locale locale) {
        Function<StudentChange, PreviewedStudent> json =
                change -> previewed(change.after(), translate(change.differences(), locale));
        return new ImportPreview(
                plan.added().stream().map(json).toList(),
                plan.changed().stream().map(json).toList(),
                plan.absent().stream()
                        .map(seat -> previewed(StudentDetails.of(seat, LmsKeys.NONE), List.of()))
                        .toList(),
                plan.unchanged(),
                translate(plan.notes(), locale));
    }

    private static PreviewedStudent previewed(StudentDetails details, List<String> changes) {
        return new PreviewedStudent(details.id(), details.name(), details.email(), changes);
    }

    private static List<String> translate(List<Text> texts, Locale locale) {
        return texts.stream().map(text -> text.in(locale)).toList();
    }

    private static ProblemDetail problem(Text detail, Locale locale) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, detail.in(locale));
    }
}

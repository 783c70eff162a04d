package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.export.file.ExportFormat;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The export page, which shows a file’s warnings before it offers the file, and the file itself. */
@Controller
@Allow(Audience.ASSISTANT)
class ExportController {

    /** Servers and proxies refuse headers of more than a few kilobytes. */
    private static final int ROOM_FOR_WARNINGS = 3000;

    private static final Pattern UNSAFE_IN_A_HEADER = Pattern.compile("[^ -~]+|%");

    private final ExportService exports;
    private final GradebookScope scope;

    ExportController(ExportService exports, GradebookScope scope) {
        this.exports = exports;
        this.scope = scope;
    }

    @GetMapping("/courses/{course}/gradebook/export")
    ModelAndView options(Member member, ExportRequest request) {
        List<LiveWorksheet> worksheets = scope.worksheets(member.courseId());
        return new ModelAndView("gradebook/export", "asked", request)
                .addObject("worksheets", worksheets)
                .addObject("ticked", request.named())
                .addObject("sections", Student.sectionsOf(scope.students(member.courseId())));
    }

    @GetMapping("/courses/{course}/gradebook/export/check")
    ModelAndView check(Member member, ExportRequest request) {
        try {
            ExportService.Export export = exports.prepare(member.courseId(), request);
            return new ModelAndView("gradebook/download", "warnings", export.warnings())
                    .addObject("name", name(member, export))
                    .addObject("file", request.at(member.path() + "/grades.csv"))
                    .addObject("back", request.at(member.path() + "/gradebook/export"));
        } catch (BadInputException bad) {
            ModelAndView again = options(member, request).addObject("trouble", bad.text());
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
    }

    @GetMapping("/api/courses/{course}/grades/warnings")
    @ResponseBody
    List<String> warnings(Member member, ExportRequest request, Locale locale) {
        return exports.prepare(member.courseId(), request).warnings().stream()
                .map(warning -> warning.in(locale))
                .toList();
    }

    @GetMapping({"/courses/{course}/grades.csv", "/api/courses/{course}/grades.csv"})
    @ResponseBody
    void download(Member member, ExportRequest request, Locale locale, HttpServletResponse response)
            throws IOException {
        ExportService.Export export = exports.prepare(member.courseId(), request);
        response.setContentType(export.format().mediaType());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(name(member, export))
                        .build()
                        .toString());
        response.setIntHeader("Tracesheet-Warning-Count", export.warnings().size());
        int room = ROOM_FOR_WARNINGS;
        for (Text warning : export.warnings()) {
            String line = UNSAFE_IN_A_HEADER
                    .matcher(warning.in(locale))
                    .replaceAll(unsafe -> UriUtils.encode(unsafe.group(), UTF_8));
            if (line.length() <= room) {
                response.addHeader("Tracesheet-Warning", line);
                room -= line.length();
            }
        }
        export.file().writeTo(response.getOutputStream());
    }

    private static String name(Member member, ExportService.Export export) {
        ExportFormat format = export.format();
        String lms = format == ExportFormat.PLAIN || format == ExportFormat.XLSX
                ? ""
                : "-" + format.name().toLowerCase(Locale.ROOT);
        return member.slug() + "-grades" + lms + "." + format.extension();
    }
}

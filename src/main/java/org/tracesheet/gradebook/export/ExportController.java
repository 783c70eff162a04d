package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.export.ExportService.Export;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** The export page, which shows a file’s warnings before it offers the file, and the download itself. */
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
        return new ModelAndView("gradebook/export", "asked", request)
                .addObject("worksheets", scope.worksheets(member.courseId()))
                .addObject("sections", Student.sectionsOf(scope.students(member.courseId())));
    }

    @GetMapping("/courses/{course}/gradebook/export/check")
    ModelAndView check(Member member, ExportRequest request) {
        try {
            Export export = exports.prepare(member.courseId(), request);
            return new ModelAndView("gradebook/download", "warnings", export.warnings())
                    .addObject("name", export.format().fileName(member.slug()))
                    .addObject("file", request.url(member.path() + "/grades.csv"))
                    .addObject("back", request.url(member.path() + "/gradebook/export"));
        } catch (BadInputException bad) {
            return Forms.refused(options(member, request), bad.text());
        }
    }

    @GetMapping("/api/courses/{course}/grades/warnings")
    @ResponseBody
    List<String> warnings(Member member, ExportRequest request, Locale locale) {
        return exports.prepare(member.courseId(), request).warningsIn(locale);
    }

    @GetMapping({"/courses/{course}/grades.csv", "/api/courses/{course}/grades.csv"})
    @ResponseBody
    void download(Member member, ExportRequest request, Locale locale, HttpServletResponse response)
            throws IOException {
        Export export = exports.prepare(member.courseId(), request);
        String name = export.format().fileName(member.slug());
        response.setContentType(export.format().mediaType());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name).build().toString());
        response.setIntHeader("Tracesheet-Warning-Count", export.warnings().size());
        int room = ROOM_FOR_WARNINGS;
        for (String warning : export.warningsIn(locale)) {
            String line = UNSAFE_IN_A_HEADER.matcher(warning).replaceAll(run -> UriUtils.encode(run.group(), UTF_8));
            if (line.length() <= room) {
                response.addHeader("Tracesheet-Warning", line);
                room -= line.length();
            }
        }
        export.file().writeTo(response.getOutputStream());
    }
}

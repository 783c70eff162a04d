package org.tracesheet.roster.importing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.classlist.BadLinesException;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.file.AmbiguousFileException;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;

/** The pages that import a class list: the upload, any questions about the file, a preview, and its confirmation. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/students/import")
class ImportController {

    private final ImportService imports;

    ImportController(ImportService imports) {
        this.imports = imports;
    }

    @GetMapping
    ModelAndView page() {
        return new ModelAndView("roster/upload");
    }

    @PostMapping
    ModelAndView preview(
            Member member, @RequestParam @Nullable MultipartFile file, @RequestParam Map<String, String> form)
            throws IOException {
        byte[] bytes = file == null
                ? PackedUpload.unpack(form.getOrDefault("packed", ""))
                : PackedUpload.read(file.getInputStream());
        ReadOptions options = new ReadOptions(form);
        ModelAndView page;
        try {
            ImportPlan plan = imports.preview(member.courseId(), ClassList.read(bytes, options));
            page = new ModelAndView("roster/preview", "plan", plan);
        } catch (AmbiguousFileException ambiguity) {
            page = new ModelAndView("roster/clarify-import", "question", ambiguity);
        }
        return page.addObject("packed", PackedUpload.pack(bytes)).addObject("answers", options.answers());
    }

    @PostMapping("/confirm")
    ModelAndView confirm(
            Member member,
            @RequestParam String packed,
            @RequestParam String fingerprint,
            @RequestParam(defaultValue = "false") boolean drop,
            @RequestParam Map<String, String> form)
            throws IOException {
        ClassList list = ClassList.read(PackedUpload.unpack(packed), new ReadOptions(form));
        if (!imports.confirm(member.courseId(), list, fingerprint, drop)) {
            return preview(member, null, form).addObject("notice", Text.of("roster.import.stale"));
        }
        Flash.notice("roster.import.done");
        return new ModelAndView("redirect:" + member.path() + "/students");
    }

    @ExceptionHandler
    ModelAndView refused(BadInputException bad) {
        List<Text> errors = bad instanceof BadLinesException lines ? lines.errors() : List.of(bad.text());
        return new ModelAndView("roster/upload", Map.of("errors", errors), HttpStatus.UNPROCESSABLE_CONTENT);
    }
}

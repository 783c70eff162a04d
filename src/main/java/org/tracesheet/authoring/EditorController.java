package org.tracesheet.authoring;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.language.Text;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.worksheet.Worksheet;

/** Opens the editor on a new worksheet, a copy or an earlier version, and serves its live preview. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}")
class EditorController {

    private final EditorPageFactory pages;
    private final VersionService versions;
    private final WorksheetPublisher publisher;

    EditorController(EditorPageFactory pages, VersionService versions, WorksheetPublisher publisher) {
        this.pages = pages;
        this.versions = versions;
        this.publisher = publisher;
    }

    @GetMapping("/editor")
    ModelAndView create(Member member, @RequestParam(defaultValue = "") String copy, Locale locale) {
        EditorForm form = copy.isEmpty()
                ? EditorForm.of("", Text.of("editor.starter").in(locale), 0)
                : EditorForm.of(
                        copy + "-copy", versions.live(member, copy).worksheet().source(), 0);
        return pages.editor(member, null, form, locale);
    }

    @GetMapping("/worksheets/{worksheet}/edit")
    ModelAndView edit(
            Member member, @PathVariable String worksheet, @RequestParam Optional<Integer> version, Locale locale) {
        LiveWorksheet live = versions.live(member, worksheet);
        Integer earlier = version.filter(number -> number != live.version()).orElse(null);
        Worksheet sheet = earlier == null ? live.worksheet() : versions.numbered(live, earlier);
        EditorForm form = EditorForm.of(live.slug(), sheet.source(), live.version());
        return pages.editor(member, live, form, locale).addObject("earlier", earlier);
    }

    /** Called by {@code editor.js} after each pause in typing. */
    @PostMapping("/editor/preview")
    ModelAndView preview(Member member, @RequestParam Map<String, String> fields, Locale locale) {
        return new ModelAndView("authoring/preview", "preview", pages.preview(member, EditorForm.read(fields), locale));
    }

    @PostMapping("/worksheets/{worksheet}/withdraw")
    String withdraw(Member member, @PathVariable String worksheet) {
        publisher.withdraw(member.courseId(), versions.live(member, worksheet).slug());
        return "redirect:" + member.worksheetPath(worksheet) + "/edit";
    }
}

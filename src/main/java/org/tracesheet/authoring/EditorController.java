package org.tracesheet.authoring;

import static org.tracesheet.web.Audience.INSTRUCTOR;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
import org.tracesheet.worksheet.Worksheet;

/** Opens the editor: on a new worksheet, a copy, or any version of one. {@link EditorSaveController} takes its form. */
@Controller
@Allow(INSTRUCTOR)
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
    ModelAndView begin(Member member, @RequestParam(defaultValue = "") String copy, Locale locale) {
        EditorForm manuscript = copy.isEmpty()
                ? EditorForm.of("", Text.of("editor.starter").in(locale), 0)
                : EditorForm.of(
                        copy + "-copy", versions.live(member, copy).sheet().source(), 0);
        return pages.of(member, null, manuscript, locale);
    }

    @GetMapping("/worksheets/{worksheet}/edit")
    ModelAndView edit(
            Member member,
            @PathVariable String worksheet,
            @RequestParam(required = false) @Nullable Integer version,
            Locale locale) {
        LiveWorksheet live = versions.live(member, worksheet);
        int shown = Objects.requireNonNullElse(version, live.version());
        Worksheet sheet = shown == live.version() ? live.sheet() : versions.numbered(live, shown);
        EditorForm manuscript = EditorForm.of(live.slug(), sheet.source(), live.version());
        return pages.of(member, live, manuscript, locale).addObject("earlier", shown == live.version() ? null : shown);
    }

    @PostMapping("/worksheets/{worksheet}/withdraw")
    String withdraw(Member member, @PathVariable String worksheet) {
        LiveWorksheet live = versions.live(member, worksheet);
        publisher.withdraw(member.courseId(), live.slug());
        return "redirect:" + EditorPageFactory.path(member, live);
    }
}

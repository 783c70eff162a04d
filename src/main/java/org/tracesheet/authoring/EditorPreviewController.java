package org.tracesheet.authoring;

import static org.tracesheet.web.Audience.INSTRUCTOR;

import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.tracesheet.course.Member;
import org.tracesheet.web.Allow;

/** Serves the editor's script, which asks again after each pause in typing. */
@Controller
@Allow(INSTRUCTOR)
class EditorPreviewController {

    private final EditorPreviewService previews;

    EditorPreviewController(EditorPreviewService previews) {
        this.previews = previews;
    }

    @PostMapping("/courses/{course}/editor/preview")
    String preview(Member member, @RequestParam Map<String, String> form, Locale locale, Model model) {
        model.addAttribute("preview", previews.of(member, EditorForm.read(form), locale));
        return "authoring/preview";
    }
}

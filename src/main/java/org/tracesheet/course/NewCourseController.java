package org.tracesheet.course;

import static org.tracesheet.account.Audience.TEACHER;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Forms;
import org.tracesheet.account.Viewer;
import org.tracesheet.worksheet.CourseSettings;

@Controller
@Allow(TEACHER)
@RequestMapping("/new-course")
class NewCourseController {

    private final CourseEditor editor;

    NewCourseController(CourseEditor editor) {
        this.editor = editor;
    }

    @GetMapping
    ModelAndView page() {
        return form(new SettingsForm("", "", Map.of()), "");
    }

    @PostMapping
    ModelAndView create(Viewer viewer, @RequestParam Map<String, String> fields) {
        SettingsForm typed = SettingsForm.typed(fields);
        String slug = fields.getOrDefault("slug", "").strip();
        return Forms.submit(() -> form(typed, slug), () -> {
            CourseSettings settings = typed.settings();
            String name = slug.isEmpty() ? editor.freeSlug(settings.title()) : slug;
            return "/courses/" + editor.create(name, settings, viewer).slug();
        });
    }

    private static ModelAndView form(SettingsForm form, String slug) {
        return new ModelAndView("course/new", Map.of("form", form, "slug", slug, "zones", SettingsForm.ZONES));
    }
}

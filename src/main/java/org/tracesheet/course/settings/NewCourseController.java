package org.tracesheet.course.settings;

import static org.tracesheet.web.Audience.TEACHER;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Forms;
import org.tracesheet.worksheet.CourseSettings;

@Controller
@Allow(TEACHER)
@RequestMapping("/new-course")
class NewCourseController {

    private final CourseService editor;

    NewCourseController(CourseService editor) {
        this.editor = editor;
    }

    @GetMapping
    ModelAndView page() {
        return form(new CourseSettingsForm("", "", Map.of()), "");
    }

    @PostMapping
    ModelAndView create(Viewer viewer, @RequestParam Map<String, String> fields) {
        CourseSettingsForm typed = CourseSettingsForm.typed(fields);
        String slug = fields.getOrDefault("slug", "").strip();
        return Forms.submit(() -> form(typed, slug), () -> {
            CourseSettings settings = typed.settings();
            String name = slug.isEmpty() ? editor.freeSlug(settings.title()) : slug;
            return "/courses/" + editor.create(name, settings, viewer).slug();
        });
    }

    private static ModelAndView form(CourseSettingsForm form, String slug) {
        return new ModelAndView("course/new", Map.of("form", form, "slug", slug, "zones", CourseSettingsForm.ZONES));
    }
}

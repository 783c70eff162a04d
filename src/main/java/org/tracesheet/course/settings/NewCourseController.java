package org.tracesheet.course.settings;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;
import org.tracesheet.worksheet.CourseSettings;

/** The form that creates a course. Without a slug, one is made from the title. */
@Controller
@Allow(Audience.TEACHER)
@RequestMapping("/new-course")
class NewCourseController {

    private final CourseService courseService;

    NewCourseController(CourseService courseService) {
        this.courseService = courseService;
    }

    @GetMapping
    ModelAndView page() {
        return show(CourseSettingsForm.of(Map.of()), "");
    }

    @PostMapping
    ModelAndView create(Viewer viewer, @RequestParam Map<String, String> fields) {
        CourseSettingsForm form = CourseSettingsForm.of(fields);
        String typedSlug = fields.getOrDefault("slug", "").strip();
        return Forms.submit(() -> show(form, typedSlug), () -> {
            CourseSettings settings = form.settings();
            String slug = typedSlug.isEmpty() ? courseService.freeSlug(settings.title()) : typedSlug;
            return courseService.create(slug, settings, viewer).path();
        });
    }

    private static ModelAndView show(CourseSettingsForm form, String slug) {
        return new ModelAndView("course/new", Map.of("form", form, "slug", slug));
    }
}

package org.tracesheet.gradebook.overview;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;

/** The Gradebook tab, and its log. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class GradebookController {

    private final GradebookService gradebook;
    private final GradeChangeRepository log;

    GradebookController(GradebookService gradebook, GradeChangeRepository log) {
        this.gradebook = gradebook;
        this.log = log;
    }

    @GetMapping
    ModelAndView table(Member member, GradebookQuery query) {
        return new ModelAndView("gradebook/table", "book", gradebook.view(member.courseId(), query))
                .addObject("listing", query);
    }

    @GetMapping("/log")
    ModelAndView log(Member member, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/log", "log", log.page(member.courseId(), null, "", page));
    }
}

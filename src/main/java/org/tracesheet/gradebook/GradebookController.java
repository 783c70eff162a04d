package org.tracesheet.gradebook;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Member;

/** The Gradebook tab, and its log. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class GradebookController {

    private final Gradebook gradebook;
    private final ChangeLog log;

    GradebookController(Gradebook gradebook, ChangeLog log) {
        this.gradebook = gradebook;
        this.log = log;
    }

    @GetMapping
    ModelAndView table(Member member, Listing listing) {
        return new ModelAndView("gradebook/table", "book", gradebook.view(member.courseId(), listing))
                .addObject("listing", listing);
    }

    @GetMapping("/log")
    ModelAndView log(Member member, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("gradebook/log", "log", log.page(member.courseId(), null, "", page));
    }
}

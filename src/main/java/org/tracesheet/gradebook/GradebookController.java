package org.tracesheet.gradebook;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.course.Member;

/** The Gradebook tab. */
@Controller
@Allow(Audience.ASSISTANT)
@RequestMapping("/courses/{course}/gradebook")
class GradebookController {

    private final Gradebook gradebook;

    GradebookController(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    @GetMapping
    ModelAndView table(Member member, Listing listing) {
        return new ModelAndView("gradebook/table", "book", gradebook.view(member.courseId(), listing))
                .addObject("listing", listing);
    }
}

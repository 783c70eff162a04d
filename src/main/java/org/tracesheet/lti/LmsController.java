package org.tracesheet.lti;

import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Forms;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;

/** A course's page about its LMS: the ties, the class list and the scores. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/lms")
class LmsController {
    private final Ties ties;
    private final Platforms platforms;
    private final Deliveries deliveries;
    private final Outbox outbox;
    private final Sync sync;

    LmsController(Ties ties, Platforms platforms, Deliveries deliveries, Outbox outbox, Sync sync) {
        this.ties = ties;
        this.platforms = platforms;
        this.deliveries = deliveries;
        this.outbox = outbox;
        this.sync = sync;
    }

    @GetMapping
    ModelAndView page(Member member) {
        return new ModelAndView("lti/course")
                .addObject("ties", ties.of(member.courseId()))
                .addObject("names", platforms.all().stream().collect(Collectors.toMap(Platform::id, Platform::name)))
                .addObject("report", deliveries.of(member.courseId()));
    }

    @PostMapping("/students")
    ModelAndView syncStudents(
            Member member, @RequestParam(defaultValue = "false") boolean drop, RedirectAttributes flash) {
        return Forms.submit(() -> page(member), () -> {
            Sync.Outcome outcome = sync.students(member.courseId(), drop);
            if (!outcome.unsure().isEmpty()) {
                flash.addFlashAttribute("trouble", Text.of("lti.sync.unsure", String.join(", ", outcome.unsure())));
            }
            return done(member, flash, Text.of("lti.sync.done", outcome.listed(), outcome.added(), outcome.dropped()));
        });
    }

    @PostMapping("/columns")
    ModelAndView findColumns(Member member, RedirectAttributes flash) {
        return Forms.submit(() -> page(member), () -> {
            sync.columns(member.courseId());
            return done(member, flash, Text.of("lti.scores.looked"));
        });
    }

    @PostMapping("/retry")
    String retry(Member member, @RequestParam(defaultValue = "false") boolean all, RedirectAttributes flash) {
        outbox.retry(member.courseId(), all);
        return "redirect:" + done(member, flash, Text.of("lti.scores.retrying"));
    }

    @PostMapping("/ties/{id}/remove")
    String untie(Member member, @PathVariable long id, RedirectAttributes flash) {
        Tie tie = ties.get(member.courseId(), id);
        ties.remove(tie);
        return "redirect:" + done(member, flash, Text.of("lti.course.disconnected", tie.title()));
    }

    private static String done(Member member, RedirectAttributes flash, Text notice) {
        flash.addFlashAttribute("notice", notice);
        return member.path() + "/lms";
    }
}

package org.tracesheet.lti.membership;

import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.DeliveryReportService;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Forms;

/** A course's page about its LMS: the ties, the class list and the scores. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/lms")
class CourseLmsController {
    private final CourseLinkRepository courseLinks;
    private final PlatformRepository platforms;
    private final DeliveryReportService deliveries;
    private final ScoreOutboxRepository outbox;
    private final MembershipSyncService sync;

    CourseLmsController(
            CourseLinkRepository courseLinks,
            PlatformRepository platforms,
            DeliveryReportService deliveries,
            ScoreOutboxRepository outbox,
            MembershipSyncService sync) {
        this.courseLinks = courseLinks;
        this.platforms = platforms;
        this.deliveries = deliveries;
        this.outbox = outbox;
        this.sync = sync;
    }

    @GetMapping
    ModelAndView page(Member member) {
        return new ModelAndView("lti/course")
                .addObject("ties", courseLinks.of(member.courseId()))
                .addObject("names", platforms.all().stream().collect(Collectors.toMap(Platform::id, Platform::name)))
                .addObject("report", deliveries.of(member.courseId()));
    }

    @PostMapping("/students")
    ModelAndView syncStudents(
            Member member, @RequestParam(defaultValue = "false") boolean drop, RedirectAttributes flash) {
        return Forms.submit(() -> page(member), () -> {
            MembershipSyncService.SyncResult syncResult = sync.students(member.courseId(), drop);
            if (!syncResult.unsure().isEmpty()) {
                flash.addFlashAttribute("trouble", Text.of("lti.sync.unsure", String.join(", ", syncResult.unsure())));
            }
            return done(
                    member,
                    flash,
                    Text.of("lti.sync.done", syncResult.listed(), syncResult.added(), syncResult.dropped()));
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
        CourseLink link = courseLinks.get(member.courseId(), id);
        courseLinks.remove(link);
        return "redirect:" + done(member, flash, Text.of("lti.course.disconnected", link.title()));
    }

    private static String done(Member member, RedirectAttributes flash, Text notice) {
        flash.addFlashAttribute("notice", notice);
        return member.path() + "/lms";
    }
}

package org.tracesheet.lti.membership;

import static java.util.stream.Collectors.toMap;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.course.Member;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.DeliveryReportRepository;
import org.tracesheet.lti.score.LineItemService;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;
import org.tracesheet.web.HttpStatusException;

/** A course's LMS page: its linked LMS courses, the delivery of its scores, and the sync of its class list. */
@Controller
@Allow(Audience.INSTRUCTOR)
@RequestMapping("/courses/{course}/lms")
class CourseLmsController {
    private final CourseLinkRepository links;
    private final PlatformRepository platforms;
    private final DeliveryReportRepository deliveries;
    private final ScoreOutboxRepository outbox;
    private final LineItemService lineItems;
    private final LmsSeatService seats;
    private final MembershipSyncService memberships;

    CourseLmsController(
            CourseLinkRepository links,
            PlatformRepository platforms,
            DeliveryReportRepository deliveries,
            ScoreOutboxRepository outbox,
            LineItemService lineItems,
            LmsSeatService seats,
            MembershipSyncService memberships) {
        this.links = links;
        this.platforms = platforms;
        this.deliveries = deliveries;
        this.outbox = outbox;
        this.lineItems = lineItems;
        this.seats = seats;
        this.memberships = memberships;
    }

    @GetMapping
    ModelAndView page(Member member) {
        return new ModelAndView("lti/course")
                .addObject("links", links.findAll(member.courseId()))
                .addObject("platformNames", platforms.findAll().stream().collect(toMap(Platform::id, Platform::name)))
                .addObject("report", deliveries.report(member.courseId()))
                .addObject("duplicates", seats.possibleDuplicates(member.courseId()));
    }

    @PostMapping("/students")
    ModelAndView syncStudents(Member member, @RequestParam(defaultValue = "false") boolean drop) {
        return Forms.submit(() -> page(member), () -> {
            var result = memberships.sync(member.courseId(), drop);
            if (!result.unsure().isEmpty()) {
                Flash.trouble("lti.sync.unsure", String.join(", ", result.unsure()));
            }
            Flash.notice("lti.sync.done", result.listed(), result.added(), result.dropped());
            return member.path() + "/lms";
        });
    }

    @PostMapping("/columns")
    ModelAndView discoverLineItems(Member member) {
        return Forms.submit(() -> page(member), () -> {
            lineItems.discover(member.courseId());
            Flash.notice("lti.scores.looked");
            return member.path() + "/lms";
        });
    }

    @PostMapping("/retry")
    String retry(Member member, @RequestParam(defaultValue = "false") boolean all) {
        outbox.requeueCourse(member.courseId(), all);
        Flash.notice("lti.scores.retrying");
        return "redirect:" + member.path() + "/lms";
    }

    @PostMapping("/ties/{id}/remove")
    String unlink(Member member, @PathVariable long id) {
        CourseLink link = links.findAll(member.courseId()).stream()
                .filter(candidate -> candidate.id() == id)
                .findFirst()
                .orElseThrow(HttpStatusException::notFound);
        links.delete(link);
        Flash.notice("lti.course.disconnected", link.title());
        return "redirect:" + member.path() + "/lms";
    }
}

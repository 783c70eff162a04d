package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Account;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.score.DeliveryReportService;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.SignInRequiredException;

/** Turns a ticket into a session. It runs in a window of its own, where our cookies are nobody's third party. */
@Controller
@Allow(Audience.ANYONE)
class LaunchSignInController {
    private final LaunchTicketRepository tickets;
    private final CourseLinkRepository courseLinks;
    private final LaunchService launches;
    private final DeliveryReportService deliveries;
    private final SessionService sessions;

    LaunchSignInController(
            LaunchTicketRepository tickets,
            CourseLinkRepository courseLinks,
            LaunchService launches,
            DeliveryReportService deliveries,
            SessionService sessions) {
        this.tickets = tickets;
        this.courseLinks = courseLinks;
        this.launches = launches;
        this.deliveries = deliveries;
        this.sessions = sessions;
    }

    @PostMapping("/lti/enter")
    String enter(
            @RequestParam String ticket,
            @Nullable Viewer viewer,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        Launch launch = tickets.presented(ticket, request);
        CourseLink link = courseLinks.of(launch).orElse(null);
        if (link == null) {
            return ask("/lti/connect", ticket, request);
        }
        LaunchService.LaunchResult launchResult = launches.admit(launch, link);
        Account account = launchResult.account();
        if (account == null) {
            return ask("/lti/confirm", ticket, request);
        }
        boolean fresh = tickets.spend(ticket);
        if (viewer == null || viewer.id() != account.id()) {
            if (account.isAdmin()) { // whoever runs the LMS can act as any of its users
                flash.addFlashAttribute("notice", Text.of("lti.enter.admin"));
                return "redirect:" + SignInRequiredException.signInPath(launchResult.path());
            }
            if (!fresh) {
                throw Launch.refused(Text.of("lti.launch.used"));
            }
            sessions.signIn(account, request, response);
        }
        if (launch.user().isInstructor() && deliveries.anyRefused(link.courseId())) {
            flash.addFlashAttribute("trouble", Text.of("lti.enter.refused-scores"));
        }
        return "redirect:" + launchResult.path();
    }

    private static String ask(String page, String ticket, HttpServletRequest request) {
        request.getSession().setAttribute(LinkingController.TICKET, ticket);
        return "redirect:" + page;
    }
}

package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.tracesheet.account.Account;
import org.tracesheet.account.SessionService;
import org.tracesheet.account.Viewer;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.score.DeliveryReportRepository;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.SignInRequiredException;

/** Exchanges a launch's ticket for a session. It runs in a top-level window, where our cookies are first-party. */
@Controller
@Allow(Audience.ANYONE)
class LaunchSignInController {
    private final LaunchVerifier verifier;
    private final LaunchTicketRepository tickets;
    private final CourseLinkRepository links;
    private final LaunchService launches;
    private final DeliveryReportRepository deliveries;
    private final SessionService sessions;

    LaunchSignInController(
            LaunchVerifier verifier,
            LaunchTicketRepository tickets,
            CourseLinkRepository links,
            LaunchService launches,
            DeliveryReportRepository deliveries,
            SessionService sessions) {
        this.verifier = verifier;
        this.tickets = tickets;
        this.links = links;
        this.launches = launches;
        this.deliveries = deliveries;
        this.sessions = sessions;
    }

    @PostMapping("/lti/enter")
    String signIn(@RequestParam String ticket, @Nullable Viewer viewer, HttpServletRequest request) {
        Launch launch = verifier.verifyTicket(ticket, request);
        CourseLink link = links.find(launch).orElse(null);
        if (link == null) {
            return LinkingController.redirect("/lti/connect", ticket, request.getSession());
        }
        var result = launches.admit(launch, link);
        Account account = result.account();
        if (account == null) {
            return LinkingController.redirect("/lti/confirm", ticket, request.getSession());
        }
        boolean firstUse = tickets.markUsed(ticket);
        if (viewer == null || viewer.id() != account.id()) {
            if (account.isAdmin()) { // whoever runs the LMS can act as any of its users
                Flash.notice("lti.enter.admin");
                return "redirect:" + SignInRequiredException.signInPath(result.path());
            }
            if (!firstUse) {
                throw Launch.refused("lti.launch.used");
            }
            sessions.signIn(account);
        }
        if (launch.user().isInstructor() && deliveries.anyRefused(link.courseId())) {
            Flash.trouble("lti.enter.refused-scores");
        }
        return "redirect:" + result.path();
    }
}

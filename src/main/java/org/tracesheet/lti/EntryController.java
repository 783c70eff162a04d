package org.tracesheet.lti;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.tracesheet.account.Account;
import org.tracesheet.account.Allow;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Sessions;
import org.tracesheet.account.SignInNeeded;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Text;

/** Turns a ticket into a session. It runs in a window of its own, where our cookies are nobody's third party. */
@Controller
@Allow(Audience.ANYONE)
class EntryController {
    private final Tickets tickets;
    private final Ties ties;
    private final Arrivals arrivals;
    private final Deliveries deliveries;
    private final Sessions sessions;

    EntryController(Tickets tickets, Ties ties, Arrivals arrivals, Deliveries deliveries, Sessions sessions) {
        this.tickets = tickets;
        this.ties = ties;
        this.arrivals = arrivals;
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
        Tie tie = ties.of(launch).orElse(null);
        if (tie == null) {
            return ask("/lti/connect", ticket, request);
        }
        Arrivals.Arrival arrival = arrivals.admit(launch, tie);
        Account account = arrival.account();
        if (account == null) {
            return ask("/lti/confirm", ticket, request);
        }
        boolean fresh = tickets.spend(ticket);
        if (viewer == null || viewer.id() != account.id()) {
            if (account.isAdmin()) { // whoever runs the LMS can act as any of its users
                flash.addFlashAttribute("notice", Text.of("lti.enter.admin"));
                return "redirect:" + SignInNeeded.signInPath(arrival.path());
            }
            if (!fresh) {
                throw Launch.refused(Text.of("lti.launch.used"));
            }
            sessions.signIn(account, request, response);
        }
        if (launch.user().isInstructor() && deliveries.anyRefused(tie.courseId())) {
            flash.addFlashAttribute("trouble", Text.of("lti.enter.refused-scores"));
        }
        return "redirect:" + arrival.path();
    }

    private static String ask(String page, String ticket, HttpServletRequest request) {
        request.getSession().setAttribute(ConnectController.TICKET, ticket);
        return "redirect:" + page;
    }
}

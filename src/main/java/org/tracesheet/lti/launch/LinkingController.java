package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Member;
import org.tracesheet.course.MemberService;
import org.tracesheet.lti.Launch;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.Allow;
import org.tracesheet.web.Audience;
import org.tracesheet.web.Flash;
import org.tracesheet.web.Forms;

/** The two steps that need both a launch and a sign-in here: linking an LMS course, and linking an account. */
@Controller
@Allow(Audience.ANYONE)
@RequestMapping("/lti")
class LinkingController {
    /** The session attribute that holds the launch's ticket during the sign-in. */
    private static final String TICKET = "lti-ticket";

    private final LaunchTicketRepository tickets;
    private final LaunchService launches;
    private final MemberService members;

    LinkingController(LaunchTicketRepository tickets, LaunchService launches, MemberService members) {
        this.tickets = tickets;
        this.launches = launches;
        this.members = members;
    }

    static String redirect(String page, String ticket, HttpSession session) {
        session.setAttribute(TICKET, ticket);
        return "redirect:" + page;
    }

    @GetMapping("/connect")
    ModelAndView courseForm(@Nullable Viewer viewer, HttpSession session) {
        List<Member> taught = viewer == null
                ? List.of()
                : members.findAll(viewer).stream().filter(Member::isInstructor).toList();
        return page("lti/connect", session).addObject("taught", taught);
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/connect")
    ModelAndView linkCourse(Viewer viewer, @RequestParam String slug, @RequestParam String shown, HttpSession session) {
        Launch launch = shownLaunch(session, shown);
        return Forms.submit(() -> courseForm(viewer, session), () -> {
            Member member = members.find(viewer, slug).orElseThrow(() -> Launch.refused("lti.connect.both"));
            String path = launches.linkCourse(launch, member).path();
            finish(session);
            Flash.notice(launch.isDeepLinking() ? "lti.connect.go-back" : "lti.connect.done");
            return launch.isDeepLinking() ? member.path() + "/lms" : path;
        });
    }

    @GetMapping("/confirm")
    ModelAndView accountForm(HttpSession session) {
        return page("lti/confirm", session);
    }

    @Allow(Audience.SIGNED_IN)
    @PostMapping("/confirm")
    ModelAndView linkAccount(Viewer viewer, @RequestParam String shown, HttpSession session) {
        Launch launch = shownLaunch(session, shown);
        return Forms.submit(() -> accountForm(session), () -> {
            String path = launches.linkAccount(launch, viewer).path();
            finish(session);
            return path;
        });
    }

    private ModelAndView page(String template, HttpSession session) {
        String ticket = ticket(session);
        return new ModelAndView(template, "launch", tickets.get(ticket)).addObject("shown", Tokens.hash(ticket));
    }

    /** A launch in another tab must not take the place of the one that the form showed. */
    private Launch shownLaunch(HttpSession session, String shown) {
        String ticket = ticket(session);
        return tickets.get(Tokens.hash(ticket).equals(shown) ? ticket : "");
    }

    private void finish(HttpSession session) {
        tickets.markUsed(ticket(session));
        session.removeAttribute(TICKET);
    }

    private static String ticket(HttpSession session) {
        return Objects.toString(session.getAttribute(TICKET), "");
    }
}
